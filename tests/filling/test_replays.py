"""`new --fill` on real documents, with the data that the archive already holds as the answer."""

import csv
import re

import pytest

from replays import Score, copy_before, fill, next_edition, prices_of, repriced, write_pdf, write_text
from tariff_archive.archive.figures import find_all
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.model.price import Price

FORTIS_BOOK = "fortisalberta-rates-options-riders-2026-10-01"
# The documents of its rates, unless named: ENMAX's are held from a decision.
BOOKS = {
    "atco-electric": None,
    "atco-gas": None,
    "enmax": ["enmax-distribution-tariff-2026-10-01"],
    "epcor": None,
    "fortisalberta": None,
    "lethbridge": None,
    "medicine-hat": None,
    "medicine-hat-gas": None,
    "red-deer": None,
}


@pytest.fixture(scope="module")
def paths(snapshot_archive, shared):
    return FilingsFolder(snapshot_archive, shared / "filings").paths


def held(archive, utility, day):
    return next(tariff for tariff in archive.tariffs_of(utility) if tariff.id == day)


def score_prices(drafted, answer):
    """Prices that both years have, and any other that was filled, which the answer's sheet must then hold."""
    score = Score()
    for version in drafted.versions:
        twin = answer.sheets(version.kind).get(version.code)
        known = prices_of(twin) if twin else {}
        for key, price in prices_of(version).items():
            if key in known or not price.unconfirmed:
                is_right = known[key] == price if key in known else price in known.values()
                score.add((version.code, key, str(price)), not price.unconfirmed, is_right)
    return score


@pytest.mark.parametrize(
    ("utility", "book", "said"),
    [
        ("fortisalberta", FORTIS_BOOK, "riders/balancing-pool: summary: This still says 2024."),
        ("atco-electric", "atco-electric-price-schedules-2026-01-01", "Price Schedule D13, on page 4"),
    ],
)
def test_2026_is_filled_from_the_tariff_before(snapshot_archive, paths, tmp_path, utility, book, said):
    drafted, review = fill(
        copy_before(snapshot_archive.root, tmp_path, utility, "2026"), utility, "2026-01-01", [paths[book]]
    )
    score = score_prices(drafted, held(snapshot_archive, utility, "2026-01-01"))
    print(utility, score)
    assert score.wrong == []
    assert score.share >= 0.9
    assert said in review


def rows_of(tariff, code):
    with (tariff.origin.path.parent / f"riders/{code}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_2024_s_municipal_rows_and_clauses_are_filled_from_2013(snapshot_archive, paths, tmp_path):
    root, file = (
        copy_before(snapshot_archive.root, tmp_path, "fortisalberta", "2024"),
        paths["28576-d01-2023"],
    )
    drafted, review = fill(
        root, "fortisalberta", "2024-01-01", [file], "--terms", "--decision=28576-D01-2023"
    )
    answer = held(snapshot_archive, "fortisalberta", "2024-01-01")
    rows, clauses, prices = Score(), Score(), score_prices(drafted, answer)
    for code in ("a-1", "franchise-fee"):
        known = {row["place"]: row for row in rows_of(answer, code)}
        for row in rows_of(drafted, code):
            twin = known.get(row["place"], {})
            is_right = all(
                row.get(name, "") == twin.get(name, "") for name in ("percent", "effective", "code", "line")
            )
            rows.add(row["printed"], "unconfirmed" not in row["place"] + row["percent"], is_right)
    for code, terms in drafted.terms.items():
        known = answer.terms[code].sheet.clauses
        for anchor, clause in terms.sheet.clauses.items():
            twin = known[anchor]
            assert set(clause.was) <= {*twin.was, twin.same_as}
            assert clause.lines[0][0] == twin.lines[0][0]
            is_right = (clause.same_as, clause.lines[0][1]) == (twin.same_as, twin.lines[-1][1])
            clauses.add((code, anchor), clause.same_as, is_right)
    print(f"municipal rows: {rows}; clauses: {clauses}; prices: {prices}")
    assert (rows.wrong, clauses.wrong, prices.wrong) == ([], [], [])
    assert rows.share > 0.9
    assert clauses.share > 0.8
    assert "terms/customer#s-3.6: 'included herein as appendix' is gone." in review
    assert "RATE 62, on line 849" in review


@pytest.mark.parametrize("write", [write_text, write_pdf])
@pytest.mark.parametrize("utility", BOOKS)
def test_a_next_edition_is_filled(snapshot_archive, paths, tmp_path, utility, write):
    old = next(tariff for tariff in snapshot_archive.tariffs_of(utility) if tariff.effective.year == 2026)
    books = BOOKS[utility] or dict.fromkeys(rate.document for rate in old.rates.values())
    files = [write(tmp_path / book, next_edition(paths[book].read_text(encoding="utf-8"))) for book in books]
    drafted, _ = fill(
        copy_before(snapshot_archive.root, tmp_path, utility, "2027"), utility, "2027-01-01", files
    )
    rates, others = Score(), Score()
    for version in drafted.versions:
        before = dict(find_all(old.sheets(version.kind)[version.code].sheet, Price))
        for keys, price in find_all(version.sheet, Price):
            if keys in before:
                digits = re.sub(r"\d+\.\d{2,}", lambda found: repriced(found[0]), before[keys].digits)
                is_right = price == Price(digits, before[keys].unit)
                (rates if version.kind == "rates" else others).add(
                    (version.code, keys), not price.unconfirmed, is_right
                )
    print(utility, "rates:", rates, "others:", others)
    assert (rates.wrong, others.wrong) == ([], [])
    assert rates.share >= 0.95


def test_one_division_s_book_never_fills_the_other_s_sheets(snapshot_archive, paths, tmp_path):
    south = paths["atco-gas-south-rate-schedules-2026-09-01"].read_text(encoding="utf-8")
    file = write_text(tmp_path / "book.txt", next_edition(south))
    drafted, _ = fill(
        copy_before(snapshot_archive.root, tmp_path, "atco-gas", "2027"), "atco-gas", "2027-01-01", [file]
    )
    states = {
        (version.code[:5], price.unconfirmed)
        for version in drafted.versions
        for _, price in find_all(version.sheet, Price)
    }
    assert states == {("north", True), ("south", False), ("defau", True)}


def test_one_command_reads_a_rider_s_24_quarterly_prices(snapshot_archive, paths, tmp_path):
    root = copy_before(snapshot_archive.root, tmp_path, "enmax", "2027")
    name = "2026-01-01/riders/quarterly-tac.2026-10-01.yaml"
    (root / "enmax" / name).unlink()
    drafted, review = fill(root, "enmax", "2026-10-01", [paths[BOOKS["enmax"][0]]], "--rider=quarterly-tac")
    answer = next(
        version
        for version in snapshot_archive.versions
        if version.origin.path == snapshot_archive.root / "enmax" / name
    )
    assert prices_of(drafted.amendments("quarterly-tac")[0]) == prices_of(answer)
    assert "Filled 24 of 24 prices" in review
