"""What exists and is not held is said to be so, and leads to the latest version that is."""

import re
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect
from selectolax.lexbor import LexborHTMLParser

from made_up import MadeUp
from partial_tariff import BOOK_URL, PARTIAL, add_partial_tariff
from tariff_archive.pages import render_pages

GONE = re.compile(r"(?<!not )\b(withdrawn|removed|discontinued)\b", re.IGNORECASE)


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    """The Markdown of the made-up archive, with a partial tariff for 2032."""
    data = add_partial_tariff(MadeUp(tmp_path_factory.mktemp("partial")))
    data.write(
        "prairie/not-held.csv",
        "title,effective,sheets,url\nTown fees,2032-04-01,riders/town-fee,https://prairie.example/fees.pdf\n",
    )
    return {path.removesuffix("index.md"): " ".join(text.split()) for path, text in render_pages(data.load())}


def test_a_sheet_that_is_not_held_falls_back_to_its_latest_version(pages):
    said = "**The 2032 version exists, but is not held.** The latest version held is from 2031."
    assert said in pages["prairie/rates/r1/"]
    assert said in pages["prairie/rates/r1/2031-01-01/"]
    assert "See [the 2031 version](../../prairie/rates/r1/2031-01-01/)" in pages["prairie/2032-01-01/"]
    assert 'town-fee/2031-01-01/">the 2031 version' in pages["prairie/rates/wires/2032-01-01/"]


def test_a_sheet_withdrawn_before_a_partial_tariff_is_not_called_not_held(data):
    add_partial_tariff(data)
    (data.root / PARTIAL / "riders/quarterly.yaml").unlink()
    data.edit(f"{PARTIAL}/rates/wires.yaml", "[quarterly, ", "[")
    [(_, page)] = render_pages(data.load(), only={"prairie/riders/quarterly/"})
    assert "not held" not in page.lower()


def test_terms_and_fees_keep_their_own_latest_version(pages):
    for sheet in ("terms/customer", "fees/service-charges"):
        assert f"[the 2031 version](../../prairie/{sheet}/2031-01-01/)" in pages["prairie/2032-01-01/"]
        assert "No 2032 version is held." in pages[f"prairie/{sheet}/2031-01-01/"]


def test_the_utilitys_own_address_is_offered_only_for_what_it_prints(pages):
    assert f"({BOOK_URL})" in pages["prairie/rates/r7/"]
    assert "(https://prairie.example/fees.pdf)" in pages["prairie/riders/town-fee/"]
    assert "fees.pdf" not in pages["prairie/rates/r1/"]
    assert "prairie.example" not in pages["prairie/terms/customer/"]


def test_a_sheet_shows_its_waiver_its_missing_table_and_how_close_its_source_is(pages):
    page = pages["prairie/rates/wires/2032-01-01/"]
    assert "Not verified</span> The row is garbled." in page
    assert "**A table is not held:** Loss multipliers." in pages["prairie/rates/shop/2032-01-01/"]
    assert "Schedule W2, pages 2–3." in page
    assert "second-hand text copy, retrieved November 5, 2032" in page
    assert "supply/default/2032-01-01/" in page
    assert "12.34¢" in pages["prairie/supply/default/2032-01-01/"]


def test_a_history_draws_each_versions_bill_and_no_bill_for_a_gap(pages):
    # 30 days at 50¢, then 60¢, with 4 kW at 10¢ a day and 500 kWh at 5¢.
    columns = LexborHTMLParser(pages["prairie/rates/r1/"]).css(".bill-history li")
    assert [" ".join(column.text().split()) for column in columns] == [
        "$52.00 Apr 2030",
        "$55.00 Apr 2031",
        "Not held 2032",
    ]


def called_gone(site_dir):
    """Each page, with what it links to from a row, entry or section that says withdrawn or removed."""
    for file in site_dir.rglob("index.html"):
        html, page = file.read_text(encoding="utf-8"), f"/{file.relative_to(site_dir).as_posix()}"
        if not GONE.search(html):
            continue
        heading = ""
        for block in LexborHTMLParser(html).css("article :is(h2, p, li, dt, tr)"):
            if block.tag == "h2":
                heading = block.text()
            said = block.text(separator=" ") + (block.next.next.text() if block.tag == "dt" else "")
            if GONE.search(said) or (block.tag != "p" and GONE.search(heading)):
                for link in block.css("a[href]"):
                    yield page[1:], urljoin(page, link.attributes["href"])[1:].partition("#")[0]


def only_not_held(archive):
    """Each sheet that the next tariff has, or may have, beyond what is held, and the pages bound by that."""
    for tariff in archive.tariffs:
        before = archive.previous_tariff(tariff)
        for old in before.versions if before else ():
            held = tariff.sheets(old.kind)
            new = held.get(old.code)
            if new is None and (tariff.is_partial or (old.kind in ("fees", "terms") and not held)):
                # One that is held again later can truly have lost a charge by then.
                pages = tariff.address if archive.successors(old) else ""
                yield from ((address, pages) for address in (old.address, old.history_address))
            elif new and (new.sheet.partial or new.sheet.tables_not_held.keys() & old.place_rows.keys()):
                yield old.address, ""


def test_the_sweep_knows_what_is_only_not_held(snapshot_archive):
    not_held = dict(only_not_held(snapshot_archive))
    assert {"fortisalberta/rates/22/2024-01-01/", "fortisalberta/terms/customer/2024-01-01/"} <= set(not_held)


def test_nothing_that_is_only_not_held_is_called_withdrawn_or_removed(live_archive, live_site_dir):
    not_held, gone = dict(only_not_held(live_archive)), set(called_gone(live_site_dir))
    assert any(page == "fortisalberta/2024-01-01/changes/index.html" for page, _ in gone), "2024 is whole"
    assert {
        (page, sheet) for page, sheet in gone if sheet in not_held and page.startswith(not_held[sheet])
    } == set()


def test_a_day_in_a_gap_offers_the_utilitys_own_edition_for_that_day(page, snapshot_site_url):
    page.goto(f"{snapshot_site_url}on-date/?utility=fortisalberta&date=2025-08-15")
    editions = page.locator("#verdict a[href*='.pdf']")
    expect(editions).to_have_text([re.compile("Effective July, 2025")])
    expect(page.locator("#verdict")).to_contain_text("have not been checked")


def test_a_day_in_a_partial_tariff_lists_what_is_not_held(page, snapshot_site_url):
    page.goto(f"{snapshot_site_url}on-date/?utility=fortisalberta&date=2026-03-01")
    farm = page.locator("#holdings li", has_text="Rate 22")
    expect(farm).to_contain_text("Not held")
    farm.get_by_role("link", name="the 2024 version").click()
    expect(page).to_have_url(f"{snapshot_site_url}fortisalberta/rates/22/2024-01-01/")
    page.goto(f"{snapshot_site_url}on-date/?utility=epcor&date=2026-03-01")
    expect(page.locator("#holdings li", has_text="Rider K")).to_contain_text("Price missing")
