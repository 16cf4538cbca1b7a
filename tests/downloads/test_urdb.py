"""What goes into a URDB file, and what is refused or listed as left out."""

import pytest

from made_up import RATE, TARIFF

FILE = "urdb/prairie/r1/2030-01-01"


def left_out(record):
    return {entry["name"]: entry for entry in record["left_out"]}


def test_a_time_of_use_rate_has_the_filings_prices_and_hours(downloads):
    record = downloads.json("urdb/enmax/d310/2026-01-01")
    assert (record["fixedchargefirstmeter"], record["fixedchargeunits"]) == (26.041806, "$/day")
    prices = [tiers[0]["rate"] for tiers in record["energyratestructure"]]
    weekday = [prices[period] for period in record["energyweekdayschedule"][0]]
    assert weekday == [0.009074] * 8 + [0.012021] * 13 + [0.009074] * 3
    assert {prices[period] for month in record["energyweekendschedule"] for period in month} == {0.009074}
    assert record["flatdemandunit"] == "kVA"
    assert "Holidays" in left_out(record)
    assert sum(entry["missing"] for entry in record["left_out"]) == 2


def test_each_electricity_rate_has_a_file_or_a_reason(live_archive, live_downloads):
    archive, downloads = live_archive, live_downloads
    entries = downloads.json("index")["urdb"]
    assert all(bool(entry["data"]) != bool(entry["why_not"]) for entry in entries)
    assert {entry["page"] for entry in entries} == {
        version.address
        for version in archive.versions
        if version.kind == "rates" and archive.utilities[version.utility].commodity == "electricity"
    }
    reasons = {entry["page"]: entry["why_not"] for entry in entries}
    assert "light fixtures" in reasons["enmax/rates/d500/2026-01-01/"]
    assert "does not say which" in reasons["epcor/rates/das-r/2001-01-01/"]


def test_the_sector_comes_from_the_class_and_not_its_id(data, export):
    assert "sector" not in export().json(FILE)
    data.edit("classes.yaml", "  household: true", "  household: true\n  sector: residential")
    assert export().json(FILE)["sector"] == "Residential"


def test_a_rider_on_a_rider_is_priced_whichever_is_listed_first(data, export):
    """10% of the 2 cents of distribution, and half as much again."""
    for code, price, base in (("pa", 10, "distribution"), ("pb", 50, "pa")):
        about = f"name: {code}\nsource: {{part: Rider {code}, lines: 1}}\nsummary: A share.\n"
        data.write(
            f"{TARIFF}/riders/{code}.yaml", f"{about}prices:\n  all: {{price: {price} %, of: [{base}]}}\n"
        )
    data.edit(RATE, "riders: [", "riders: [pb, pa, ")
    assert export().json(FILE)["energyratestructure"] == [[{"rate": 0.05, "adj": 0.003, "unit": "kWh"}]]


def test_edmontons_home_rate_has_distribution_and_transmission(live_downloads):
    """From the 2026 sheets, with Riders G and J."""
    record = live_downloads.json("urdb/epcor/das-r/2026-01-01")
    [[tier]] = record["energyratestructure"]
    assert (tier["rate"], tier["adj"]) == pytest.approx((0.01783 + 0.0405, 0.0013 - 0.00016))
    assert record["fixedchargefirstmeter"] == 0.72856
    assert any("Rider K" in entry["name"] and entry["missing"] for entry in record["left_out"])


def test_what_is_left_out_is_named(export):
    record = export().json(FILE)
    assert record["energyratestructure"] == [[{"rate": 0.05, "adj": 0, "unit": "kWh"}]]
    assert {"Quarterly Rider", "Town Fee"} < left_out(record).keys()
    assert all(name in record["basicinformationcomments"] for name in left_out(record))


@pytest.mark.parametrize(
    ("times", "tiers", "fixed"),
    [
        ("block(kw, 10, 50)", [(0, 10), (3.1, 50), (0, None)], 0.5),
        ("max(kw, 20)", [(0, 20), (3.1, None)], 2.5),
        ("min(kw, 5) + 2 * above(kw, 5)", [(3.1, 5), (6.2, None)], 0.5),
        ("first(contract_kw, kw / 2)", [(1.55, None)], 0.5),
    ],
)
def test_demand_formulas_become_tiers(data, export, times, tiers, fixed):
    """The price is 10 cents a kW a day, so $3.10 in January."""
    data.edit(RATE, "times: billing_demand", f"times: {times}")
    record = export().json(FILE)
    january = record["flatdemandstructure"][record["flatdemandmonths"][0]]
    assert [(tier["rate"], tier.get("max")) for tier in january] == tiers
    assert record["fixedchargefirstmeter"] == fixed


@pytest.mark.parametrize(
    ("size", "end", "unit"),
    [("500", 500, "kWh"), ("20 * days", 20, "kWh daily"), ("200 * billing_demand", 200, "kWh/kW")],
)
def test_energy_blocks_keep_what_they_are_sized_by(data, export, size, end, unit):
    data.edit(RATE, "price: 2.00 ¢/kWh", f"price: 2.00 ¢/kWh\n    times: min(kwh, {size})")
    assert export().json(FILE)["energyratestructure"] == [
        [{"rate": 0.05, "adj": 0, "max": end, "unit": unit}, {"rate": 0.03, "adj": 0, "unit": unit}]
    ]


@pytest.mark.parametrize(
    ("times", "reason"), [("kw * kw", "tiers cannot follow"), ("horsepower", "no field for installed motors")]
)
def test_a_charge_that_does_not_fit_means_no_file(data, export, times, reason):
    data.edit(RATE, "times: billing_demand", f"times: {times}")
    downloads = export()
    assert f"data/v1/{FILE}.json" not in downloads.files
    assert reason in downloads.json("index")["urdb"][0]["why_not"]


def test_a_ratchet_is_kept_only_if_every_demand_charge_has_it(downloads, export):
    record = export().json(FILE)
    assert (record["lookbackpercent"], record["lookbackrange"]) == (0.8, 11)
    record = downloads.json("urdb/enmax/d300/2026-01-01")
    assert "lookbackpercent" not in record
    assert "Only some demand charges" in left_out(record)["Ratchet"]["why"]


def test_a_ratchet_with_an_allowance_is_not_passed_off_as_a_plain_one(data, export):
    data.edit(RATE, "0.8 * kw_12m", "above(0.8 * kw_12m, 50)")
    record = export().json(FILE)
    assert "lookbackpercent" not in record
    assert "Ratchet" in left_out(record)
