"""Real documents, changed as a next edition might change them. A price is right, or it is left."""

import re

import pytest
from fpdf import FPDF

from replays import copy_before, fill, prices_of

RED_DEER = "red-deer-distribution-tariff-2026-03-01"
RED_DEER_PAGE = "red-deer-delivery-rates-page-2026-03-01"
RED_DEER_SUPPLY = "red-deer-regulated-rate-tariff-2026-03-01"


@pytest.fixture
def edition(shared, tmp_path):
    """Writes a document a year on, under next year's name. `changes` maps patterns to their new text."""

    def write(name, changes=()):
        text = (shared / f"filings/2026/{name}.txt").read_text(encoding="utf-8").replace("2026", "2027")
        for pattern, new in dict(changes).items():
            text, count = re.subn(pattern, new, text)
            assert count, pattern
        path = tmp_path / f"{name.replace('2026', '2027')}.txt"
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def drafted(snapshot_tariffs, tmp_path):
    def draft(utility, *files):
        return fill(copy_before(snapshot_tariffs, tmp_path, utility, "2027"), utility, "2027-01-01", files)

    return draft


def filled(version):
    return [str(price) for price in prices_of(version).values() if not price.unconfirmed]


def supply_of(tariff):
    prices = tariff.sheets("supply")["default"].sheet.prices
    return {key: str(own.price) for key, own in prices.items() if own.price and not own.price.unconfirmed}


def test_groups_whose_columns_changed_places_are_left(edition, drafted):
    swap = {"Unit System Distribution": "Unit Distribution System", r"(?m)(\d\.\d+) (\d\.\d+)$": r"\2 \1"}
    tariff, review = drafted("red-deer", edition(RED_DEER, swap))
    assert filled(tariff.rates["61"]) == []
    assert "headed in another order. Candidates: 0.5228 $/day on page 2; 0.6949 $/day" in review


def test_peak_and_off_peak_columns_that_changed_places_are_left(edition, drafted):
    swap = {
        "On Peak Off Peak": "Off Peak On Peak",
        r"(8\.53|16\.10|24\.63)( ¢/kW\.h )(\S+)": r"\3\2\1",
    }
    tariff, _ = drafted("atco-electric", edition("atco-electric-price-schedules-2026-01-01", swap))
    assert filled(tariff.rates["d13"]) == ["141.25¢/day", "26.98¢/day", "$1.6823/day"]


@pytest.mark.parametrize(
    ("changes", "prices"),
    [
        ({"0.0024 0.0024 0.0024 0.0024": "0.0011 0.0012 0.0013 0.0014"}, [f"$0.001{n}/kWh" for n in "1234"]),
        ({"2027\tQ1.*": ""}, []),
        ({"2027\tQ1": "2026\tQ1"}, []),
    ],
    ids=["this year's row", "only an old row", "a page not yet updated"],
)
def test_a_rider_is_never_filled_from_another_year_s_row(edition, drafted, changes, prices):
    tariff, _ = drafted("red-deer", edition(RED_DEER), edition(RED_DEER_PAGE, changes))
    assert filled(tariff.riders["transmission"]) == prices


def test_a_default_price_is_not_taken_from_a_page_that_only_mentions_its_rate(edition, drafted):
    changes = {r"(?s)\f[^\f]*RATE RATE 64[^\f]*": "", r"(?s)(RATE RATE 63.*?)0\.3035": r"\g<1>0.4000"}
    tariff, review = drafted("red-deer", edition(RED_DEER), edition(RED_DEER_SUPPLY, changes))
    assert supply_of(tariff) == {
        "administration-61": "$0.3035/day",
        "administration-63": "$0.4000/day",
        "administration-78": "$0.3035/day",
    }
    assert tariff.sheets("supply")["default"].sheet.source.pages == ((2, 4),)
    assert "supply/default: Rate 64: It was not found" in review


def test_without_the_retailer_s_documents_its_sheet_is_named_once(edition, drafted):
    _, review = drafted("atco-electric", edition("atco-electric-price-schedules-2026-01-01"))
    assert review.count("supply/default") == 2  # As created, and as not found.
    assert "printed elsewhere (1)\n    supply/default\n" in review


def test_a_retailer_s_web_page_fills_the_months_that_it_has(edition, drafted):
    name = "direct-energy-regulated-gas-residential-page-2026-10-01"
    tariff, _ = drafted("atco-gas", edition(name, {"26-Oct": "27-Feb\t2.900\n27-Jan\t3.100\n26-Oct"}))
    assert supply_of(tariff) == {
        "gas-jan": "$3.100/GJ",
        "gas-feb": "$2.900/GJ",
        "administration": "$0.371/day",
    }


def test_a_table_of_one_page_needs_no_form_feed(edition, drafted):
    table = edition("lethbridge-rate-table-2026-01-01", {"0.2203": "0.2300"})
    tariff, review = drafted(
        "lethbridge", edition("lethbridge-bylaw-6364-distribution-tariff-2026-01-01"), table
    )
    assert filled(tariff.rates["999"]) == ["$0.2300/kWh", "$1.00000/day", "$0.0582/kWh"]
    # The riders and the default price were not given, and count as left.
    assert "Filled 45 of 52 prices" in review


def test_a_rate_s_column_with_two_figures_is_left(edition, drafted):
    table = edition("lethbridge-rate-table-2026-01-01", {r"\$ 36\.0000": "$ 36.0000 $ 38.0000"})
    tariff, _ = drafted("lethbridge", table)
    assert "$36.0000/day" not in filled(tariff.rates["1000"])


def test_a_ruled_table_s_rows_take_their_group_from_the_heading_over_it(edition, drafted, tmp_path):
    text = edition("fortisalberta-rates-options-riders-2026-10-01").read_text(encoding="utf-8")
    page = next(page for page in text.split("\f") if "RATE 41: SMALL GENERAL SERVICE" in page)
    pdf = FPDF()
    pdf.set_font("times", size=8)
    pdf.add_page()
    for line in page.encode("latin-1", "replace").decode("latin-1").split("\n"):
        label, *cells = re.split(r" (?=\$)", line)
        pdf.cell(110, 4, label, border=bool(cells))
        for cell in cells:
            pdf.cell(40, 4, cell, border=True, align="R")
        pdf.ln()
    pdf.output(tmp_path / "book.pdf")
    tariff, _ = drafted("fortisalberta", tmp_path / "book.pdf")
    assert sorted(re.findall(r"\d\.\d{6,}", " ".join(filled(tariff.rates["41"])))) == sorted(
        re.findall(r"\$(\d\.\d{6,})", page)
    )
