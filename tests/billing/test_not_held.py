"""What is not held, default supply and last known figures. Live data is asked only for dated facts."""

import pytest

import tariff_archive
from folders import LIVE
from made_up import RATE, TARIFF
from tariff_archive.billing.samples import sample_bill

NOVEMBER = ("2026-11-01", "2026-11-30")
NEXT_YEAR = "prairie/2031-01-01"
USE = {"kwh": 100, "kw": 0}


def by_id(items, *fields):
    return {item["id"]: tuple(item[field] for field in fields) for item in items}


@pytest.fixture
def table_not_held(data):
    """The 2031 tariff lists its town fee, and does not hold it."""
    for suffix in ("yaml", "csv"):
        (data.root / NEXT_YEAR / f"riders/town-fee.{suffix}").unlink()
    listed = "not_held: {riders: {town-fee: {name: Town Fee, group: municipal}}}\n"
    data.write(f"{NEXT_YEAR}/tariff.yaml", data.read(f"{NEXT_YEAR}/tariff.yaml") + listed)


def in_2031(engines, **more):
    return engines.bill("prairie", "r1", "2031-01-01", "2031-01-10", USE, **more)


def test_a_table_that_is_not_held_is_missing_once_a_place_is_chosen(table_not_held, made_up):
    engines = made_up()
    assert in_2031(engines)["complete"]
    [missing] = in_2031(engines, place="elm")["missing"]
    assert (missing["id"], missing["reason"], missing["group"]) == ("town-fee", "not-held", "municipal")
    source = "prairie/riders/town-fee/2030-01-01/#municipal-elm"
    assert missing["earlier"] == {"printed": "12.5%", "as_of": "2030-12-31", "source": source}


def test_its_last_known_figure_is_billed_and_marked_only_when_asked_for(data, table_not_held, made_up):
    engines = made_up()
    without, assumed = in_2031(engines, place="elm"), in_2031(engines, place="elm", assume="last-known")
    [fee] = [line for line in assumed["lines"] if line["assumed"]]
    assert (fee["id"], fee["price"], fee["assumed"]) == ("town-fee", "0.125", "2030-12-31")
    assert float(fee["quantity"]) == float(without["total"])
    assert (assumed["missing"], assumed["complete"], assumed["assumed"]) == ([], False, True)
    asked = {"place": "elm", "assume": "last-known", "tariffs": data.root}
    assert tariff_archive.bill("prairie", "r1", "2031-01-01", "2031-01-10", USE, **asked).as_json() == assumed


def test_a_place_with_no_earlier_row_stays_missing(data, table_not_held, made_up):
    data.write(f"{TARIFF}/riders/town-fee.csv", "place,printed,percent\nelm,ELM,12.5\n")
    [missing] = in_2031(made_up(), place="lac-vert", assume="last-known")["missing"]
    assert missing["earlier"] is None


def test_a_missing_quarter_may_take_the_quarter_before(made_up):
    result = made_up().bill("prairie", "r1", "2030-05-01", "2030-05-10", USE, assume="last-known")
    assert by_id(result["lines"], "amount", "assumed")["quarterly"] == ("1.00", "2030-03-31")


def test_days_after_the_last_tariff_are_billed_at_its_last_day(frozen):
    """17 and 14 days at $0.769463."""
    asked = "enmax", "d100", "2026-12-15", "2027-01-14", {"kwh": 620}
    assert frozen.bill(*asked) == {"refused": "version"}
    result = frozen.bill(*asked, assume="last-known")
    service = [
        (line["amount"], line["assumed"]) for line in result["lines"] if line["id"] == "distribution-service"
    ]
    assert service == [("13.08", None), ("10.77", "2026-12-31")]
    assert (result["complete"], [used["assumed"] for used in result["versions"]]) == (False, [False, True])


def test_nothing_is_assumed_backwards_or_for_a_withdrawn_rate(frozen):
    assert frozen.bill("enmax", "d100", "2025-12-15", "2026-01-14", USE, assume="last-known") == {
        "refused": "version"
    }
    with pytest.raises(tariff_archive.RequestError, match="tariff of January 1, 2024 has no such rate"):
        frozen.library.bill(
            "fortisalberta", "24", "2024-03-01", "2024-03-31", {"kwh": 1, "kva": 5}, assume="last-known"
        )


def test_a_rate_that_is_not_held_names_its_latest_version(data):
    (data.root / NEXT_YEAR / "rates/r1.yaml").rename(data.root / NEXT_YEAR / "rates/r2.yaml")
    listed = "not_held: {rates: {r1: {name: Home Service}, r9: {name: Farm Service}}}\n"
    data.write(f"{NEXT_YEAR}/tariff.yaml", data.read(f"{NEXT_YEAR}/tariff.yaml") + listed)
    asked = "2031-02-01", "2031-02-10", USE
    with pytest.raises(
        tariff_archive.RequestError, match=r"exists, and its sheet is not held.*is 2030-01-01"
    ):
        tariff_archive.bill("prairie", "r1", *asked, tariffs=data.root)
    assert tariff_archive.bill("prairie", "r1", *asked, assume="last-known", tariffs=data.root).assumed
    with pytest.raises(tariff_archive.RequestError, match=r"Farm Service .* no version of it is held"):
        tariff_archive.bill("prairie", "r9", *asked, tariffs=data.root)


@pytest.fixture
def supplied(data):
    """Energy at 10¢ and a surcharge of 1¢ until June, and 20¢ a day all year."""
    data.write(
        f"{TARIFF}/supply/default.yaml",
        "name: Default\nretailer: Prairie Energy\nsource: {part: S, lines: 1}\nsummary: Energy.\nprices:\n"
        "  energy: {part: energy, price: 10 ¢/kWh, until: 2030-06-30}\n"
        "  green: {part: surcharge, price: 1 ¢/kWh, until: 2030-06-30}\n"
        "  fee: {part: administration, price: 0.20 $/day}\n",
    )
    data.edit(RATE, "riders: [quarterly, town-fee]", "riders: [town-fee]")


def whole_bill(engines, month, inputs=USE, **more):
    """Delivery is $5 for the days and $5 for the energy."""
    return engines.bill(
        "prairie", "r1", f"2030-{month}-01", f"2030-{month}-10", inputs, supply="default", **more
    )


def test_default_supply_joins_the_whole_total_and_not_delivery(supplied, made_up):
    result = whole_bill(made_up(), "01", prices={"gst": "5"})
    assert (result["total"], result["whole_total"], result["complete"]) == ("10.00", "24.15", True)
    assert by_id(result["extras"], "amount", "source") == {
        "energy": ("10.00", "prairie/supply/default/2030-01-01/#price-energy"),
        "energy-surcharge": ("1.00", "prairie/supply/default/2030-01-01/#price-green"),
        "retailer-fee": ("2.00", "prairie/supply/default/2030-01-01/#price-fee"),
        "gst": ("1.15", None),
    }


def test_a_plan_of_ones_own_replaces_each_part(supplied, made_up):
    engines = made_up()
    assert whole_bill(engines, "01", prices={"energy": "8"})["whole_total"] == "20.00"
    assert whole_bill(engines, "01", prices={"retailer-fee": "7"})["whole_total"] == "28.00"


def test_a_month_with_no_energy_price_is_missing_and_never_free(supplied, made_up):
    engines = made_up()
    result = whole_bill(engines, "08")
    assert (result["complete"], set(by_id(result["missing"], "group").items())) == (
        False,
        {("energy", ("extra",)), ("energy-surcharge", ("extra",))},
    )
    assumed = whole_bill(engines, "08", assume="last-known")
    assert (assumed["whole_total"], by_id(assumed["extras"], "assumed")["energy"]) == (
        "23.00",
        ("2030-06-30",),
    )


def test_exports_earn_the_default_energy_price(supplied, made_up):
    result = whole_bill(made_up(), "01", USE | {"kwh_exported": 40})
    assert (result["total"], by_id(result["extras"], "amount")["export-credit"]) == ("10.00", ("-4.00",))


def test_a_utility_with_no_supply_held_says_so(frozen):
    result = frozen.bill("enmax", "d100", *NOVEMBER, {"kwh": 600}, supply="default")
    assert {"energy", "retailer-fee"} <= set(by_id(result["missing"]))
    assert result["whole_total"] is None


def test_either_of_a_pair_of_rates_bills_both_by_their_own_ratchets(live):
    """EPCOR's 2026 DAS-MC ratchets at 85%, and SAS-MC at 90%."""
    inputs = {"kwh": 20000, "kva": 80, "kw": 80, "kva_12m": 140, "kw_12m": 140}
    first, second = (
        live.bill("epcor", code, *NOVEMBER, inputs, version="2026-01-01") for code in ("das-mc", "sas-mc")
    )
    assert first["lines"] == second["lines"]
    assert {"119", "126"} <= {demand["value"] for demand in first["quantities"]}


def test_a_sample_splits_use_by_the_rates_own_hours(live_archive):
    """Five hours of each day's 24 hold 125 of 600 kWh."""
    [version] = [
        held for held in live_archive.histories["atco-electric/rates/d13/"] if held.id == "2026-01-01"
    ]
    for use in (None, {"kwh": "600", "kwh_on_peak": "260", "kwh_off_peak": "340"}):
        assert sample_bill(live_archive, version, use).request.inputs["kwh_on_peak"] == "125"


def test_reading_one_rate_alone_gives_the_bill_of_the_whole_archive(live):
    """Its earlier figures, its partner and its supply must all be found."""
    for utility, rate, place, use in (
        ("fortisalberta", "11", "airdrie", {"kwh": "600"}),
        ("epcor", "sas-r", "edmonton", {"kwh": "600"}),
        ("enmax", "d100", "calgary", {"kwh": "600"}),
        ("atco-gas", "south-low-use", "airdrie", {"gj": "10"}),
        ("atco-gas", "south-low-use", "calgary", {"gj": "10"}),
    ):
        asked = utility, rate, "2026-09-15", "2026-10-14", use
        choices = {"place": place, "supply": "default", "assume": "last-known"}
        assert tariff_archive.bill(*asked, **choices, tariffs=LIVE).as_json() == live.bill(*asked, **choices)
