"""`verify` on a made-up filing, as text and as a PDF. Needs nothing outside the repository."""

import hashlib
import re

import pytest
from fpdf import FPDF

from made_up_filing import (
    DECISION,
    FEES,
    GRID,
    HOMES,
    LATER_TERMS,
    MUNICIPAL,
    PLACES,
    REFUND,
    SHOPS,
    TERMS,
    MadeUpFiling,
)

MISTAKES = {
    "changed digit": (SHOPS, "9.64 => 9.65", "prints 9.64 $/day: the digits differ"),
    "lost trailing zero": (SHOPS, "0.2710 => 0.271", "the digits differ"),
    "swap in one row": (HOMES, "86.79 ¢/day <=> 6.15 ¢/kWh", "prints 86.79 ¢/day"),
    "swap between rows": (HOMES, "6.15 <=> 2.78", "prints 6.15 ¢/kWh"),
    "swap between groups": (SHOPS, "0.0654 <=> 0.2710", "prints 0.2710 $/kW/day"),
    "swap of groups": (HOMES, "distribution: <=> transmission:", "that is a distribution charge"),
    "swap in a sentence": (FEES, "112.00 <=> 132.00", "prints 112.00 $"),
    "swap under headings": (FEES, "720 <=> 970", "prints 720 $"),
    "swap in a table": (GRID, "13 $ <=> 24 $", "prints 13 $/kW where this has 24 $/kW"),
    "swap of places": (PLACES, "4.25 <=> 6.00", "prints 4.25 % where this has 6.00 %"),
    "cents as dollars": (HOMES, "2.78 ¢ => 2.78 $", "the currency differs"),
    "cents in a heading as dollars": (REFUND, "0.579 ¢ => 0.579 $", "the currency differs"),
    "unit of a column": (HOMES, "2.78 ¢/kWh => 2.78 ¢/MWh", "the unit differs"),
    "unit of a row": (SHOPS, "9.64 $/day => 9.64 $/month", "the unit differs"),
    "made-up unit": (SHOPS, "9.64 $/day => 9.64 $/fixture/day", "the unit differs"),
    "lost brackets": (REFUND, "-0.579 => 0.579", "the sign differs"),
    "lost credit": (SHOPS, "-1.84 => 1.84", "the sign differs"),
    "made-up minus": (SHOPS, "9.64 => -9.64", "the sign differs"),
    "dropped charge": (SHOPS, "service:", "prints 9.64 $/day after 'Service Charge per day'"),
    "dropped charge that a total repeats": (HOMES, "customer:", "prints 86.79 ¢/day after 'Distribution'"),
    "dropped fee": (FEES, "test-shop:", "prints 132.00 $"),
    "dropped table row": (GRID, "2,", "prints 1108 $/kW"),
    "dropped municipality": (PLACES, "elm,", "prints 6.00 % after 'Elm'"),
    "dropped municipality at 0%": (PLACES, "oak,", "prints 0.00 %"),
    "wrong date": (PLACES, "2009-05-19 => 2019-05-09", "prints 09/05/19, but effective is 2019-05-09"),
    "dropped cap": (PLACES, "01,10000 => 01,", "has a cap of $10000, but cap is empty"),
    "made-up cap": (PLACES, "09/05/19, => 09/05/19,10000", "has no such cap"),
    "wrong constant": (SHOPS, "Minimum: 50 => Minimum: 60", "the constant 60 is not printed"),
    "label against formula": (SHOPS, "85% of => 50% of", "the label says 50%"),
    "figure in a description": (SHOPS, "For shops. => Shops pay $9.46.", "9.46 $ is not printed"),
    "stale other figure": (SHOPS, "[96.40] => [96.40, 12.00]", "12.00: not printed there"),
    "several figures on a row": (HOMES, "Distribution, column: 2 => Distribution", "add column"),
    "several rows": (FEES, "under: Summer, price => price", "'Service line' is on 2 rows"),
    "wrong label": (SHOPS, "name: Service Charge => name: Meter Charge", "give its words as row"),
    "dropped clause": (TERMS, "s-1.3:", "starts a clause that is not here, '1.3 Disputes'"),
    "dropped paragraph": (DECISION, "p-2:", "starts a clause that is not here, '2. Prairie"),
    "wrong number": (TERMS, "s-1.3: => s-1.4:", "does not print the number 1.4"),
    "wrong summary figure": (TERMS, "21 days => 20 days", "20 days is not printed in this clause"),
    "wrong summary period": (TERMS, "21 days => 21 months", "21 months is not printed"),
    "figure of the next clause": (TERMS, "21 days => 21 days or owe $25", "$25 is not printed"),
    "wrong change": (LATER_TERMS, "from 1.5% => from 1.6%", "1.6% is not printed"),
    "not the same": (LATER_TERMS, "same_as: s-1.1 => same_as: s-1.3", "the wording differs"),
    "reset figure": (DECISION, "value: 2.5 => value: 2.6", "prints 2.5 %: the digits differ"),
    "lost million": (DECISION, "$, scale: million => $", "it is in millions"),
}


def test_a_true_transcription_passes_and_says_what_was_checked(filing, verify):
    status, out, errors = verify(filing.tariffs, filing.filings)
    assert (status, errors) == (0, "")
    for counted in ("16 prices and other figures", "4 municipal rows", "4 table cells", "8 clauses and"):
        assert f" {counted}" in out


@pytest.mark.parametrize(("file", "mistake", "said"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_fails_with_its_file_and_line(filing, verify, edit, file, mistake, said):
    edit(filing.tariffs / file, mistake)
    status, _, errors = verify(filing.tariffs, filing.filings)
    assert status == 1
    beside = {PLACES: MUNICIPAL, GRID: FEES}.get(file, file)
    assert re.search(rf"({file}|{beside}):\d+: .*{re.escape(said)}", errors), errors


def test_a_failure_points_at_the_line_of_the_price_and_its_place_in_the_filing(filing, verify, edit):
    edit(filing.tariffs / SHOPS, "9.64 => 9.65")
    place = "page 3" if filing.form == "pdf" else "line 12"
    assert (
        f"2.yaml:12: distribution.service: is 9.65 $/day, but {place} of any name"
        in verify(filing.tariffs, filing.filings)[2]
    )


def test_a_note_does_not_excuse_a_second_charge_of_the_same_amount(filing, verify, edit):
    edit(filing.tariffs / FEES, "tables: => notes: [A home's test costs $112.00.]\ntables:")
    assert verify(filing.tariffs, filing.filings)[0] == 0
    edit(filing.tariffs / FEES, "retest:")
    assert "prints 112.00 $ after 'Second test:'" in verify(filing.tariffs, filing.filings)[2]


def test_a_changed_filing_is_not_recognised(filing, verify):
    filing.path.write_bytes(filing.path.read_bytes() + b"\n")
    for more in ((), ("--partial",)):
        status, out, errors = verify(filing.tariffs, filing.filings, *more)
        assert status == 1
        assert "2030-001.yaml:6: filing.sha256: no file in" in errors
        assert "agrees" not in out


def test_a_filing_is_found_in_a_subfolder_among_other_files(filing, verify):
    (filing.filings / "below").mkdir()
    filing.path.rename(filing.filings / "below" / "scan.txt")
    (filing.filings / "photo.jpg").write_bytes(b"\xff\xd8\xff\x00")
    assert verify(filing.tariffs, filing.filings)[0] == 0


def test_only_narrows_the_run(filing, verify, edit):
    edit(filing.tariffs / SHOPS, "9.64 => 9.65")
    assert verify(filing.tariffs, filing.filings, "--only", "prairie/2031-01-01")[0] == 0
    assert verify(filing.tariffs, filing.filings, "--only", "prairie")[0] == 1
    assert "Did you mean prairie" in verify(filing.tariffs, filing.filings, "--only", "prarie")[2]


def test_the_wrong_kind_of_range_is_named(filing, verify, edit):
    edit(filing.tariffs / SHOPS, "pages: => lines:" if filing.form == "pdf" else "lines: => pages:")
    said = "is a PDF: cite its pages" if filing.form == "pdf" else "is a text file: cite its lines"
    assert f"2.yaml:4: source: any name {said}" in verify(filing.tariffs, filing.filings)[2]


def test_a_range_past_the_end_is_named(filing, verify, edit):
    edit(filing.tariffs / REFUND, "}\nprices => 000}\nprices")
    assert "b.yaml:3: source: any name has only" in verify(filing.tariffs, filing.filings)[2]


def test_a_missing_folder_is_named(filing, verify):
    assert "no such folder" in verify(filing.tariffs, filing.filings / "nowhere")[2]


def scan_without_text():
    pdf = FPDF()
    for _ in range(9):
        pdf.add_page()
    return bytes(pdf.output())


@pytest.mark.parametrize(
    ("content", "said"),
    [(b"%PDF-1.7 cut short", "cannot be read as a PDF"), (scan_without_text(), "has no text")],
    ids=["damaged", "scan"],
)
def test_a_pdf_that_cannot_be_read_is_named(tmp_path, verify, edit, content, said):
    filing = MadeUpFiling(tmp_path, "pdf")
    before, after = (hashlib.sha256(file).hexdigest() for file in (filing.path.read_bytes(), content))
    filing.path.write_bytes(content)
    edit(filing.tariffs / DECISION, f"{before} => {after}")
    status, _, errors = verify(filing.tariffs, filing.filings)
    assert status == 1
    assert f"any name: {said}" in errors
