"""The reader on real tariff PDFs. The prices are those that ../shared/pdfs/README.md lists."""

import hashlib
import re

import pytest

from replays import fill, prices_of
from tariff_archive.archive import load_archive
from tariff_archive.filings import pdf
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.filings.verify import Verifier

# For each file and page, the locators of each price. The figures are read from the README, since they
# belong to their utilities.
LOCATORS = {
    ("xcel-colorado.pdf", 32): [
        "name: Service and Facility Charge, price: FIGURE $/month",
        "name: First 500 kWh, price: FIGURE $/kWh",
        "name: Over 500 kWh, price: FIGURE $/kWh",
    ],
    ("xcel-colorado.pdf", 59): [
        "name: Service and Facility Charge, price: FIGURE $/month",
        "name: Production Meter Charge, price: FIGURE $/month",
        "name: Load Meter Charge, price: FIGURE $/month",
        "name: Distribution Demand, price: FIGURE $/kW/month, times: kw",
        "name: Summer Season, price: FIGURE $/kW/month, times: kw",
        "name: Winter Season, price: FIGURE $/kW/month, times: kw",
        "name: Energy, row: All Kilowatt-Hours, price: FIGURE $/kWh",
    ],
    ("national-grid-sc1.pdf", 1): [
        "name: Basic Service Charge, price: FIGURE $/month",
        "name: Per kWh, price: FIGURE $/kWh",
    ],
    ("national-grid-sc2d.pdf", 1): [
        "name: Basic Service Charge, price: FIGURE $/month",
        "name: Distribution Delivery Charges, price: FIGURE $/kW/month, times: kw",
    ],
    ("sdge-dr-2026-01.pdf", 1): [
        "name: Transmission, row: Tier 1, under: Summer, nth: 1, price: FIGURE $/kWh",
        "name: Distribution, row: Tier 1, under: Summer, column: 4, price: FIGURE $/kWh",
        "name: Adjustment, row: Up to 130% of Baseline, under: Summer, nth: 8, price: FIGURE $/kWh",
    ],
}


@pytest.fixture(scope="module")
def figures(shared):
    """By file and page, and then those of April's edition."""
    text = (shared / "pdfs/README.md").read_text(encoding="utf-8")
    listed = iter(re.findall(r"-?\d+\.\d{2,}", text[text.index("| xcel") : text.index("At commit")]))
    found = {place: [next(listed) for _ in charges] for place, charges in list(LOCATORS.items())[:-1]}
    transmission, january, april, credit, later_credit = listed
    return found | {
        ("sdge-dr-2026-01.pdf", 1): [transmission, january, credit],
        "april": [transmission, april, later_credit],
    }


def transcribe(folder, file, page, digits):
    charges = (
        text.replace("FIGURE", own) for text, own in zip(LOCATORS[file.name, page], digits, strict=True)
    )
    sha256 = hashlib.sha256(file.read_bytes()).hexdigest()
    transmission = f"transmission:\n  c0: {{{next(charges)}}}\n" if "sdge" in file.name else ""
    distribution = "".join(f"  c{at}: {{{charge}}}\n" for at, charge in enumerate(charges, 1))
    files = {
        "archive.yaml": "format: 2",
        "classes.yaml": "homes: {name: Homes, summary: Houses., commodity: electricity}",
        "documents/book.yaml": "title: Book\nkind: rate-book\nsummary: Rates.\nhow_to_get: Ask.\n"
        f"filing: {{sha256: {sha256}}}",
        "far/utility.yaml": "{name: Far, commodity: electricity, summary: Elsewhere.}",
        "far/2026-01-01/tariff.yaml": "{document: book, status: final, until: 2026-12-31,\n"
        " added: 2026-01-01, summary: Rates.}",
        "far/2026-01-01/rates/dr.yaml": "code: Schedule DR\nname: Residential\nclass: homes\n"
        f"summary: Homes.\nsource: {{part: Schedule DR, pages: {page}}}\n"
        f"{transmission}distribution:\n{distribution}",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def price_faults(root, file):
    """Only some of a page's prices are transcribed, so the others are left over."""
    archive = load_archive(root)
    report = Verifier(archive, FilingsFolder(archive, file.parent, [file])).verify_version(
        archive.versions[0]
    )
    return [problem.message for problem in report.problems if "not in the data" not in problem.message]


@pytest.mark.parametrize(("name", "page"), LOCATORS)
def test_every_price_verifies_and_a_changed_digit_fails(shared, figures, tmp_path, name, page):
    file, digits = shared / "pdfs" / name, figures[name, page]
    assert price_faults(transcribe(tmp_path, file, page, digits), file) == []
    changed = [figure[:-1] + str((int(figure[-1]) + 1) % 10) for figure in digits]
    faults = price_faults(transcribe(tmp_path, file, page, changed), file)
    assert ["the digits differ" in fault for fault in faults] == [True] * len(digits)


def test_only_the_cited_page_is_read(shared, figures, tmp_path, monkeypatch):
    read, upright = [], pdf._upright
    monkeypatch.setattr(pdf, "_upright", lambda text: read.append(text) or upright(text))
    file = shared / "pdfs/xcel-colorado.pdf"
    assert price_faults(transcribe(tmp_path, file, 59, figures[file.name, 59]), file) == []
    assert len(read) == 1


def test_april_s_prices_are_filled_from_january_s(shared, figures, tmp_path):
    january = shared / "pdfs/sdge-dr-2026-01.pdf"
    root = transcribe(tmp_path, january, 1, figures[january.name, 1])
    drafted, _ = fill(root, "far", "2026-04-01", [shared / "pdfs/sdge-dr-2026-04.pdf"])
    prices = sorted(prices_of(drafted.rates["dr"]).items(), key=lambda item: item[0][1])
    assert [(price.digits, price.unconfirmed) for _, price in prices] == [
        (own, False) for own in figures["april"]
    ]
