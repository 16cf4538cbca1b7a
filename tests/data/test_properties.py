"""Seeded property tests of the parsers and of what must hold for any bill."""

from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from made_up import ORIGINAL
from tariff_archive.archive import load_archive
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.quantities import evaluate
from tariff_archive.billing.request import Request
from tariff_archive.model.dates import parse_day
from tariff_archive.model.formula import parse_formula
from tariff_archive.model.price import MEASURES, TIMES, parse_price

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
figures = st.decimals(-(10**9), 10**9, places=6)
amounts = st.decimals(0, 10**6, places=3)
formulas = st.recursive(
    st.sampled_from([("kw", Fraction(7, 2)), ("0.85", Fraction(17, 20)), ("150", Fraction(150))]),
    lambda inner: st.one_of(
        st.builds(lambda a, b: (f"({a[0]} + {b[0]})", a[1] + b[1]), inner, inner),
        st.builds(lambda a, b: (f"({a[0]} - {b[0]})", a[1] - b[1]), inner, inner),
        st.builds(lambda a, b: (f"{a[0]} * {b[0]}", a[1] * b[1]), inner, inner),
        st.builds(lambda a, b: (f"max({a[0]}, {b[0]})", max(a[1], b[1])), inner, inner),
        st.builds(lambda a, b: (f"above({a[0]}, {b[0]})", max(a[1] - b[1], 0)), inner, inner),
    ),
    max_leaves=12,
)


@seeded
@given(figures, st.sampled_from("$¢"), st.sampled_from(MEASURES), st.sampled_from(TIMES), st.booleans())
def test_a_price_keeps_its_digits_and_its_value(figure, currency, measure, time, grouped):
    digits = f"{figure:,f}" if grouped else f"{figure:f}"
    price = parse_price(f"{digits} {currency}/{measure}/{time}")
    assert (price.digits, price.unit.measure, price.unit.time) == (digits, measure, time)
    assert price.value == (figure if currency == "$" else figure / 100)


@seeded
@given(formulas)
def test_a_formula_is_worked_out_exactly(case):
    text, expected = case
    assert evaluate(parse_formula(text).tree, {"kw": Fraction(7, 2)}.get) == expected


@seeded
@given(st.dates(date(1900, 1, 1), date(2199, 12, 31)))
def test_only_the_iso_order_of_a_date_is_read(day):
    assert parse_day(f" {day} ") == day
    for other in ("%d/%m/%Y", "%m-%d-%Y", "%Y%m%d", "%G-W%V-%u"):
        with pytest.raises(ValueError, match="YYYY-MM-DD"):
            parse_day(day.strftime(other))


@pytest.mark.parametrize("parse", [parse_price, parse_formula, parse_day])
@seeded
@given(text=st.text() | st.text("0123456789.,-$¢%/()*+ kWhday_e"))
def test_any_text_is_either_read_or_refused_with_a_message(parse, text):
    try:
        outcome = str(parse(text))
    except ValueError as error:
        outcome = str(error)
    assert outcome


@pytest.fixture(scope="module")
def plans():
    archive = load_archive(ORIGINAL)
    return [plan_rate(archive, version) for version in archive.histories["prairie/rates/r1/"]]


@seeded
@given(st.dates(date(2030, 1, 1), date(2031, 9, 30)), st.integers(0, 90), amounts, amounts, amounts)
def test_what_holds_for_any_bill(plans, start, more_days, kwh, extra_kwh, kw):
    def priced(energy):
        until = start + timedelta(more_days)
        request = Request(str(start), str(until), {"kwh": str(energy), "kw": str(kw)}, place="elm")
        return evaluate_bill(plans, request, {"elm": "Elm"})

    result = priced(kwh)
    assert Decimal(result.total) == sum(Decimal(line.amount) for line in result.lines)
    assert result.complete == (not result.missing)
    assert (
        sum(int(line.quantity) for line in result.lines if line.id == "distribution-service") == more_days + 1
    )
    spread = sum(Decimal(line.quantity) for line in result.lines if line.id == "distribution-energy")
    assert abs(spread - kwh) < Decimal("1e-9")
    assert Decimal(priced(kwh + extra_kwh).total) >= Decimal(result.total)
    for line in (line for line in result.lines if line.id in ("distribution-demand", "town-fee")):
        exact = Decimal(line.quantity) * Decimal(line.price)
        assert Decimal(line.amount) == exact.quantize(Decimal("0.01"), ROUND_HALF_UP)
