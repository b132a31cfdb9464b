"""A chapter in real JupyterLab, and in the site's JupyterLite."""

import pytest
from playwright.sync_api import expect

import chainbook as cb

from ..test_workshop import assert_dxf_is
from .harness import jupyterlab, run_notebook

pytestmark = pytest.mark.browser
TALL = {"width": 1300, "height": 9000}  # Jupyter draws only the cells in view


def assert_slider_works(page):
    run_notebook(page)
    expect(
        page.locator('[data-mime-type="application/vnd.jupyter.stderr"], .jp-RenderedText:has-text("Traceback")')
    ).to_have_count(0)
    panel = page.locator(".cb-panel", has_text="Sprocket diameters")
    expect(panel.locator(".cb-figure")).to_contain_text("69.116 mm", timeout=60_000)
    panel.locator(".noUi-handle").press("ArrowRight")
    expect(panel.locator(".cb-figure")).to_contain_text("73.136 mm", timeout=60_000)  # Table A.1: 5.7588 × 12.7
    expect(panel.locator(".cb-value").first).to_contain_text("73.136 mm")


def test_jupyterlab(page, tmp_path):
    page.set_viewport_size(TALL)
    with jupyterlab(tmp_path) as address:
        page.goto(address.replace("/lab?", "/lab/tree/iso_606/03_diameters.ipynb?"))
        assert_slider_works(page)
        page.goto(address.replace("/lab?", "/lab/workspaces/other/tree/design/03_draw.ipynb?"))
        run_notebook(page)
        with page.expect_download() as download:
            page.get_by_role("button", name="DXF").click()
        assert_dxf_is(download.value.path(), cb.sprocket("08B", 19))


def test_jupyterlite(page, site):
    page.set_viewport_size(TALL)
    page.goto(site + "notebooks/iso_606/03_diameters.html")
    page.goto(page.get_by_role("link", name="Open this notebook").evaluate("(link) => link.href"))
    assert_slider_works(page)
