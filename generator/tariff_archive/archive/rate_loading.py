"""Read only what bills need: one rate, or all the rates of one utility."""

from contextlib import suppress
from datetime import date
from pathlib import Path

from tariff_archive.archive.checks import find_billing_problems
from tariff_archive.archive.checks.periods import tariffs_are_apart
from tariff_archive.archive.folders import data_paths
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.load import Loader, find_utility
from tariff_archive.archive.records import read_record
from tariff_archive.archive.versions import AnyVersion, Tariff, Version
from tariff_archive.errors import DataError, RequestError, suggest
from tariff_archive.model.base import typed_id
from tariff_archive.model.catalogue import Utility
from tariff_archive.model.dates import Days, long_date
from tariff_archive.model.rate import Rate


def load_rates_of(root: Path, utility: str) -> Archive:
    """Every rate, option, rider and supply sheet of a utility, unchecked, with no places or classes."""
    loader = Loader(root)
    for tariff in loader.load_utility(utility):
        for kind in ("rates", "options", "riders", "supply"):
            loader.load_sheets(tariff, kind)
    _finish_tariffs(loader)
    return loader.finish()


def load_rate(
    root: Path, utility: str, code: str, days: Days | None = None
) -> tuple[Archive, list[Version[Rate]]]:
    """One rate's versions, oldest first, in an archive that holds enough to bill them on these days."""
    loader = Loader(root)
    loader.load_places()
    tariffs = loader.load_utility(find_utility(loader, utility))
    _finish_tariffs(loader)
    held = {tariff: loader.codes(tariff, "rates") for tariff in tariffs}
    code = find_rate_code(held, code)
    billed = _billed_tariffs([tariff for tariff in tariffs if code in held[tariff]], days)
    codes, lacking = {code}, set[str]()
    # Newest first, since a later tariff says which earlier figures it may fall back on.
    for tariff in reversed(tariffs):
        rates = _load_with_companions(
            loader, tariff, codes if codes & {*held[tariff]} else {*held[tariff][:1]}
        )
        own = [rate for rate in rates if rate.code == code]
        own += [companion for rate in own if (companion := tariff.companion(rate.code))]
        codes.update(name for rate in own for name in (rate.code, *rate.sheet.follows))
        loader.load_sheets(tariff, "supply")
        listed = {name for rate in own for name in rate.sheet.riders} if tariff in billed else set()
        riders = loader.load_sheets(tariff, "riders", listed | lacking)
        if tariff in billed:
            loader.load_sheets(tariff, "options", {name for rate in own for name in rate.sheet.options})
            lacking |= listed & {*tariff.not_held("riders")}
            lacking.update(
                name for rider in riders if _has_gaps(rider) for name in (rider.code, *rider.sheet.follows)
            )
            loader.problems += [
                problem for rate in own for problem in find_billing_problems(loader.archive, rate)
            ]
    archive = loader.finish()
    return archive, [tariff.rates[code] for tariff in tariffs if code in tariff.rates]


def readable_utilities(root: Path) -> dict[str, Utility]:
    """Another utility's broken file is no reason to refuse a bill."""
    found = {}
    for folder in data_paths(root):
        for path in (path for path in data_paths(folder) if path.stem == "utility"):
            with suppress(DataError):
                found[folder.name] = read_record(path, Utility)
    return found


def _finish_tariffs(loader: Loader) -> None:
    """A bill links to the source of an earlier figure, whose address depends on its being a decision."""
    loader.problems += tariffs_are_apart(loader.archive)
    figures = [
        (tariff, figure) for tariff in loader.archive.tariffs for figure in tariff.info.earlier_figures
    ]
    loader.load_decisions({figure.source.document or tariff.document for tariff, figure in figures})


def find_rate_code(held: dict[Tariff, list[str]], typed: str) -> str:
    """`held` gives the codes of each tariff of one utility."""
    known = {code for codes in held.values() for code in codes}
    spellings = (typed_id(typed), typed_id(typed).removeprefix("rate-"))
    if found := [code for code in spellings if code in known]:
        return found[0]
    code, utility = spellings[-1], next((tariff.utility for tariff in held), "The utility")
    for tariff in reversed(held):
        if listed := tariff.not_held("rates").get(code):
            message = f"is in the tariff of {long_date(tariff.effective)}, but no version of it is held."
            raise RequestError("rate", f"{listed.title} {message}")
    raise RequestError("rate", f"{utility} has no rate {code[:100]!r} in the archive.{suggest(code, known)}")


def _billed_tariffs(tariffs: list[Tariff], days: Days | None) -> list[Tariff]:
    """Those that touch the days, and the last before them, whose prices may be assumed to run on."""
    first, last = days or (date.min, date.max)
    touching = [tariff for tariff in tariffs if tariff.effective <= last and first <= tariff.until]
    if any(tariff.effective <= first for tariff in touching):
        return touching
    return [tariff for tariff in tariffs if tariff.until < first][-1:] + touching


def _load_with_companions(loader: Loader, tariff: Tariff, codes: set[str]) -> list[AnyVersion]:
    """Only one of a pair names the other, and searching the files' bytes is far quicker than reading them."""
    files = [path for path in data_paths(tariff.origin.path.parent / "rates") if path.is_file()]
    if any(b"billed_with" in path.read_bytes() for path in files if not path.is_symlink()):
        return loader.load_sheets(tariff, "rates")
    return loader.load_sheets(tariff, "rates", codes)


def _has_gaps(rider: AnyVersion) -> bool:
    return bool(rider.sheet.tables_not_held) or any(price.missing for price in rider.sheet.prices.values())
