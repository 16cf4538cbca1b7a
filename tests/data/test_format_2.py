"""Documents, partial tariffs and covered days, and what a format 1 folder gets in their place."""

from datetime import date

import pytest

from made_up import RATE, TARIFF
from tariff_archive.cli import main

QUARTERLY = f"{TARIFF}/riders/quarterly.yaml"
LATER = "prairie/2031-01-01"
BOOK = f"""
title: Rate book
kind: rate-book
summary: Rates for 2031.
url: https://example.org/book.pdf
closeness: second-hand
retrieved: 2031-02-01
pages_held: 1-3
filing: {{sha256: {"b" * 64}}}
"""


@pytest.fixture
def current(data):
    data.edit("archive.yaml", "format: 1", "format: 2")
    return data


def leave_april_uncovered(data):
    data.edit(QUARTERLY, "from: 2030-04-01", "from: 2030-05-01")


def test_days_that_a_rider_leaves_out_are_refused(current, capsys):
    leave_april_uncovered(current)
    assert "says nothing of 2030-04-01 to 2030-04-30 for rate r1" in current.problems()[0]
    period = ["--from", "2030-04-01", "--to", "2030-04-30", "kwh=100", "kw=5"]
    assert main(["bill", "--tariffs", str(current.root), "prairie", "r1", *period]) == 1
    assert "says nothing of" in capsys.readouterr().err


def test_a_rider_may_say_that_other_days_are_free(current):
    leave_april_uncovered(current)
    current.edit(QUARTERLY, "prices:", "free_on_other_days: true\nprices:")
    assert current.load().tariffs[0].riders["quarterly"].sheet.free_on_other_days


def test_format_1_only_warns_of_such_days(data, capsys):
    leave_april_uncovered(data)
    assert main(["check", "--tariffs", str(data.root)]) == 0
    assert "says nothing of 2030-04-01 to 2030-04-30" in capsys.readouterr().err


@pytest.mark.parametrize(("number", "is_franchise_fee"), [(1, True), (2, False)])
def test_only_format_1_reads_a_franchise_fee_from_its_name(data, number, is_franchise_fee):
    data.edit("archive.yaml", "format: 1", f"format: {number}")
    data.edit(f"{TARIFF}/riders/town-fee.yaml", "Town Fee", "Franchise Fee")
    assert data.load().tariffs[0].riders["town-fee"].sheet.franchise_fee is is_franchise_fee


def test_a_sheet_that_is_not_held_keeps_its_latest_version(current):
    assert "quarterly" not in current.load().latest_sheets("prairie", "riders")
    current.edit(f"{LATER}/tariff.yaml", "summary:", "not_held: {riders: {quarterly: {name: Q}}}\nsummary:")
    archive = current.load()
    assert archive.tariffs[1].lacks("riders", "quarterly")
    assert archive.latest_sheets("prairie", "riders")["quarterly"].effective == date(2030, 1, 1)


def test_a_sheet_cannot_be_both_held_and_not(current):
    line = current.edit(f"{LATER}/tariff.yaml", "summary:", "not_held: {rates: {r1: {name: R}}}\nsummary:")
    assert current.problems() == [
        f"{LATER}/tariff.yaml:{line}: not_held.rates.r1: is held, in rates/: take it off this list"
    ]


def test_a_rate_book_is_cited_and_is_no_decision(current):
    current.write("documents/book.yaml", BOOK)
    current.edit(f"{LATER}/tariff.yaml", "decision: 2031-001", "document: book")
    archive = current.load()
    rate = archive.tariffs[1].rates["r1"]
    assert (rate.decision, rate.source_of().document) == (None, "book")
    assert archive.document_address("book") == "documents/book/"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("retrieved: 2031-02-01\n", "", "needs the day that it was retrieved"),
        ("url: https://example.org/book.pdf\n", "", "needs the original's address"),
        ("closeness: second-hand", "closeness: unverified", "unless closeness is unverified"),
        ("kind: rate-book", "kind: decision", "goes in decisions/"),
        ("pages_held", "copied_by: nobody\npages_held", "unknown copier"),
    ],
)
def test_a_document_must_be_traceable(current, old, new, cause):
    current.write("documents/book.yaml", BOOK.replace(old, new))
    assert cause in current.problems()[0]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{document: brook, part: A, pages: 1}", "unknown document 'brook'. Did you mean book?"),
        ("{document: book, part: A, pages: 3-4}", "not all in pages_held"),
        ("{document: book, part: A}", "give either lines or pages"),
    ],
)
def test_a_figure_must_lead_to_a_page_that_is_held(current, source, cause):
    current.write("documents/book.yaml", BOOK)
    current.edit(RATE, "price: 0.50 $/day", f"price: 0.50 $/day\n    source: {source}")
    assert cause in current.problems()[0]


def test_rates_billed_together_cannot_share_a_charge(current):
    current.write(f"{TARIFF}/rates/r2.yaml", current.read(RATE))
    current.edit(RATE, "class:", "billed_with: r2\nclass:")
    assert any("rate r2 also has distribution-service" in problem for problem in current.problems())


def test_a_gap_is_offered_the_edition_of_its_own_quarter(current):
    rows = [
        f"Q{n},2032-{month}-01,riders/quarterly,https://example.org/{n}"
        for n, month in ((1, "01"), (2, "04"))
    ]
    current.write("prairie/not-held.csv", "\n".join(["title,effective,sheets,url", *rows]))
    archive = current.load()
    assert [edition.title for edition in archive.editions_on("prairie", date(2032, 5, 1))] == ["Q2"]
    assert archive.editions_on("prairie", date(2032, 5, 1), ("rates", "r1")) == []
    assert archive.editions_on("prairie", date(2033, 5, 1)) == []


def test_findings_are_grouped_by_file(data, capsys):
    data.edit(RATE, "0.50 $/day", "0.50 $/week")
    data.edit(QUARTERLY, "1.00 ¢/kWh", "1.00 ¢/week")
    main(["check", "--tariffs", str(data.root)])
    groups = [group.split("\n") for group in capsys.readouterr().err.split("\n\n")]
    assert [group[0].removeprefix(f"1 problem in {data.root}/") for group in groups[:2]] == [RATE, QUARTERLY]
