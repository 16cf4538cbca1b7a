"""Long spans, chosen versions, untested ratchets, limits and rate impacts."""

from decimal import Decimal

import pytest

from made_up import RATE
from tariff_archive import RequestError


def said(result, kind):
    return [remark for remark in result["remarks"] if remark["kind"] == kind]


def test_a_monthly_block_is_given_once_for_each_month(frozen):
    """Each month: 1,000 kWh at 26.41¢, 1,000 at 8.69¢, and 2,000 at 0.82¢, -0.579¢ and 0.840¢."""
    result = frozen.bill("atco-electric", "d22", "2013-04-01", "2013-06-30", {"kwh": 6000, "kw": 20})
    assert (result["total"], len(result["lines"])) == ("1117.86", 5)
    assert "split into 3 months" in said(result, "months")[0]["message"]


@pytest.mark.parametrize(
    ("until", "block"), [("2013-05-29", "1000"), ("2013-05-30", "2000"), ("2013-07-14", "3000")]
)
def test_months_are_counted_from_the_first_day(frozen, until, block):
    result = frozen.bill("atco-electric", "d22", "2013-04-15", until, {"kwh": 60000, "kw": 20})
    assert result["lines"][0]["quantity"] == block


def test_a_rule_for_summer_periods_holds_in_the_summer_months_of_a_long_span(frozen):
    """A summer period's highest day is halved: 61 days at 50 GJ, then 61 at 100."""
    result = frozen.bill(
        "atco-gas", "north-high-use", "2013-09-01", "2013-12-31", {"gj": 8000, "gj_day": 100}
    )
    assert [(demand["value"], demand["to"]) for demand in result["quantities"]] == [
        ("50", "2013-10-31"),
        ("100", "2013-12-31"),
    ]
    assert [line["quantity"] for line in result["lines"] if line["id"] == "distribution-demand"] == ["9150"]


def test_a_minimum_is_met_month_by_month(data, made_up):
    """The energy is all used in January, so February pays its minimum of $10."""
    minimum = "  least: {name: Minimum, price: 10 $/month, tops_up: [distribution-energy]}\n"
    data.edit(RATE, "transmission:\n", f"{minimum}transmission:\n")
    daily = {"kwh": ["2000"] + ["0"] * 58}
    result = made_up().bill("prairie", "r1", "2030-01-01", "2030-02-28", {"kwh": 2000, "kw": 0}, daily=daily)
    assert [(line["from"], line["amount"]) for line in result["lines"] if line["name"] == "Minimum"] == [
        ("2030-02-01", "10.00")
    ]


@pytest.mark.parametrize(
    ("rate", "inputs"),
    [
        ("11", {"kwh": 1800}),
        ("41", {"kwh": 9000, "kw": 10}),
        ("66", {"kwh": 900, "opportunity_kw": 50, "opportunity_days": 8}),
    ],
)
def test_a_span_is_not_split_where_no_rule_works_by_period(frozen, rate, inputs):
    """Rate 41's block is stated for each day, and Rate 66's days of use are those of the whole span."""
    assert said(frozen.bill("fortisalberta", rate, "2013-04-01", "2013-06-30", inputs), "months") == []


def test_a_version_may_be_any_held_day_whose_riders_then_apply(made_up):
    """The quarterly rider is priced until March 31."""
    engines = made_up()

    def on(version, start="2035-06-01", until="2035-06-10"):
        return engines.bill("prairie", "r1", start, until, {"kwh": 100, "kw": 0}, version=version)

    assert (on("2030-02-14")["total"], on("2030-02-14")["versions"][0]["riders_of"]) == (
        "11.00",
        "2030-02-14",
    )
    assert [charge["id"] for charge in on("2030-04-01")["missing"]] == ["quarterly"]
    assert on("2030-02-14", "2030-06-01", "2030-06-10")["total"] == "11.00"
    assert on("2029-12-31") == {"refused": "version"}


def test_a_ratchet_with_no_earlier_peak_is_said_to_be_untested(frozen):
    def remarks(**inputs):
        return said(
            frozen.bill(
                "fortisalberta", "61", "2024-02-01", "2024-02-29", {"kwh": 50000, "kw": 200, **inputs}
            ),
            "ratchet",
        )

    [untested] = remarks()
    assert (untested["field"], "not tested" in untested["message"]) == ("kw_12m", True)
    assert remarks(kw_12m=400) == remarks(kw_12m=0, kva=210) == []
    assert said(frozen.bill("fortisalberta", "11", "2024-02-01", "2024-02-29", {"kwh": 600}), "ratchet") == []


def test_a_peak_within_twelve_months_is_also_within_twenty_four(data, made_up):
    data.edit(RATE, "0.8 * kw_12m", "0.8 * kw_24m")
    result = made_up().bill("prairie", "r1", "2030-01-01", "2030-01-10", {"kwh": 1, "kw": 1, "kw_12m": 10})
    assert result["quantities"][0]["value"] == "8"


@pytest.mark.parametrize(
    ("asked", "fields"),
    [
        (("atco-electric", "d22", {"kwh": 1, "kw": 50}), []),
        (("atco-electric", "d22", {"kwh": 1, "kw": "50.1"}), ["kw"]),
        (("atco-gas", "north-low-use", {"gj": 100}), []),
        (("atco-gas", "north-low-use", {"gj": 101}), ["gj"]),
        (("atco-gas", "north-high-use", {"gj": 600, "gj_day": 30}), ["gj"]),
    ],
)
def test_use_outside_a_rates_limits_gets_a_warning(frozen, asked, fields):
    """D22 is for up to 50 kW. Low Use is for up to 1,200 GJ a year, and High Use for over 8,000."""
    result = frozen.bill(*asked[:2], "2013-06-01", "2013-06-30", asked[2])
    assert [remark["field"] for remark in said(result, "limit")] == fields
    assert all(remark["message"] in result["notes"] for remark in result["remarks"])


def impact(engines, utility, rate, levels, **asked):
    [found] = engines.in_node("impact", {"utility": utility, "rate": rate, "levels": levels, **asked})
    assert found == engines.library.rate_impact(utility, rate, levels, **asked).as_json()
    return found


def figures(found):
    return [(row["before"], row["after"], row["difference"], row["percent"]) for row in found["rows"]]


def test_the_impact_of_proposed_prices(made_up):
    """30 days at 50¢, then 60¢. Energy is 6¢ with its rider, and Elm adds 12.5% of all but the rider."""
    levels = [{"kwh": "0", "kw": "0"}, {"kwh": "1000", "kw": "0"}]
    asked = {"before": "2030-01-01", "prices": {"distribution-service": "0.60"}}
    engines = made_up()
    assert figures(impact(engines, "prairie", "r1", levels, **asked)) == [
        ("15.00", "18.00", "3.00", "20.00"),
        ("75.00", "78.00", "3.00", "4.00"),
    ]
    assert figures(impact(engines, "prairie", "r1", levels[1:], **asked, place="elm")) == [
        ("83.13", "86.50", "3.37", "4.05")
    ]
    with pytest.raises(RequestError, match="second version, or proposed prices"):
        engines.library.rate_impact("prairie", "r1", levels, before="2030-01-01")


def test_what_one_version_lacks_is_left_out_of_both(frozen):
    """FortisAlberta's quarterly rider is priced in April 2013, and blank in 2024."""
    found = impact(frozen, "fortisalberta", "11", [{"kwh": "600"}], before="2013-04-01", after="2024-01-01")
    [row] = found["rows"]
    [rider] = [line for line in row["before_bill"]["lines"] if line["id"] == "quarterly-transmission"]
    assert Decimal(row["before"]) == Decimal(row["before_bill"]["total"]) - Decimal(rider["amount"])
    assert (row["after"], found["left_out"]) == (row["after_bill"]["total"], [rider["name"]])


def test_a_group_that_one_version_lacks_under_another_name_is_left_out_whole(live):
    """EPCOR's 2013 transmission is not held. 2026's distribution is $21.86 and $10.70."""
    found = impact(live, "epcor", "das-r", [{"kwh": "600"}], before="2013-04-01", after="2026-11-01")
    # 2026's riders are those of its transmission rate, so they go with it.
    assert (found["rows"][0]["before"], found["rows"][0]["after"]) == ("18.79", "32.56")
    assert found["left_out"] == ["Transmission charges", "Riders", "Rider LAF Local Access Fee"]
