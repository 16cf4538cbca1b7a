"""What a tariff says that it lacks, and the rates that it bills together, fit what it holds."""

from collections.abc import Iterator

from tariff_archive.archive.checks.names import unknown_names
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.errors import Problem
from tariff_archive.model.rate import Rate


def gaps_are_gaps(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        origin, info = tariff.origin, tariff.info
        for kind, listed in info.not_held.items():
            for code, sheet in listed.items():
                keys = ("not_held", kind, code)
                yield from unknown_names(archive, origin, keys, "place", [sheet.place], archive.places)
                if code in tariff.sheets(kind):
                    yield origin.problem(f"is held, in {kind}/: take it off this list", *keys)
        for n, figure in enumerate(info.earlier_figures):
            at = ("earlier_figures", n)
            yield from unknown_names(
                archive, origin, at, "rider", [figure.rider, figure.plus], tariff.rider_codes
            )
            yield from unknown_names(archive, origin, at, "place", [figure.place], archive.places)
        yield from unknown_names(
            archive, origin, ("input_seasons",), "input", info.input_seasons, tariff.inputs
        )


def _fits_its_companion(archive: Archive, rate: Version[Rate]) -> Iterator[Problem]:
    rates, code, keys = rate.tariff.rates, rate.sheet.billed_with, ("billed_with",)
    yield from unknown_names(archive, rate.origin, keys, "rate", [code], rates)
    if code not in rates:
        return
    own, other = rate.sheet, rates[code].sheet
    if other.billed_with or sum(sheet.sheet.billed_with == code for sheet in rates.values()) > 1:
        yield rate.origin.problem(
            f"rates are billed in pairs, named on one side: {code} is in another", *keys
        )
    if own.variants or other.variants:
        yield rate.origin.problem("rates with variants cannot be billed together", *keys)
    for field in ("charges", "quantities", "factors"):
        for name in getattr(own, field).keys() & getattr(other, field).keys():
            yield rate.origin.problem(f"rate {code} also has {name}: rename one of the two", *keys)


def companions_fit(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        for rate in tariff.rates.values():
            yield from _fits_its_companion(archive, rate)


RULES = (gaps_are_gaps, companions_fit)
