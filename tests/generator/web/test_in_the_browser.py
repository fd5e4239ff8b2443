"""The page in headless Chromium, used as a student would."""

import json
import tomllib
import zipfile

import pytest
from playwright.sync_api import expect

import sizing
from browser import chromium
from serving import server
from sizing.kinds import KINDS
from tasks import COURSE_CHAIN, numbers, pinned, variant

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def running():
    with server() as address, chromium() as browser:
        yield browser, address


@pytest.fixture
def page(running):
    browser, address = running
    page = browser.new_page(viewport={"width": 1280, "height": 640}, reduced_motion="reduce", locale="en")
    complaints, requests = [], []
    page.on("console", lambda message: complaints.append(message.text) if message.type == "error" else None)
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    settled(page)
    yield page
    page.close()
    assert complaints == [] and all(url.removeprefix("blob:").startswith(address) for url in requests)


def settled(page):
    page.wait_for_selector("#results[aria-busy=false]")


def key(page, path):
    return page.locator(f'[id="key-{path}"]')


def shown(page, name):
    return page.locator(f'#overview [data-value="{name}"] .figure')


def downloaded(page, selector):
    page.wait_for_selector(selector, timeout=300_000)
    with page.expect_download() as download:
        page.click(selector)
    return download.value.path()


def built(page):
    """The archive, once the results page shows."""
    page.click("#build")
    archive = zipfile.ZipFile(downloaded(page, "#download"))
    expect(page.frame_locator("iframe").locator("#verdict")).to_have_text("All checks hold.")
    return archive


def opened(page, path, text):
    path.write_bytes(text.encode("cp1250"))
    page.set_input_files("#file", path)
    expect(page.locator("#start")).to_have_value(f"file:{path.name}")
    settled(page)


def test_the_chain_example_is_entered_pinned_built_and_downloaded(page):
    page.get_by_label("Power", exact=True).fill("60 kg")
    expect(page.locator("#error-power")).to_contain_text("cannot be converted to kW")
    expect(key(page, "power")).to_have_attribute("aria-invalid", "true")
    page.get_by_text("More settings").first.click()
    for name, typed in {"power": "60", "speed": "60", "ratio": "2", "driver_teeth": "17", "strands": "3"}.items():
        key(page, name).fill(typed)
    key(page, "lubrication").select_option("ideal")
    key(page, "shaft_material").select_option("Č.0745")
    expect(shown(page, "chain.designation")).to_have_text("40B-3")
    expect(page.locator("#error-power")).to_be_hidden()

    shown(page, "driver.d_a").press("Enter")
    page.keyboard.type("375")
    page.keyboard.press("Enter")
    expect(shown(page, "driver.d_a")).to_have_text("375 mm")
    expect(shown(page, "driver.d_a")).to_be_focused()

    archive, expected = built(page), sizing.solve(pinned(COURSE_CHAIN, driver__d_a="375 mm")).to_dict()
    assert {"drawings.pdf", "report.pdf", "models/assembly.step", "motion/motion.gif"} < set(archive.namelist())
    assert json.loads(archive.read("result.json")) == expected
    assert sizing.solve(downloaded(page, "#save")).to_dict() == expected


def test_variant_a_is_filled_in_and_built(page):
    page.select_option("#start", "variant_a")
    key(page, "stage.g67.teeth.z7").fill("many")
    expect(page.locator('[id="error-stage.g67.teeth.z7"]')).to_contain_text("not a number")
    typed = {"stage.g67.teeth.z7": "35", "actuator.force": "16,5", "shaft.V3.layout.2.after": "75"}
    for path, text in typed.items():
        key(page, path).fill(text)
    key(page, "stage.belt.belt").select_option("ribbed")
    task = variant("a", "V3")
    task["stage"]["g67"]["teeth"]["z7"], task["actuator"]["force"], task["stage"]["belt"]["belt"] = (
        35,
        "16.5 kN",
        "ribbed",
    )
    task["shaft"]["V3"]["layout"][1]["after"] = "75 mm"
    archive = built(page)
    assert json.loads(archive.read("result.json")) == sizing.solve(task).to_dict()
    assert "V3/drawings/shaft.dxf" in archive.namelist()


def test_a_build_can_be_cancelled_after_a_reload(page):
    page.click("#build")
    page.wait_for_selector("progress")
    page.reload()
    page.click("#cancel")
    expect(page.locator("#progress")).to_have_text("The build was cancelled.")


def test_a_pin_that_conflicts_is_flagged_and_can_be_released(page):
    before = shown(page, "driver.d_a").inner_text()
    shown(page, "driver.d_a").click()
    page.keyboard.type("20")
    page.keyboard.press("Enter")
    expect(page.locator('[id="error-adopt.driver.d_a"]')).to_contain_text("has to be less than")
    page.locator("#overview").get_by_label("Release: driver.d_a").click()
    expect(page.locator("#verdict")).to_have_text("All checks hold.")
    assert shown(page, "driver.d_a").inner_text() == before and key(page, "adopt.driver.d_a").count() == 0


def test_an_alternative_is_adopted_and_the_others_stay(page):
    page.select_option("#start", "power_screw")
    page.click("#tab-overview")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    for row in (2, 1):
        name = page.locator("#options tbody b").nth(row).inner_text()
        page.click(f"#option-{row}")
    page.click("#tab-overview")
    expect(shown(page, "thread.designation")).to_have_text(name)


def test_a_reload_loses_nothing_typed(page):
    key(page, "power").fill("8,2x")
    page.select_option("#start", "shaft")
    page.click("#add-layout")
    key(page, "layout.5.load").fill("fan")
    page.select_option("#lang", "sr-cyrl")
    expect(page.locator("#build")).to_have_text("Изради")
    page.reload()
    expect(key(page, "layout.5.load")).to_have_value("fan")
    page.select_option("#start", "chain_drive")
    expect(key(page, "power")).to_have_value("8,2x")
    expect(page.locator("#error-power")).to_contain_text("није позната")


def test_an_opened_file_keeps_all_that_it_holds(page, tmp_path):
    text = (
        'Kind = "Key"\ntitle = "<img src=x> Čaura"\nPOWER = „24,5 KS“\nspeed = "900 o/min"\nshaft_diameter = "5 cm"\n'
    )
    text += 'hub_material = "čelik"\n[title_block]\ndate = 2026-01-02\n[adopt.key]\nl = "70 mm"\n'
    opened(page, tmp_path / "mine.toml", text)
    expect(key(page, "adopt.key.l")).to_have_value("70")
    saved, original = sizing.solve(downloaded(page, "#save")), sizing.solve(tmp_path / "mine.toml")
    assert (saved.to_dict(), saved.title_block) == (original.to_dict(), original.title_block)

    opened(page, tmp_path / "other.toml", "colour = 1\n" + text)
    expect(page.locator("#error-colour")).to_contain_text("unknown key")
    assert tomllib.loads(downloaded(page, "#save").read_text(encoding="utf-8"))["colour"] == 1
    page.get_by_label("Remove: colour").click()
    expect(page.locator("#verdict")).to_have_text("All checks hold.")
    assert numbers(sizing.solve(downloaded(page, "#save"))) == numbers(original)


def test_every_start_passes_and_fits_the_screen_with_all_its_controls_named(page):
    for start in (*KINDS, "variant_a", "variant_b"):
        page.select_option("#start", start)
        settled(page)
        assert page.inner_text("#verdict") == "All checks hold.", start
        assert page.evaluate(
            "[...document.querySelectorAll('body, #fields, #overview')].every(e => e.scrollWidth <= e.clientWidth)"
        )
        assert page.evaluate("[...fields.querySelectorAll('input, select')].every(e => e.ariaLabel || e.labels.length)")
