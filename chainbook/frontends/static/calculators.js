// Makes the page's calculators, exercises and figures live. All arithmetic is Python's, in worker.js.
import { addCsvButtons, save } from "./tables.js";

const here = new URL(import.meta.url);
const panels = [...document.querySelectorAll("[data-calculator], [data-exercise]")];
const worker = panels.length && new Worker(new URL("worker.js" + here.search, here), { type: "module" });
const waiting = new Map();
let lastId = 0;
let broken = null;

function ask(request) {
  return new Promise((resolve, reject) => {
    if (broken) return reject(broken);
    waiting.set(++lastId, { resolve, reject });
    worker.postMessage({ id: lastId, request: JSON.stringify(request) });
  });
}

if (worker) {
  worker.onmessage = ({ data: { id, reply, failure } }) => {
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    failure ? reject(new Error(failure)) : resolve(JSON.parse(reply));
  };
  worker.onerror = () => {
    broken = new Error("its files did not load");
    waiting.forEach(({ reject }) => reject(broken));
  };
}

let plotly;
async function draw(element, figure) {
  plotly ??= new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src: new URL("plotly.min.js", here), onload, onerror }));
  });
  await plotly;
  element.style.height = `${figure.layout.height}px`;
  element.setAttribute("aria-label", figure.alt);
  const modeBarButtons = [["zoom2d", "pan2d", "resetScale2d"]];
  await window.Plotly.react(element, figure.data, figure.layout, { responsive: true, displaylogo: false, modeBarButtons });
}

const specOf = (root) => JSON.parse(root.querySelector("script").textContent);

class Panel {
  constructor(root) {
    this.root = root;
    this.name = root.id;
    this.spec = specOf(root);
    this.linked = "calculator" in root.dataset;
    this.inputs = { ...this.spec.defaults };
    this.units = this.spec.units;
    this.fields = new Map([...root.querySelectorAll("[data-field]")].map((field) => [field.dataset.field, field]));
    this.fields.forEach((field, name) => this.wire(field, name));
    this.find(".cb-units")?.addEventListener("change", ({ target }) => { this.units = target.value; this.changed(); });
    this.find(".cb-downloads").addEventListener("click", ({ target }) => target.matches("button") && this.download(target));
    if (this.spec.figure) draw(this.find(".cb-figure"), this.spec.figure);
    this.adopt();
    this.run();
  }

  find(selector) { return this.root.querySelector(selector); }

  wire(field, name) {
    const [slider, menu, box, play] = ["[type=range]", "select", "[type=text]", ".cb-play"].map((s) => field.querySelector(s));
    const enter = (text) => {
      this.inputs[name] = text;
      if (box) box.value = text;
      this.changed();
    };
    const slide = () => {
      const [first, stops] = this.spec.stops[name][field.dataset.units ?? this.spec.units];
      enter(stops[slider.value - first]);
    };
    slider?.addEventListener("input", slide);
    menu?.addEventListener("change", () => enter(menu.value));
    box?.addEventListener("input", () => { box.dataset.typing = ""; });
    box?.addEventListener("change", () => { delete box.dataset.typing; enter(box.value); });
    play?.addEventListener("click", () => {
      const step = () => { slider.value = slider.value === slider.max ? slider.min : +slider.value + 1; slide(); };
      this.playing = this.playing ? clearInterval(this.playing) : setInterval(() => this.busy || step(), 60);
      play.setAttribute("aria-pressed", Boolean(this.playing));
      play.textContent = this.playing ? "■" : "▶";
    });
    // A reader may have been quicker than this script.
    if (box && box.value !== box.defaultValue) enter(box.value);
    else if (menu && !menu.selectedOptions[0]?.defaultSelected && menu.selectedIndex >= 0) enter(menu.value);
    else if (slider && slider.value !== slider.defaultValue) slide();
  }

  // Takes the inputs from the page's address.
  adopt() {
    const query = new URLSearchParams(location.search);
    this.units = this.find(".cb-units :checked")?.value ?? this.units;
    if (!this.linked) return;
    this.fields.forEach((field, name) => {
      const text = query.get(`${this.name}.${name}`);
      if (text === null) return;
      this.inputs[name] = text;
      field.querySelectorAll("select, [type=text]").forEach((control) => { control.value = text; });
      this.root.classList.add("cb-stale");
    });
    this.units = query.get(`${this.name}.units`) ?? this.units;
    this.root.querySelectorAll(".cb-units input").forEach((radio) => { radio.checked = radio.value === this.units; });
  }

  // Puts every input into the address, so that a link survives a change of defaults.
  link() {
    const address = new URL(location);
    for (const [name, text] of Object.entries({ ...this.inputs, units: this.units })) address.searchParams.set(`${this.name}.${name}`, text);
    address.hash = this.name;
    history.replaceState(null, "", address);
  }

  changed() {
    this.dirty = true;
    if (this.root.dataset.state === "loading") this.root.classList.add("cb-stale");
    if (this.linked && !this.playing) { // browsers limit how often an address may change
      clearTimeout(this.linking);
      this.linking = setTimeout(() => this.link(), 150);
    }
    if (this.started) this.run();
  }

  request() { return { name: this.name, module: this.spec.module, inputs: this.inputs, units: this.units }; }

  // One request at a time; the latest input wins.
  async run() {
    this.started = true;
    if (this.busy) return;
    this.busy = true;
    try {
      do {
        this.dirty = false;
        const reply = await ask(this.request());
        if (!this.dirty || this.root.dataset.state === "live") await this.show(reply);
      } while (this.dirty);
      this.setState("live", "Live");
    } catch (error) {
      this.setState("error", "Not running");
      this.report(`Python could not answer: ${error.message}. Reload the page to try again.`);
    }
    this.busy = false;
  }

  setState(state, words) {
    if (this.root.dataset.state === state) return;
    this.root.dataset.state = state;
    this.find(".cb-status").textContent = words;
  }

  report(message) { Object.assign(this.find(".cb-error"), { textContent: message, hidden: !message }); }

  async show(reply) {
    if (!this.dirty) this.fields.forEach((field, name) => this.showField(field, name, reply));
    this.report(reply.error);
    this.root.classList.remove("cb-stale");
    const answer = this.find(".cb-answer");
    const open = [...answer.querySelectorAll("details")].map((details) => details.open);
    answer.innerHTML = reply.html;
    answer.querySelectorAll("details").forEach((details, index) => { details.open = open[index] ?? false; });
    addCsvButtons(answer);
    const buttons = this.find(".cb-downloads");
    if (buttons.textContent !== reply.downloads.join("")) {
      buttons.replaceChildren(...reply.downloads.map((textContent) => Object.assign(document.createElement("button"), { type: "button", textContent })));
    }
    const figure = this.find(".cb-figure");
    if (!figure) return;
    figure.style.visibility = reply.figure ? "" : "hidden";
    const unchanged = !this.redrawn && JSON.stringify(reply.figure) === JSON.stringify(specOf(this.root).figure);
    if (reply.figure && !unchanged) await (this.redrawn = draw(figure, reply.figure));
  }

  showField(field, name, reply) {
    const [slider, menu, box] = ["[type=range]", "select", "[type=text]"].map((s) => field.querySelector(s));
    (box ?? menu).setAttribute("aria-invalid", reply.invalid === name);
    if (!reply.fields[name]) return;
    const [state, text, position] = reply.fields[name];
    this.inputs[name] = state;
    if (box && !("typing" in box.dataset)) box.value = text;
    if (menu) menu.value = text;
    if (!slider) return;
    field.dataset.units = this.units in this.spec.stops[name] ? this.units : this.spec.units;
    const [first, stops] = this.spec.stops[name][field.dataset.units];
    Object.assign(slider, { min: first, max: first + stops.length - 1, value: position ?? first });
    slider.setAttribute("aria-valuetext", text);
  }

  async download(button) {
    try {
      const made = await ask({ ...this.request(), download: [...button.parentNode.children].indexOf(button) });
      made.error ? this.report(made.error) : save(made.filename, made.content);
    } catch (error) {
      this.report(`The file could not be made: ${error.message}.`);
    }
  }
}

panels.forEach((root) => new Panel(root));
document.querySelectorAll("[data-figure]").forEach((root) => draw(root.querySelector(".cb-figure"), specOf(root).figure));
addCsvButtons(document.querySelector("article"));
