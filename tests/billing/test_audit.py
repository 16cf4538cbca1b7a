"""A sheet of bills, checked in both engines."""

import random
from calendar import monthrange
from datetime import date, timedelta
from decimal import Decimal

import pytest

from folders import LIVE
from tariff_archive import RequestError, bill
from tariff_archive.billing.audit.table import audit_table
from tariff_archive.billing.results import as_json

HEADINGS = ["site", "utility", "rate", "from", "to", "billed", "kwh"]
# The worked bill of January 2026, on the first release's data.
HOME = ["Home", "enmax", "d100", "2026-01-01", "2026-01-31", "57.60", "600"]


def month(year, number):
    return [str(date(year, number, 1)), str(date(year, number, monthrange(year, number)[1]))]


def audit(engines, headings, *rows, **choices):
    """Each engine words its own errors, so only their fields are compared."""
    [found] = engines.in_node("audit", {"cells": [headings, *rows], **choices})
    own = engines.library.audit([dict(zip(headings, row, strict=True)) for row in rows], **choices)
    for theirs, ours in zip(found["rows"], own, strict=True):
        assert bool(theirs["error"]) == bool(ours.error)
        assert theirs | {"error": ours.error} == as_json(ours)
    table = [
        [float(cell) if isinstance(cell, Decimal) else cell for cell in row[:10]] for row in audit_table(own)
    ]
    assert [row[:10] for row in found["table"]] == table
    return own


def said(row, kind):
    return [remark.message for remark in row.remarks if remark.kind == kind]


def test_the_difference_is_billed_less_expected(frozen):
    rows = audit(
        frozen, HEADINGS, [*HOME[:5], "$60.00", "600"], [*HOME[:5], "(2.40)", "600 kWh"], [*HOME[:5], "", 600]
    )
    assert [(row.total, row.billed, row.difference) for row in rows] == [
        ("57.60", "60.00", "2.40"),
        ("57.60", "-2.40", "-60.00"),
        ("57.60", None, None),
    ]
    assert (rows[0].complete, rows[0].missing) == (
        False,
        ["Quarterly TAC Adjustment Rider", "Local Access Fee"],
    )


@pytest.mark.parametrize(
    ("utility", "rate", "place"),
    [
        ("FortisAlberta Inc.", "Rate 11", "St. Albert"),
        ("fortis", 11.0, "City of St Albert"),
        (" FORTISALBERTA ", "Residential Service", "st. albert, AB"),
    ],
)
def test_names_are_read_as_well_as_ids(frozen, utility, rate, place):
    headings = [
        "Site ID",
        "Distributor",
        "Rate Code",
        "Start Date",
        "End Date",
        "Municipality",
        "Energy (kWh)",
    ]
    [row] = audit(frozen, headings, ["A", utility, rate, *month(2024, 2), place, "600"])
    by_ids = frozen.bill("fortisalberta", "11", *month(2024, 2), {"kwh": 600}, place="st-albert")
    assert (row.utility, row.rate, row.total) == ("fortisalberta", "11", by_ids["total"])


@pytest.mark.parametrize(
    "days",
    [
        ("2026/1/2", "2026-01-31 00:00:00"),
        ("02/01/2026", "31/01/2026"),
        ("1/2/26", "1/31/26"),
        ("2-Jan-26", "January 31, 2026"),
        (46024, "46053"),
    ],
)
def test_dates_come_as_spreadsheets_write_them(frozen, days):
    [row] = audit(frozen, HEADINGS, [*HOME[:3], *days, *HOME[5:]])
    assert (row.start, row.until, row.error) == ("2026-01-02", "2026-01-31", None)


def test_what_has_two_readings_is_refused(frozen):
    [row] = audit(frozen, HEADINGS, [*HOME[:3], "01/02/2026", "03/02/2026", *HOME[5:]])
    assert "could be day or month first" in row.error
    rows = audit(frozen, HEADINGS, [*HOME[:5], "57,60", "600"], [*HOME[:5], "", "1,200"])
    assert [(row.billed, row.field) for row in rows] == [("57.60", None), (None, "kwh")]


def test_a_sheet_with_decimal_commas_is_read_so_throughout(frozen):
    rows = audit(frozen, HEADINGS, [*HOME[:5], "57,60", "600,000"], [*HOME[:5], "1.057,60", "600"])
    assert [row.difference for row in rows] == ["0.00", "1000.00"]


@pytest.mark.parametrize(
    ("column", "cell", "field"),
    [
        (1, "Hydro One", "utility"),
        (2, "d999", "rate"),
        (2, "", "rate"),
        (3, "2026-02-30", "from"),
        (3, "2019-01-01", "version"),
        (4, "2025-12-31", "to"),
        (5, "lots", "billed"),
        (6, "", "kwh"),
        (6, "-5", "kwh"),
    ],
)
def test_a_bad_row_stops_no_other(frozen, column, cell, field):
    bad, good = audit(frozen, HEADINGS, [*HOME[:column], cell, *HOME[column + 1 :]], HOME)
    assert (bad.row, bad.field, bad.total, bad.complete) == (2, field, None, False)
    assert (good.row, good.error, good.difference) == (3, None, "0.00")


def test_a_sheet_with_no_usable_headings_is_refused_whole(frozen):
    for headings in (HEADINGS[:4], [*HEADINGS[:6], "Usage kWh", "Total kWh"]):
        row = [*HOME, "1"][: len(headings)]
        assert frozen.in_node("audit", {"cells": [headings, row]}) == [{"refused": "file"}]
        with pytest.raises(RequestError, match=r"has no to|both mean kwh"):
            frozen.library.audit([dict(zip(headings, row, strict=True))])


def test_a_column_that_is_not_read_is_named(frozen):
    [row] = audit(frozen, [*HEADINGS, "kva12"], [*HOME, "900"])
    assert said(row, "unused") == ["These columns were not read: kva12."]


def test_ratchets_carry_within_each_site_in_date_order(frozen):
    """D300 bills 90% of the 12-month peak. The peak of a row that cannot be priced still counts."""

    def row(site, year, number, kva):
        return [site, "enmax", "d300", *month(year, number), "", "1000", kva]

    rows = [row("A", 2026, 3, 50), row("B", 2026, 2, 50), row("a", 2026, 1, 100), row("C", 2025, 3, 200)]
    rows += [row("C", 2026, 2, 50), row("C", 2026, 3, 40)]
    found = audit(frozen, [*HEADINGS, "kva"], *rows)
    assert [row.bill and row.bill.quantities[0].value for row in found] == [
        "90",
        "50",
        "100",
        None,
        "180",
        "45",
    ]
    assert "only on peaks since January 1, 2026" in said(found[0], "ratchet")[0]
    assert "not tested" in said(found[1], "ratchet")[0]


def test_a_yearly_cap_carries_within_each_site(frozen):
    """Hinton takes 14.6% of (5.137 + 4,000 x (0.168 + 0.139)) x 30 days, then only the rest of $10,000."""
    rows = [
        [site, "atco-gas", "north-high-use", *month(2013, number), "hinton", gj, 4000]
        for site, number, gj in (("A", 12, 124000), ("A", 11, 120000), ("B", 11, 120000))
    ]
    found = audit(frozen, [*HEADINGS[:5], "place", "gj", "gj_day"], *rows)
    fees = [line.amount for row in found for line in row.bill.lines if line.id == "north-a"]
    assert fees == ["4598.86", "5401.14", "5401.14"]


def test_gaps_and_overlaps_are_pointed_out(frozen):
    spans = [("01-01", "01-31"), ("02-03", "02-28"), ("02-28", "03-31"), ("04-01", "04-30")]
    rows = audit(frozen, HEADINGS, *([*HOME[:3], f"2026-{a}", f"2026-{b}", *HOME[5:]] for a, b in spans))
    assert [said(row, "gap") + said(row, "overlap") for row in rows] == [
        [],
        ["The site has no bill for February 1, 2026 to February 2, 2026."],
        ["Row 3 also bills February 28, 2026."],
        [],
    ]


def test_a_cheaper_rate_is_one_that_the_site_is_the_size_for(frozen):
    def cheaper(kwh, kw):
        [row] = audit(frozen, [*HEADINGS, "kw"], ["A", "fortisalberta", "61", *month(2024, 2), "", kwh, kw])
        return said(row, "cheaper-rate")

    on_61, on_41 = (
        Decimal(frozen.bill("fortisalberta", code, *month(2024, 2), {"kwh": 3000, "kw": 10})["total"])
        for code in ("61", "41")
    )
    [message] = cheaper(3000, 10)
    assert message.startswith("Rate 41")
    assert f"${on_61 - on_41:,} less over this bill" in message
    assert cheaper(3000, 200) == []


def test_last_known_figures_are_used_only_when_asked_for(frozen):
    row = [*HOME[:3], "2026-12-15", "2027-01-14", *HOME[5:]]
    assert audit(frozen, HEADINGS, row)[0].field == "version"
    assert audit(frozen, HEADINGS, row, assume="last-known")[0].bill.assumed


def test_the_engines_agree_on_generated_portfolios(live):
    chance = random.Random(13)
    names = [
        "kwh",
        "kwh_on_peak",
        "kw",
        "kva",
        "kw_12m",
        "kva_12m",
        "gj",
        "gj_day",
        "contract_kw",
        "fixtures",
    ]
    rows = []
    for site, plan in enumerate(plan for plans in live.plans.values() for plan in plans):
        variant, schedule = chance.choice(list(plan["rate"]["variants"].items()))
        place = chance.choice(["", *(slug for table in plan["tables"].values() for slug in table)])
        day, size = date.fromisoformat(plan["rate"]["start"]), 10 ** chance.uniform(0.5, 3.5)
        for _ in range(4):
            start = day + timedelta(chance.choice([0, 0, 0, -1, 40]))
            day = start + timedelta(chance.choice([28, 30, 31, 61]))
            figures = {
                name: round(size * chance.uniform(0.2, 1), 2) for name in names if name in schedule["inputs"]
            }
            figures |= {"kwh": round(300 * size)} if "kwh" in figures else {}
            cells = [
                figures.get(name, "") if chance.random() < (0.2 if "12m" in name else 0.98) else ""
                for name in names
            ]
            named = (
                chance.choice([plan["utility"], plan["utility_name"]]),
                chance.choice([plan["code"], plan["rate"]["title"]]),
            )
            rows.append(
                [
                    f"Site {site}",
                    *named,
                    str(start),
                    str(day - timedelta(1)),
                    f"{size:,.2f}",
                    place,
                    variant,
                    *cells,
                ]
            )
    chance.shuffle(rows)
    found = audit(live, [*HEADINGS[:6], "place", "variant", *names], *rows)
    assert sum(row.total is not None for row in found) > 0.6 * len(rows)
    kinds = {remark.kind for row in found for remark in row.remarks}
    assert kinds >= {"gap", "overlap", "cheaper-rate", "ratchet", "limit", "months"}


@pytest.mark.parametrize(
    ("utility", "rate", "place", "doubt"),
    [
        ("fortisalberta", "11", "Red Deer", "The distributor for Red Deer is red-deer."),
        ("fortisalberta", "11", "Ponoka", "Ponoka runs its own system"),
        ("atco-gas", "north-low-use", "Calgary", "No municipal table of this rate names Calgary."),
        ("atco-gas", "south-low-use", "Calgary", None),
        ("fortisalberta", "11", "Airdrie", None),
    ],
)
def test_a_place_that_is_not_served_on_the_rate_is_pointed_out(live, utility, rate, place, doubt):
    use = {"gj": 10} if "gas" in utility else {"kwh": 600}
    [row] = audit(
        live, [*HEADINGS[:5], "place", *use], ["A", utility, rate, *month(2026, 11), place, *use.values()]
    )
    assert [message.startswith(doubt) for message in said(row, "place")] == ([True] if doubt else [])
    assert said(bill(utility, rate, *month(2026, 11), use, place=place, tariffs=LIVE), "place") == said(
        row, "place"
    )
