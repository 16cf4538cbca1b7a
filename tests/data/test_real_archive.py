"""The archive holds all that the filings' list names, and the code names none of it."""

import re
import subprocess
import sys

import pytest

from tariff_archive.archive import check_archive

DAS = "das-r das-sc das-mc das-tou das-toup das-cs das-dc das-dgen das-sl das-tl das-sel das-ll"
GAS = ["low-use", "mid-use", "high-use", "emergency", "unmetered-gas-light"]
REA = "rea-balancing-pool rea-base-transmission rea-quarterly-transmission"
FORTIS = "e a-1 franchise-fee balancing-pool base-transmission quarterly-transmission"
# Rates, options, riders and terms.
LISTED = {
    "altagas/2013-04-01/": (
        "1 2 3 4 6 10a 10b 10c 11 12 13 14 30",
        "",
        "a b c d e f g",
        "general-conditions service-rules retailer-rules retailer-contract producer-rules demand-contract",
    ),
    "atco-electric/2013-04-01/": (
        "d11 d21 d22 d24 d25 d26 d31 t31 d32 d33 t33 d34 d41 d44 d51 d52 d56 d61 d63",
        "f h p",
        "a b e g j s",
        "customer retailer",
    ),
    "atco-gas/2011-08-01/": ("", "", "", "access"),
    "atco-gas/2013-04-01/": (
        " ".join([*(f"{side}-{rate}" for side in ("north", "south") for rate in GAS), "south-irrigation"]),
        "",
        " ".join([*(f"north-{code}" for code in "abdeltw"), *(f"south-{code}" for code in "abdeist")]),
        "access connections",
    ),
    "epcor/2001-01-01/": (
        f"{DAS} sas-r sas-ci sas-cs sas-dc sas-pe sas-co sas-dgen",
        "unmetered",
        "franchise-fee deferral",
        "distribution incentive-plan",
    ),
    "epcor/2013-04-01/": (DAS, "unmetered", "e dg dj local-access-fee", "access connection policies"),
    "fortisalberta/2013-04-01/": (
        "11 21 23 24 26 29 31 33 38 41 44 45 61 63 65 66",
        "a c d i m",
        f"{FORTIS} distribution-adjustment",
        "customer retailer",
    ),
    "fortisalberta/2024-01-01/": (
        "11 21 22 23 26 31 33 38 41 44 45 61 62 63 65 66 rea-wire-owner",
        "a c d i m",
        f"{FORTIS} {REA}",
        "customer retailer",
    ),
    "enmax/2026-01-01/": (
        "d100 d200 d300 d310 d410 d500 d600 d700",
        "primary-credit",
        "balancing-pool quarterly-tac tac-deferral local-access-fee",
        "customer retailer",
    ),
}
GAS_2026 = "low-use mid-use high-use ultra-high-use ata producer-receipt unmetered-gas-light l t"


def _both(prefixes, codes):
    return " ".join(f"{prefix}-{code}" for prefix in prefixes.split() for code in codes.split())


# What is held, and what was only listed when these were entered.
LISTED_2026 = {
    "fortisalberta/2026-01-01/": (
        "11 21 41 44 61 62 63 65 66 rea-wire-owner a c i m "
        "base-transmission quarterly-transmission balancing-pool",
        f"22 23 26 31 33 38 45 d e a-1 franchise-fee {REA}",
    ),
    "epcor/2026-01-01/": (
        f"{_both('das sas', 'r sc mc tou toup')} e dg g j k",
        "dj local-access-fee das-cs sas-cs",
    ),
    "atco-electric/2026-01-01/": (
        "d11 d13 d21 d22 d31 t31 b g j s",
        "d23 d24 d25 d26 d32 d33 t33 d34 d41 d44 d51 d52 d56 d61 d63 f h p a",
    ),
    "atco-gas/2026-01-01/": (
        f"{_both('north south', GAS_2026)} south-irrigation south-e south-w",
        _both("north south", "a b d p"),
    ),
    "red-deer/2026-03-01/": ("61 63 64 78 81 82 83 balancing-pool transmission local-access-fee", ""),
    "lethbridge/2026-01-01/": ("991 992 994 995 996 997 998 999 1000 a b c", ""),
    "medicine-hat/2026-01-01/": ("1.1 2.1 3.1 3.3 4.1 5.1 6.1 7.0 8.0 mcaf", ""),
    "medicine-hat-gas/2026-01-01/": ("g11a mcaf", ""),
}


def test_the_archive_passes_its_own_checks(live_archive):
    check_archive(live_archive)
    assert sum(len(tariff.rates) for tariff in live_archive.tariffs) >= 115 + 67


@pytest.mark.parametrize("address", LISTED)
def test_every_listed_schedule_is_held(live_archive, address):
    tariff = next(tariff for tariff in live_archive.tariffs if tariff.address == address)
    for kind, codes in zip(("rates", "options", "riders", "terms"), LISTED[address], strict=True):
        assert set(codes.split()) <= set(tariff.sheets(kind))
    assert "service-charges" in tariff.fees


@pytest.mark.parametrize("address", LISTED_2026)
def test_every_2026_sheet_is_held_or_listed_as_not_held(live_archive, address):
    tariff = next(tariff for tariff in live_archive.tariffs if tariff.address == address)
    held, lacking = ({*codes.split()} for codes in LISTED_2026[address])
    kinds = ("rates", "options", "riders")
    assert held <= {code for kind in kinds for code in tariff.sheets(kind)}
    assert all(
        any(code in (*tariff.sheets(kind), *tariff.not_held(kind)) for kind in kinds) for code in lacking
    )
    assert tariff.supply


def test_no_utility_rate_or_home_city_is_named_in_code(live_archive, root):
    names = {
        name
        for key, utility in live_archive.utilities.items()
        for name in (key, *utility.home, *utility.aliases[:1])
    }
    names |= {code for tariff in live_archive.tariffs for code in tariff.rates if not code[0].isdigit()}
    named = re.compile(rf"\b({'|'.join(map(re.escape, names))})\b", re.IGNORECASE)
    files = [
        *root.glob("generator/**/*.py"),
        *root.glob("site_src/scripts/**/*.js"),
        *root.glob("site_src/**/*.j2"),
    ]
    texts = {file: file.read_text(encoding="utf-8").replace("America/Edmonton", "") for file in files}
    assert len(files) > 50
    assert [(file.name, found[0]) for file, text in texts.items() if (found := named.search(text))] == []


def test_no_sentence_is_copied_from_a_filing(root, shared):
    if not (root / ".git").exists():
        pytest.skip("needs a git checkout to list the project's files")
    found = subprocess.run([sys.executable, shared / "copied-text"], cwd=root, capture_output=True, text=True)
    assert found.stdout == "0 copied passages\n"
