"""The filings' own worked figures and printed totals, compared before any rounding to cents."""

from decimal import ROUND_HALF_UP, Decimal

import pytest

from tariff_archive import bill

DAY = "2001-06-01"
FORECAST_POOL_PRICE = "48.61"
SYSTEM_ACCESS = ("transmission-demand", "transmission-energy", "transmission-pool-price")


def as_printed(value, printed):
    return str(value.quantize(Decimal(printed), ROUND_HALF_UP))


def one_day(root, rate, **use):
    return bill("epcor", rate, DAY, DAY, use, tariffs=root / "tariffs")


# Bylaw 12367, Schedule 2, Appendix A: demand, energy and pool price charges, then their sub-total.
@pytest.mark.parametrize(
    ("rate", "kw", "kwh", "on_peak", "printed"),
    [
        ("sas-r", "2.76", "20", "8.81", ["0.067", "0.038", "0.016", "0.121"]),
        ("sas-ci", "500", "6250", "2875", ["15.50", "12.00", "5.31", "32.81"]),
        ("sas-dc", "15000", "324000", "108000", ["732", "622", "199", "1554"]),
    ],
)
def test_one_day_of_system_access_matches_the_bylaw(root, rate, kw, kwh, on_peak, printed):
    day = one_day(root, rate, kw=kw, kwh=kwh, kwh_on_peak=on_peak, pool_price=FORECAST_POOL_PRICE)
    assert tuple(line.id for line in day.lines) == SYSTEM_ACCESS
    amounts = [Decimal(line.quantity) * Decimal(line.price) for line in day.lines]
    assert list(map(as_printed, [*amounts, sum(amounts)], printed)) == printed


@pytest.mark.parametrize(("kva", "printed"), [("1250", ["266"]), ("1111", [])])
def test_only_kvar_beyond_a_90_percent_power_factor_are_charged(root, kva, printed):
    day = one_day(root, "das-toup", kw="1000", kva=kva, kwh_on_peak="9000", kwh_off_peak="9000")
    charged = [Decimal(line.quantity) for line in day.lines if line.id == "distribution-power-factor"]
    assert [as_printed(kvar, "1") for kvar in charged] == printed


def tariff_of(archive, utility, effective):
    (tariff,) = (held for held in archive.tariffs_of(utility) if held.id == effective)
    return tariff


def printed_totals(tariff):
    """Each total with the prices that it sums, which a variant may take from its rate."""
    for code, rate in tariff.rates.items():
        for variant in (None, *rate.sheet.variants):
            pricing = rate.sheet.pricing(variant)
            for total in pricing.totals:
                yield f"{code} {variant or ''}", total.price, [pricing.charges[key].price for key in total.of]


@pytest.mark.parametrize(("utility", "at_least"), [("atco-electric", 68), ("fortisalberta", 37)])
def test_every_printed_total_of_2013_is_the_sum_of_its_components(archive, utility, at_least):
    totals = list(printed_totals(tariff_of(archive, utility, "2013-04-01")))
    wrong = [
        f"{where}: {total}"
        for where, total, parts in totals
        if sum(part.value for part in parts) != total.value
        or any(part.unit.per != total.unit.per for part in parts)
    ]
    assert wrong == []
    assert len(totals) >= at_least


def kw_and_kva_prices(tariff):
    for version in (*tariff.rates.values(), *tariff.options.values()):
        for anchor, charge in version.sheet.anchored_charges.items():
            prices = {term.price.unit.measure: term.price for term in charge.terms if term.price}
            if {"kW", "kVA"} <= prices.keys():
                yield f"{version.code} {anchor}", prices["kW"], prices["kVA"]


def test_every_kva_price_of_2024_is_nine_tenths_of_its_kw_price(archive):
    pairs = list(kw_and_kva_prices(tariff_of(archive, "fortisalberta", "2024-01-01")))
    wrong = [
        f"{where}: {kw} and {kva}"
        for where, kw, kva in pairs
        if kva.unit.currency != kw.unit.currency
        or as_printed(kw.figure * Decimal("0.9"), kva.figure) != str(kva.figure)
    ]
    assert wrong == []
    assert len(pairs) >= 17
