"""An engineer's morning, by keyboard, in a narrow window of headless Chromium."""

import shutil

import pytest
from builders import ROOT
from playwright.sync_api import expect, sync_playwright


@pytest.fixture
def page(lacking):
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        lacking("needs Chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--no-proxy-server"])
        yield browser.new_page(viewport={"width": 360, "height": 700})


def fits(page):
    return page.locator("html").evaluate("root => root.scrollWidth <= root.clientWidth")


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).first.press("Enter")
    assert fits(page)


def test_upload_triage_screen_and_correct(page, serve):
    url, fetched = serve().url, []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto(f"{url}/upload")
    page.get_by_label("File").first.set_input_files(ROOT / "examples/feedwater/work-orders.csv")
    page.get_by_role("button").last.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("not read 0")

    follow(page, "Triage")
    page.get_by_label("Text").focus()
    page.keyboard.type("Pump seized <script>x</script>")
    for value in ("P-1B", "2026-01-05", "NEW/1"):
        page.keyboard.press("Tab")
        page.keyboard.type(value)
    page.keyboard.press("Enter")
    expect(page.locator(".record mark.status")).to_have_text("seized")
    expect(page.locator(".record")).to_contain_text("<script>")
    assert fits(page)
    page.get_by_role("button", name="Triage and store").press("Enter")
    expect(page.locator("h1")).to_have_text("Record NEW/1")

    follow(page, "Queue")
    expect(page.locator(".card:not(#unplaced)").first).to_contain_text("seized")
    before = float(page.locator("#system").inner_text())
    follow(page, "NEW/1")
    page.get_by_label("Reason").fill("It was the spare")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Withdraw")).to_be_visible()
    follow(page, "Queue")
    assert float(page.locator("#system").inner_text()) > before

    follow(page, "Assets")
    follow(page, "P-1A")
    expect(page.get_by_role("img", name="Causal graph of P-1A")).to_be_visible()
    expect(page.get_by_role("img", name="over time")).to_be_visible()
    page.get_by_role("combobox").select_option("failed")
    page.get_by_label("Reason").fill("Walkdown")
    page.keyboard.press("Enter")
    expect(page.locator("#standing")).to_contain_text("failed")
    follow(page, "Records")
    follow(page, "API")
    expect(page.get_by_role("heading", name="POST /v1/triage")).to_be_visible()
    assert all(address.startswith((url, "data:")) for address in fetched)
