// Draws figures with plotly. A plotly redraw takes longer than a slider step should, so while a slider moves the
// same traces are sketched straight into plotly's frame, and plotly takes over again when it rests.
const REST = 200; // ms
let loading;

export async function draw(element, figure) {
  element.latest = figure;
  loading ??= new Promise((onload, onerror) => {
    const src = new URL("plotly.min.js", import.meta.url);
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
  await loading;
  if (element.latest !== figure) return;
  clearTimeout(element.resting);
  element.setAttribute("aria-label", figure.alt);
  const config = { responsive: true, displaylogo: false, modeBarButtons: [["zoom2d", "pan2d", "resetScale2d"]] };
  const drawn = window.Plotly.react(element, figure.data, { ...figure.layout, height: element.clientHeight }, config);
  element.querySelector(".cb-sketch")?.remove();
  element.classList.remove("cb-sketching");
  await drawn;
}

export function sketch(element, figure) {
  const frame = element._fullLayout;
  const names = figure.data.filter((trace) => trace.showlegend).map((trace) => trace.name);
  const legend = element.querySelectorAll(".legendtext");
  if (!frame || legend.length !== names.length) return draw(element, figure);
  element.latest = figure;
  legend.forEach((text, index) => { if (text.textContent !== names[index]) text.innerHTML = names[index]; });
  const [x, y, box] = figure.layout.yaxis.scaleanchor ? toScale(frame._size, figure.layout) : onAxes(frame);
  const clipped = `<svg x="${box[0]}" y="${box[1]}" width="${box[2]}" height="${box[3]}" viewBox="${box.join(" ")}">`;
  const marks = (free) => figure.data.filter((trace) => (trace.cliponaxis === false) === free).map((trace) => mark(trace, x, y)).join("");
  element.querySelector(".cb-sketch")?.remove();
  element.insertAdjacentHTML("beforeend", `<svg class="cb-sketch">${clipped}${marks(false)}</svg>${marks(true)}</svg>`);
  element.classList.add("cb-sketching");
  clearTimeout(element.resting);
  element.resting = setTimeout(() => draw(element, figure), REST);
}

// Each returns the maps from data to pixels, and the box to clip to.
function toScale({ l, t, w, h }, { xaxis: { range: [left, right] }, yaxis: { range: [low, high] } }) {
  const scale = Math.min(w / (right - left), h / (high - low));
  const x = (value) => l + w / 2 + scale * (value - (left + right) / 2);
  const y = (value) => t + h / 2 - scale * (value - (low + high) / 2);
  return [x, y, [x(left), y(high), x(right) - x(left), y(low) - y(high)]];
}

function onAxes({ xaxis, yaxis }) {
  const [x, y] = [xaxis, yaxis].map((axis) => (value) => axis._offset + axis.d2p(value));
  return [x, y, [xaxis._offset, yaxis._offset, xaxis._length, yaxis._length]];
}

function mark(trace, x, y) {
  const at = (i) => `${Math.round(10 * x(trace.x[i])) / 10},${Math.round(10 * y(trace.y[i])) / 10}`;
  const { line, marker } = trace;
  if (trace.text) return trace.text.map((text, i) => label(text, at(i), trace.textposition[i], trace.textfont.color[i])).join("");
  if (marker?.angle) {
    return marker.angle.map((angle, i) => `<path d="M0,0l-3,8h6z" fill="${marker.color[i]}" transform="translate(${at(i)})rotate(${angle})"/>`).join("");
  }
  if (marker) return `<path d="${trace.x.map((_, i) => `M${at(i)}h0`).join("")}" stroke="${marker.color}" stroke-width="${marker.size}" stroke-linecap="round"/>`;
  const path = trace.x.map((value, i) => (value === null ? "" : (i && trace.x[i - 1] !== null ? " " : "M") + at(i))).join("");
  const dashes = line.dash === "solid" ? "none" : line.dash;
  return `<path d="${path}" fill="${trace.fillcolor ?? "none"}" stroke="${line.color}" stroke-width="${line.width}" stroke-dasharray="${dashes}"/>`;
}

// The text is already escaped, but for its sub and sup tags.
function label(text, at, position, colour) {
  const [row, column] = position.split(" ");
  const [anchor, dx] = { left: ["end", -4], center: ["middle", 0], right: ["start", 4] }[column];
  const spans = text.replace(/<(su[bp])>/g, (_, tag) => `<tspan font-size="70%" baseline-shift="${tag === "sub" ? "sub" : "super"}">`);
  const dy = { top: -7, middle: 3, bottom: 14 }[row];
  return `<text transform="translate(${at})" x="${dx}" y="${dy}" text-anchor="${anchor}" fill="${colour}">${spans.replace(/<\/su[bp]>/g, "</tspan>")}</text>`;
}
