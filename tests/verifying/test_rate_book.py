"""`verify` on pages that have lost their cell borders, its waivers, and its record of what passed."""

import re

import pytest

from rate_book import PAGES, TARIFF, RateBook
from replays import write_pdf
from tariff_archive.archive import load_archive
from tariff_archive.archive.verified import VerifiedRecord

HOMES, SHOPS, MILLS = (f"{TARIFF}/rates/{code}.yaml" for code in "123")
REFUND, QUARTERLY = f"{TARIFF}/riders/b.yaml", f"{TARIFF}/riders/quarterly.yaml"
MISTAKES = {
    "digit of a bare number": (REFUND, "0.133 => 0.134", "prints 0.133 ¢/kWh: the digits differ"),
    "currency of a heading": (REFUND, "0.133 ¢ => 0.133 $", "the currency differs"),
    "unit of a heading": (REFUND, "0.133 ¢/kWh => 0.133 ¢/day", "the unit differs"),
    "sign beside a fused legend": (REFUND, "-0.212 => 0.212", "the sign differs"),
    "lost bracket read as a charge": (QUARTERLY, "-0.0020 => 0.0020", "the sign differs"),
    "swap of quarters": (QUARTERLY, "0.0005 <=> 0.0001", "prints 0.0005 $/kWh"),
    "swap of groups": (SHOPS, "0.2710 <=> 0.0650", "prints 0.2710 $/kW/day"),
    "swap under a wrapped label": (MILLS, "43.46 <=> 0.0178", "prints 43.46 $"),
    "unit that no heading names": (MILLS, "43.46 $/day => 43.46 $/month", "the unit differs"),
    "dropped class": (REFUND, "shops:", "prints 0.133 ¢/kWh after '2 Shops'"),
}


@pytest.fixture
def book(tmp_path, capsys):
    return RateBook(tmp_path, capsys)


@pytest.mark.parametrize(("file", "mistake", "said"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_fails(book, edit, file, mistake, said):
    edit(book.root / file, mistake)
    status, printed = book.verify(f"--only={file}")
    assert (status, said in printed) == (1, True), printed


@pytest.mark.parametrize(("old", "new"), [("row: Distribution, nth: 2", "row: Usage"), (", nth: 2}", "}")])
def test_the_remedy_that_a_failure_names_works(book, old, new):
    before = book.read(HOMES)
    book.edit(HOMES, old, new)
    advice = re.search(
        r"on 'Distribution \| 86.79 ¢/day \| 6.15 ¢/kW.h', locate it with \{(.*)\}", book.verify()[1]
    )
    (book.root / HOMES).write_text(before.replace("row: Distribution, nth: 2", advice[1]), encoding="utf-8")
    book.verifies()


def test_a_waiver_is_counted_and_shown_and_must_be_needed(book):
    book.edit(SHOPS, "9.64 $/day", "9.64 $/day, waiver: Its label is torn")
    assert "take the waiver out" in book.verify()[1]
    book.edit(SHOPS, "Service Charge", "Standing Charge")
    status, printed = book.verify()
    assert status == 0
    assert "Waived, 1 of 19 figures:" in printed
    assert "distribution.service: Its label is torn. Its digits are in the cited source." in printed
    book.edit(SHOPS, "9.64", "9.65")
    assert "prints 9.64 $/day after 'Service Charge Daily'" in book.verify()[1]


def test_a_borrowed_price_is_read_in_its_lender_s_document(book):
    other = book.next_edition({"$9.64": "$1.11"}, ["shops"])
    assert book.run("new", "hill", "2031-01-01", "--rate=2", "--filing", other)[0] == 0
    book.edit(SHOPS, "9.64", "1.11")
    book.edit(SHOPS, "pages: 3}", "pages: 1, document: hill-2031-2031-01-01}")
    book.edit(
        MILLS, "  energy:", "  loan: {name: Service Charge, price: 1.11 $/day, borrowed_from: 2}\n  energy:"
    )
    book.answer_every_question()
    book.verifies(f"--only={MILLS}")
    book.edit(MILLS, "1.11", "9.64")
    assert "page 1 of 2031.txt prints 1.11" in book.verify(f"--only={MILLS}")[1]


def test_sheets_that_share_a_page_are_traced_back_apart(book):
    book.edit(REFUND, "pages: 5}", "pages: 5, starts_at: Rider B, stops_at: 2 Shops}")
    book.edit(
        REFUND, "shops: {name: Shops, rates: [2], price: 0.133 ¢/kWh}", "shops: {rates: [2], no_charge: true}"
    )
    book.verifies()
    book.edit(REFUND, "2 Shops", "3 Mills")
    assert "stops_at: no cited row" in book.verify()[1]


def changed(book):
    return [
        problem.file.removeprefix(f"{book.root}/")
        for problem in VerifiedRecord(load_archive(book.root)).changed()
    ]


def test_no_record_is_kept_until_it_is_asked_for(book):
    book.verifies()
    assert not (book.root / "verified.txt").exists()


@pytest.mark.parametrize(
    ("file", "old", "new", "refused"),
    [
        (SHOPS, "9.64", "9.65", [SHOPS]),
        (SHOPS, "0.85", "0.95", [SHOPS]),
        (SHOPS, "pages: 3", "pages: 4", [SHOPS]),
        (SHOPS, "For shops.", "Shops pay $5.", [SHOPS]),
        (SHOPS, "For shops.", "For stores.", []),
        (f"{TARIFF}/riders/a.csv", "4.25", "4.52", [f"{TARIFF}/riders/a.yaml"]),
    ],
)
def test_the_record_refuses_figures_that_changed_even_after_a_failed_run(book, file, old, new, refused):
    book.verify("--record")
    book.edit(file, old, new)
    assert changed(book) == refused
    book.verify()
    assert changed(book) == refused


def test_a_run_on_one_sheet_renews_only_its_line(book):
    book.verify("--record")
    book.edit(SHOPS, "  service:", "  standing:")
    book.edit(MILLS, "  service:", "  standing:")
    book.verifies(f"--only={SHOPS}")
    assert changed(book) == [MILLS]
    status, printed = book.run("build", f"--out={book.filings / 'site'}")
    assert (status, f"--only {MILLS.removesuffix('.yaml')}" in printed) == (1, True)


def test_an_original_confirms_the_sheets_that_it_agrees_with(book):
    book.verify("--record")
    book.path.unlink()
    write_pdf(book.filings / "book.pdf", [page.replace("9.64", "9.46") for page in PAGES.values()])
    status, printed = book.verify()
    assert (status, "Confirmed against an original: 5 of 6" in printed) == (1, True)
    assert "page 3 of book.pdf prints 9.46" in printed
    archive = load_archive(book.root)
    record = VerifiedRecord(archive)
    assert [version.code for version in archive.versions if not record.of(version).confirmed] == ["2"]
