"""The wheel, and the repository by its git URL, each in a new environment and an empty folder."""

import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest

from .browser.harness import free_port, jupyterlab, running

pytestmark = pytest.mark.packaging
ROOT = Path(__file__).parent.parent


def uv(*arguments):
    subprocess.run([sys.executable, "-m", "uv", "--quiet", *map(str, arguments)], check=True)


def fetch(address):
    with build_opener(ProxyHandler({})).open(address, timeout=30) as response:
        return response.read().decode()


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed(origin, tmp_path):
    if origin == "wheel":
        uv("build", "--wheel", "--out-dir", tmp_path, ROOT)
        source = next(tmp_path.glob("*.whl")).as_uri()
    else:
        source = f"git+{ROOT.as_uri()}"
    folder, python, command = tmp_path / "empty", tmp_path / "env/bin/python", tmp_path / "env/bin/chainbook"
    folder.mkdir()
    uv("venv", "--python", sys.executable, tmp_path / "env")

    def chainbook(*arguments):
        return subprocess.run([command, *arguments], cwd=folder, capture_output=True, text=True, check=False)

    uv("pip", "install", "--python", python, f"chainbook @ {source}")
    assert "101.48 mm" in chainbook("sprocket", "10B", "20").stdout
    assert chainbook("problems", "--chapters", "foundations").returncode == 0
    for name, extra in (("lab", "lab"), ("build", "book")):
        refused = chainbook(name)
        assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
        assert f'"{extra}" extra' in refused.stderr

    uv(
        "pip",
        "install",
        "--compile-bytecode",
        "--python",
        python,
        "--constraint",
        ROOT / "requirements.txt",
        f"chainbook[lab,book] @ {source}",
    )
    edited = folder / "notebooks/iso_606/01_chains.ipynb"
    edited.parent.mkdir(parents=True)
    edited.write_text("mine")
    with jupyterlab(folder, python) as address:
        assert "03_diameters.ipynb" in fetch(address.replace("/lab?", "/api/contents/iso_606?"))
    assert edited.read_text() == "mine"
    with running(
        [command, "serve", "--no-browser", "--port", str(free_port())], folder, r"(?<=The book is at )\S+", 900
    ) as address:
        assert 'data-calculator="iso-diameters"' in fetch(address + "notebooks/iso_606/03_diameters.html")
        assert fetch(address + "_static/chainbook/worker.js")
