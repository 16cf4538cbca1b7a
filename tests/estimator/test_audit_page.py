"""A sheet of bills on the audit page."""

import calendar
import csv
import io
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

import openpyxl
import pytest
from playwright.sync_api import expect

HEADINGS = ["site", "utility", "rate", "from", "to", "kwh", "billed"]
SLOW = 60_000


def d100(days, kwh):
    """ENMAX's printed prices: one for each day, and four for each kWh."""
    amounts = [
        days * Decimal("0.769463"),
        *(kwh * Decimal(price) for price in ("0.015477", "0.038996", "0.00129", "0.000483")),
    ]
    return sum(amount.quantize(Decimal("0.01"), ROUND_HALF_UP) for amount in amounts)


def year_of_bills(site, kwh):
    for month in range(1, 13):
        days = calendar.monthrange(2026, month)[1]
        yield [site, "ENMAX", "D100", date(2026, month, 1), date(2026, month, days), kwh, d100(days, kwh)]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows([HEADINGS, *rows])
    return {"name": "bills.csv", "mimeType": "text/csv", "buffer": text.getvalue().encode()}


@pytest.fixture
def audit(page, site_url):
    def open_audit(file, on=page):
        on.goto(f"{site_url}audit/")
        on.set_input_files("#audit-file", file)
        return on

    return open_audit


def saved(page, label):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    return download.value.path().read_bytes()


def test_an_overcharge_planted_in_2400_rows_is_the_first_thing_shown(audit):
    rows = [row for site in range(200) for row in year_of_bills(f"Site {site}", 500 + site)]
    rows[137 * 12 + 6][-1] += 40
    page = audit(as_csv(rows))
    expect(page.locator("#audit-answer")).to_contain_text(
        "Site 137, July 2026: billed $40.00 more", timeout=SLOW
    )
    expect(page.locator("#audit-tally")).to_contain_text("2,400 bills at 200 sites")
    expect(page.locator(".audited").first).to_contain_text("+$40.00")
    expect(page.locator(".differences li")).to_have_count(1)
    # The work is done in a worker, and the page draws only the first rows.
    assert len(page.workers) == 1
    expect(page.locator(".audited")).to_have_count(25)
    page.get_by_label("Find a site").fill("site 199")
    expect(page.locator(".audited")).to_have_count(12)


def test_a_workbook_with_a_bad_row_is_audited_and_saved_with_names_as_text(audit, new_page, axe):
    book, file = openpyxl.Workbook(), io.BytesIO()
    january, _, march, *_ = year_of_bills("=1+1 <b>", 600)
    january[-1] += 5
    for row in [["Our bills"], [], HEADINGS, january, ["Barn", "ENMAX", "D999", *march[3:]], march]:
        book.active.append(row)
    for cell in book.active["A"]:
        cell.data_type = "s"
    book.save(file)
    page = new_page(viewport={"width": 375, "height": 667}, color_scheme="dark")
    audit({"name": "bills.xlsx", "mimeType": "application/zip", "buffer": file.getvalue()}, page)
    expect(page.locator("#audit-refused")).to_contain_text("Row 5", timeout=SLOW)
    expect(page.locator(".audited").first).to_contain_text("=1+1 <b>")
    expect(page.locator("#audit-filter")).to_contain_text("Gaps, overlaps and other rates (1)")
    page.get_by_text("Line by line").first.click()
    expect(page.locator(".bill")).to_contain_text("$57.60")
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 375

    first = next(csv.DictReader(io.StringIO(saved(page, "Save as CSV").decode("utf-8-sig"))))
    assert (first["site"], first["difference"]) == ("'=1+1 <b>", "5.00")
    headings, cells, *_ = openpyxl.load_workbook(io.BytesIO(saved(page, "Save as xlsx"))).active.rows
    first = {
        heading.value: (cell.value, cell.data_type) for heading, cell in zip(headings, cells, strict=True)
    }
    assert (first["site"], first["difference"]) == (("=1+1 <b>", "s"), (5, "n"))


def test_the_template_is_priced_as_it_comes_and_another_file_is_refused_by_name(audit, site_dir):
    page = audit(site_dir / "audit/template.csv")
    expect(page.locator("#audit-tally")).to_have_text(
        "Of 2 bills at 2 sites, 2 have no billed amount.", timeout=SLOW
    )
    page.set_input_files(
        "#audit-file", {"name": "notes.csv", "mimeType": "text/csv", "buffer": b"a,b\n1,2\n"}
    )
    expect(page.locator("#audit-error")).to_contain_text("notes.csv")
    expect(page.locator("#audit-result")).to_be_hidden()
