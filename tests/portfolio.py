"""A made-up portfolio of sites with a year of bills each. A benchmark uses it too."""

import random
from calendar import monthrange

YEAR = 2026
HEADINGS = [
    "site",
    "utility",
    "rate",
    "from",
    "to",
    "place",
    "kwh",
    "kwh_on_peak",
    "kw",
    "kva",
    "gj",
    "gj_day",
    "billed",
]
# Utility, rate, place and a usual month's figures.
KINDS = [
    ("enmax", "d100", "calgary", {"kwh": 600}),
    ("enmax", "d300", "calgary", {"kwh": 20000, "kva": 80}),
    ("enmax", "d310", "calgary", {"kwh": 150000, "kwh_on_peak": 60000, "kva": 450}),
    ("fortisalberta", "41", "airdrie", {"kwh": 8000, "kw": 25}),
    ("fortisalberta", "61", "airdrie", {"kwh": 120000, "kw": 350, "kva": 380}),
    ("epcor", "das-mc", "edmonton", {"kwh": 25000, "kw": 80, "kva": 90}),
    ("atco-electric", "d21", "grande-prairie", {"kwh": 6000, "kw": 20}),
    ("atco-gas", "south-high-use", "calgary", {"gj": 2500, "gj_day": 120}),
]


def portfolio_rows(sites):
    """Nothing is billed yet."""
    chance = random.Random(YEAR)
    for site in range(sites):
        utility, rate, place, usual = KINDS[site % len(KINDS)]
        for month in range(1, 13):
            days = f"{YEAR}-{month:02}-01", f"{YEAR}-{month:02}-{monthrange(YEAR, month)[1]}"
            size = chance.uniform(0.6, 1.2)
            figures = [f"{usual[name] * size:.1f}" if name in usual else "" for name in HEADINGS[6:]]
            yield [f"Site {site + 1}", utility, rate, *days, place, *figures]


def as_csv(rows):
    return "\n".join(",".join(row) for row in [HEADINGS, *rows])


def portfolio_csv(sites):
    return as_csv(portfolio_rows(sites))
