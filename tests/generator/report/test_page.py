"""The results page in headless Chromium, and a hostile title in every kind of file."""

import csv
import io

import numpy as np
import pypdfium2
import pytest
from PIL import Image

import generator
import sizing
from browser import chromium, opened
from sheets import texts
from tasks import SMALL_CHAIN

TITLE = r"=1+1 #x $y$ <script>alert(1)</script> \P %%c {a} ^J \U+0041"
AUTHOR = '*b* "q" @r &amp; </title>'


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    design = sizing.solve(SMALL_CHAIN | {"title": TITLE, "title_block": {"author": AUTHOR}})
    generator.build(design, folder, lang="sr-cyrl", frames=6)
    return folder


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser, built):
    page, complaints, requests = opened(browser, built / "index.html", reduced_motion="reduce")
    yield page
    assert complaints == [] and all(url.startswith(built.as_uri()) for url in requests)
    page.close()


def view(page):
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return np.asarray(Image.open(io.BytesIO(page.locator("canvas").screenshot())).convert("RGB"), dtype=int)


def orange(pixels):
    return np.count_nonzero(pixels[:, :, 0] > pixels[:, :, 2] + 50)


def changed(one, other):
    return np.count_nonzero(np.abs(one - other).max(axis=2) > 30)


def test_the_model_is_visible_and_moves_until_it_is_stopped(browser, built):
    page, complaints, _ = opened(browser, built / "index.html")
    # It is stopped first, since a picture of a moving model takes many seconds without a GPU.
    page.evaluate("""async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        document.querySelector('.play').click();
    }""")
    moved = view(page)
    assert orange(moved) > 5000 and changed(moved, view(page)) == 0
    page.emulate_media(reduced_motion="reduce")
    page.reload()
    assert changed(moved, view(page)) > 200 and complaints == []
    page.close()


def test_it_can_be_orbited_zoomed_and_taken_apart(page):
    start = view(page)
    page.locator("canvas").drag_to(page.locator("canvas"), target_position={"x": 100, "y": 100})
    assert changed(start, view(page)) > 10000
    page.click(".reset")
    for _ in range(3):
        page.locator("canvas").press("-")
    assert orange(view(page)) < 0.7 * orange(start)
    page.get_by_label("Гоњени ланчаник", exact=True).uncheck()
    assert orange(view(page)) < 0.1 * orange(start)


def test_a_sheet_opens_and_zooms(page):
    assert page.locator("#sheets img").evaluate_all("all => all.map((img) => img.naturalWidth > 0)") == [True] * 7
    page.locator("#sheets a").nth(1).click()
    before = page.locator("dialog img").bounding_box()["width"]
    page.click("dialog [data-zoom='1.5']")
    assert page.locator("dialog img").bounding_box()["width"] == pytest.approx(1.5 * before, abs=2)


def test_every_file_is_linked_and_every_link_is_a_file(page, built):
    links = set(page.locator("a").evaluate_all("all => all.map((a) => a.getAttribute('href'))"))
    files = {path.relative_to(built).as_posix() for path in built.rglob("*") if path.is_file()}
    assert links == files - {"index.html", ".pogon.json"}
    assert page.inner_text("#verdict") == "Све провере су задовољене."


def test_users_text_stays_text_on_the_page(page):
    assert (page.inner_text("h1 span"), page.inner_text("header p")) == (TITLE, AUTHOR) and TITLE in page.title()


@pytest.mark.parametrize("name", ["report.pdf", "drawings.pdf"])
def test_users_text_stays_text_in_pdf(built, name):
    text = "".join(pypdfium2.PdfDocument(built / name)[0].get_textpage().get_text_range().split())
    assert TITLE.replace(" ", "") in text and AUTHOR.replace(" ", "") in text


def test_users_text_stays_text_in_dxf(built):
    sheet = " ".join(texts(built / "drawings/assembly.dxf"))
    assert TITLE in sheet and AUTHOR in sheet


def test_users_text_stays_text_in_csv(built):
    with (built / "bom.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file, delimiter=";"))[1][-1] == f"'{TITLE}"
