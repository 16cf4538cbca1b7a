"""`show` prints one rate on one day."""

import pytest

from made_up import TARIFF


def lines(ran):
    assert ran.status == 0, ran.err
    return [" ".join(line.split()) for line in ran.out.splitlines()]


def test_a_rate_with_its_rules_status_and_source(data, run):
    assert {
        "Prairie Power: R1 Home Service",
        "Held for January 1, 2030 to December 31, 2030",
        "Status Final",
        "Source Decision 2030-001, Schedule R1",
        "Service Charge $0.50/day",
        "Wires Charge 3.00¢/kWh",
        "Billing demand (kW) is the greatest of",
        "Town Fee Depends on the place",
        "Own Meter Credit (--option own-meter)",
    } <= set(lines(run("show prairie R1 --on 2030-02-01")))
    assert "Service Charge $0.60/day" in lines(run("show prairie r1"))


@pytest.mark.parametrize(
    ("day", "price"),
    [("03-31", "1.00¢/kWh"), ("04-01", "-0.25¢/kWh"), ("06-30", "-0.25¢/kWh"), ("07-01", "Missing")],
)
def test_riders_are_those_of_the_day(data, run, day, price):
    data.write(
        f"{TARIFF}/riders/quarterly.2030-04-01.yaml",
        "decision: 2031-001\nuntil: 2030-06-30\nsource: {part: Q, lines: 1}\n"
        "prices: {a: {price: -0.25 ¢/kWh}}",
    )
    shown = lines(run(f"show prairie r1 --on 2030-{day}"))
    assert [line for line in shown if line.startswith("Quarterly")] == [f"Quarterly Rider {price}"]


def test_a_gap_names_the_nearest_versions(data, run):
    data.edit(f"{TARIFF}/tariff.yaml", "2030-12-31", "2030-06-30")
    ran = run("show prairie r1 --on 2030-08-01")
    assert (ran.status, ran.out) == (1, "")
    assert "January 1, 2030 to June 30, 2030 (--on 2030-01-01)" in ran.err
    assert "(--on 2031-01-01)" in ran.err


def test_a_mistyped_id_suggests_the_nearest(data, run):
    assert "Did you mean prairie?" in run("show prairei r1").err
    assert "Did you mean r1?" in run("show prairie r11").err


def test_the_rest_of_the_archive_is_not_read(data, run):
    for name in (f"{TARIFF}/terms/customer.yaml", "decisions/2031-001.yaml", "other/utility.yaml"):
        data.write(name, "broken: [")
    assert "Status Final" in lines(run("show prairie r1 --on 2030-02-01"))


def test_each_real_tariff_s_fullest_rate_shows_all_its_prices(archive, run):
    for tariff in (held for held in archive.tariffs if held.rates and not held.replaced_by):
        rate = max(tariff.rates.values(), key=lambda version: len(version.sheet.anchored_charges))
        shown = run(f"show {rate.utility} {rate.code} --on {rate.start} --tariffs", archive.root).out
        terms = [term for charge in rate.sheet.anchored_charges.values() for term in charge.terms]
        for term in terms:
            unpriced = "Missing" if term.missing else "No charge"
            assert (term.price.digits.lstrip("-") if term.price else unpriced) in shown, rate
        assert all(rate.tariff.riders[code].title in shown for code in rate.sheet.riders), rate
        assert rate.sheet.source.part in shown
