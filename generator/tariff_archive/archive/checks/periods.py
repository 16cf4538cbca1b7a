"""No day has two prices, and no two pages share an address."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.errors import Problem
from tariff_archive.model.dates import Days, overlap
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Rider, RiderPrice
from tariff_archive.model.tables import PlaceRow

_LONGEST_TARIFF_DAYS = 5 * 366


def _span(rider: Version[Rider], price: RiderPrice) -> Days:
    return price.start or rider.effective, price.until or rider.until


def tariffs_are_apart(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        if tariff.until < tariff.effective:
            yield tariff.origin.problem(f"is before the effective date, {tariff.effective}", "until")
        elif (tariff.until - tariff.effective).days > _LONGEST_TARIFF_DAYS:
            message = f"is more than five years after the folder's date, {tariff.effective}: is one mistyped?"
            yield tariff.origin.problem(message, "until")
    for tariff, later in pairwise(held for held in archive.tariffs if not held.replaced_by):
        if tariff.utility == later.utility and later.effective <= tariff.until:
            yield tariff.origin.problem(
                f"overlaps the tariff of {later.effective}: end it the day before", "until"
            )


def _falls_in_its_tariff(amendment: AnyVersion) -> bool:
    """One that runs on from the tariff before starts early, and has a longer id than its date."""
    tariff, runs_on = amendment.tariff, amendment.id != str(amendment.effective)
    reaches = amendment.until if runs_on else amendment.effective
    return tariff.effective <= reaches and amendment.effective <= tariff.until


def dates_fit(version: AnyVersion) -> Iterator[Problem]:
    """Dates left over from a copied tariff would otherwise read as days with no charge."""
    tariff, origin = version.tariff, version.origin
    if tariff.until < tariff.effective:
        return  # Reported once, on the tariff.
    if version.amends and not _falls_in_its_tariff(version):
        yield origin.problem(f"is dated outside its tariff, which runs {tariff.effective} to {tariff.until}")
        return
    if version.until < version.effective:
        yield origin.problem(f"ends on {version.until}, before it starts on {version.effective}", "until")
        return
    if version.kind != "terms" and version.until > tariff.until:
        yield origin.problem(f"is past its tariff's last day, {tariff.until}", "until")
    for key, price in version.sheet.prices.items() if isinstance(version.sheet, Rider) else ():
        start, until = _span(version, price)
        if until < start:
            yield origin.problem(f"ends on {until}, before it starts on {start}", "prices", key)
        elif until < min(version.effective, tariff.effective) or (
            until < version.effective and not price.start
        ):
            yield origin.problem(
                f"ends on {until}, before its sheet starts on {version.effective}", "prices", key
            )


def versions_are_apart(archive: Archive) -> Iterator[Problem]:
    addresses: dict[str, AnyVersion] = {}
    for version in archive.versions:
        own = f"{version.effective}-{version.document}"
        yield from dates_fit(version)
        if version.sheet.version not in (None, own):
            yield version.origin.problem(f"must be {own}", "version")
        if (
            later := version.replacement
        ) and version.origin.path.stem != f"{version.code}.{version.effective}":
            yield version.origin.problem(f"and {later.origin.path.name} both replace one quarter: keep one")
        if addresses.setdefault(version.address, version) is not version:
            yield version.origin.problem(
                f"{version.address} is an earlier sheet's address: correct its date, or add `version: {own}`"
            )


def rider_periods_are_apart(rate: Version[Rate]) -> Iterator[Problem]:
    for code in (listed for listed in rate.sheet.riders if listed in rate.tariff.riders):
        amendments = rate.tariff.amendments(code)
        for rider in rate.tariff.rider_sheets(code):
            yield from _prices_are_apart(rate, rider)
            yield from _rows_are_apart(rate, rider)
        for first, second in combinations((sheet for sheet in amendments if _touches(sheet, rate)), 2):
            if overlap((first.start, first.until), (second.start, second.until)):
                yield second.origin.problem(
                    f"overlaps {first.origin.path.name}: end that one sooner, with until"
                )


def _touches(rider: Version[Rider], rate: Version[Rate]) -> bool:
    prices = rider.sheet.prices.values()
    return bool(rider.place_rows) or any(price.applies_to(rate.code) for price in prices)


def _prices_are_apart(rate: Version[Rate], rider: Version[Rider]) -> Iterator[Problem]:
    for variant in rate.sheet.variants or (None,):
        own = [(key, price) for key, price in rider.sheet.prices.items() if price.covers(rate.code, variant)]
        for (first, one), (second, other) in combinations(own, 2):
            if overlap(_span(rider, one), _span(rider, other)) and not (one.separate or other.separate):
                yield rider.origin.problem(f"overlaps {first} for rate {rate.code}", "prices", second)


def _rows_are_apart(rate: Version[Rate], rider: Version[Rider]) -> Iterator[Problem]:
    for key, rows in rider.place_rows.items():
        seen: dict[str, PlaceRow] = {}
        for row in rows:
            for slug in row.place if row.applies_to(rate.code) else ():
                if seen.setdefault(slug, row) is not row:
                    message = f"{slug} already has a row, on line {seen[slug].csv_line}"
                    yield rider.origin.row_problem(rider.sheet.places[key].file, row.csv_line, message)


def all_rider_periods_are_apart(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        for rate in tariff.rates.values():
            yield from rider_periods_are_apart(rate)


def supply_periods_are_apart(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        prices = [
            (sheet, key, price)
            for sheet in tariff.supply.values()
            for key, price in sheet.sheet.prices.items()
        ]
        for (sheet, first, one), (later, second, other) in combinations(prices, 2):
            if one.part == other.part and overlap(sheet.days_of(one), later.days_of(other)):
                shared = [code for code in tariff.rates if one.applies_to(code) and other.applies_to(code)]
                if shared:
                    yield later.origin.problem(f"overlaps {first} for rate {shared[0]}", "prices", second)


RULES = (tariffs_are_apart, versions_are_apart, all_rider_periods_are_apart, supply_periods_are_apart)
