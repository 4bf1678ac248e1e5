"""An engineer's morning in headless Chromium, and every page under axe at a desktop's width and a phone's."""

import re
import shutil
from contextlib import closing

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from builders import ROOT, record
from playwright.sync_api import expect, sync_playwright

import erkb
from erkb.knowledge.operations import open_accounts

FEEDWATER = ROOT / "examples/feedwater"
DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 700}
WAIT = {"timeout": 60_000}  # for an upload, on a busy machine
EXPORT = """Ref,Kit,Logged,Narrative
NEW/1,P-1B,05/01/2026,Pump seized <script>x</script>
NEW/2,MOV-3,06/01/2026,Valve stroked satisfactorily after the outage
"""
# The page is too wide, or a table or a control reaches past its edge with no region of its own to scroll in.
OVERFLOWING = """() => [document.documentElement, ...document.querySelectorAll("table, input, select, button")]
  .filter(part => !part.closest(".scroll") && part.checkVisibility())
  .filter(part => (part.parentElement ? part.getBoundingClientRect().right : part.scrollWidth) > innerWidth)
  .map(part => part.outerHTML.slice(0, 80))"""
VIOLATIONS = """async () => (await axe.run({resultTypes: ["violations"]})).violations
  .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html.slice(0, 120)}`))"""


@pytest.fixture(scope="module")
def browser(lacking):
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        lacking("needs Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--no-proxy-server"])


@pytest.fixture(scope="module")
def server(browser, serving, tmp_path_factory):
    """The feedwater plant with its records, and the `token` of an editor."""
    folder = tmp_path_factory.mktemp("site")
    with erkb.open_knowledge_base(folder / "erkb.db", FEEDWATER / "plant.toml") as base:
        base.add(FEEDWATER / "work-orders.csv")
    with open_accounts(str(folder / "erkb.db"), create=False) as accounts:
        token = accounts.add("planner", "editor")
    with serving(folder) as process:
        process.token, process.client.headers["authorization"] = token, f"Bearer {token}"
        yield process


@pytest.fixture
def page(browser, server):
    """At the sign-in form. It may ask for nothing from another host, and no script may fail or be refused."""
    with closing(browser.new_context(base_url=server.url, viewport=PHONE)) as context:
        page, fetched, errors = context.new_page(), [], []
        page.on("request", lambda request: fetched.append(request.url))
        page.on("pageerror", lambda error: errors.append(error.message))
        page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        page.goto("/")
        yield page
    assert [address for address in fetched if not address.startswith((server.url, "data:"))] == errors == []


def press(page, role, name):
    with page.expect_navigation(**WAIT):
        page.get_by_role(role, name=name, exact=True).first.press("Enter")


def sign_in(page, server):
    page.get_by_label("Name").fill("planner")
    page.get_by_label("Token").fill(server.token)
    press(page, "button", "Sign in")


def preview(page, content):
    press(page, "link", "Upload")
    page.locator("[type=file]").set_input_files({"name": "orders.csv", "mimeType": "text/csv", "buffer": content})
    press(page, "button", "Preview")


def system_margin(page):
    press(page, "link", "Home")
    return float(page.locator(".system .margin strong").inner_text())


def test_sign_in_upload_correct_and_download(page, server, tmp_path):
    sign_in(page, server)
    expect(page.locator("h1")).to_have_text("Main feedwater")
    expect(page.get_by_role("banner")).to_contain_text("planner")
    at_first = system_margin(page)

    preview(page, EXPORT.encode())
    choices = {"#text-1": "Narrative", "#role-id": "Ref", "#role-asset": "Kit", "#role-date": "Logged"}
    for field, choice in (choices | {"#order": "day-first"}).items():
        page.select_option(field, choice)
        expect(page.locator("#news")).not_to_contain_text("Updating", **WAIT)
    expect(page.locator("#result")).to_contain_text("5 January 2026")
    press(page, "button", "Load the file")
    expect(page.get_by_role("status")).to_contain_text("Added 2", **WAIT)

    assert system_margin(page) < at_first
    press(page, "link", "Queue")
    expect(page.locator("[aria-current=page]")).to_have_text("Queue")
    expect(page.locator(".entry").first).to_contain_text(re.compile("P-1B.*urgent.*seized", re.DOTALL))
    press(page, "link", "NEW/1")
    expect(page.locator(".record")).to_contain_text("<script>")
    finding = page.locator("#findings li", has_text="seized")
    finding.locator("summary").press("Enter")
    finding.get_by_label("Stated as").select_option("hypothetical")
    finding.get_by_label("Reason").fill("It was a drill")
    press(page, "button", "Save the change")
    expect(page.locator("#moved")).to_contain_text(re.compile("P-1B went from failed 0.00 to degraded"))
    expect(page.locator("#corrections")).to_contain_text("planner")
    assert system_margin(page) == at_first

    with page.expect_download(**WAIT) as download:
        page.get_by_role("link", name="Download workbook").press("Enter")
    download.value.save_as(path := tmp_path / download.value.suggested_filename)
    book = openpyxl.load_workbook(path)
    assert round(book["Systems"]["B2"].value, 2) == at_first
    assert {row[0]: row[1] for row in book["Assets"].values}["P-1B"] == "degraded"
    assert any(row[0] == "NEW/1" and "hypothetical" in row for row in book["Findings"].values)

    press(page, "button", "Sign out")
    page.goto("/queue")
    expect(page.locator("h1")).to_have_text("Sign in")


def test_every_page_passes_axe_and_fits(page, server):
    faults, script = {}, Axe().axe_script

    def check():
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        page.evaluate(script)
        for size in (DESKTOP, PHONE):
            page.set_viewport_size(size)
            if found := page.evaluate(OVERFLOWING) + page.evaluate(VIOLATIONS):
                faults[page.title(), size["width"]] = found

    unbroken = record(f"Nameplate missing, see {'x' * 90}", 2, "MOV-2", id="L" * 60)
    server.client.post("/v1/records", json=[unbroken]).raise_for_status()
    check()
    sign_in(page, server)
    page.goto("/asset?tag=CV-1A")
    page.get_by_role("combobox").select_option("healthy")
    page.get_by_label("Reason").fill("Walkdown")
    press(page, "button", "Set the state")
    expect(page.locator("#corrections")).to_contain_text("Walkdown")
    check()

    linked = page.get_by_role("navigation", name="Pages").get_by_role("link")
    paths = linked.evaluate_all("links => links.map(link => link.pathname)")
    for path in (*paths, "/asset?tag=P-1A", "/record?id=WO-1031", "/docs"):
        assert page.goto(path).ok
        check()
    assert page.goto("/asset?tag=nothing").status == 404
    check()

    press(page, "link", "Triage")
    page.get_by_label("Text").fill("Seal leaking again")
    page.get_by_label("Asset").fill("P-1A")
    press(page, "button", "Triage")
    check()
    preview(page, b"Id,Asset,Date,Description\nA1,DA-1,2025-01-02,Routine walkdown\nA2,DA-1,someday,Routine walkdown\n")
    check()
    press(page, "button", "Load the file")
    expect(page.get_by_role("status")).to_contain_text("Added", **WAIT)
    check()
    assert faults == {}
