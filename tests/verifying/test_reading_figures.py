"""How printed figures are read."""

import pytest

from tariff_archive.filings.amounts import mend_scan, read_amounts
from tariff_archive.filings.number_words import in_digits


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("$ 0.256/Day/GJ", "0.256 $/GJ/day"),
        ("24.31 ¢/kV.A/day", "24.31 ¢/kVA/day"),
        ("$0.03640 per Minimum kW per day", "0.03640 $/kW/day"),
        ("$0.08 per site per day", "0.08 $/day"),
        ("(0.0078) ¢/Watt-day", "-0.0078 ¢/W/day"),
        ("(0.0682) $/kW-day", "-0.0682 $/kW/day"),
        ("($0.018) /kW-day", "-0.018 $/kW/day"),
        ("$(7,507)", "-7507 $"),
        ("-$6.662 /day", "-6.662 $/day"),
        ("a maximum of - $ 250,000", "-250000 $"),
        ("Residential - $90.00", "90.00 $"),
        ("ten percent (10%)", "10 %"),
        ("($122.00 minimum)", "122.00 $"),
        ("19.65% credit", "-19.65 %"),
        ("No credit is due. The fee is $5.", "5 $"),
        ("2.64 per cent", "2.64 %"),
        ("3 .8 0 %", "3.80 %"),
    ],
)
def test_a_figure_is_read_with_its_sign_currency_and_unit(printed, read):
    assert list(map(str, read_amounts(mend_scan(printed)))) == [read]


@pytest.mark.parametrize(
    ("spelt", "digits"),
    [
        ("Twenty-one days", "21 days"),
        ("one hundred and eighty days", "180 days"),
        ("the fifteenth or twentieth day", "the 15 or 20 day"),
        ("two million five hundred thousand dollars", "2500000 dollars"),
        ("someone often", "someone often"),
    ],
)
def test_numbers_in_words_become_digits(spelt, digits):
    assert in_digits(spelt) == digits
