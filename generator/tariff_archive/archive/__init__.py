"""Load a tariffs folder, check it, and answer questions about it."""

import os
from datetime import date
from pathlib import Path

from tariff_archive.archive.checks import find_billing_problems, find_problems
from tariff_archive.archive.checks.periods import tariffs_are_apart
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.load import Loader, find_utility
from tariff_archive.archive.versions import AnyVersion, Tariff, Version
from tariff_archive.errors import DataError, RequestError, suggest
from tariff_archive.model.base import typed_id
from tariff_archive.resources import packaged_tariffs

__all__ = [
    "AnyVersion",
    "Archive",
    "Tariff",
    "Version",
    "check_archive",
    "find_tariffs",
    "load_archive",
    "load_rate",
]


def find_tariffs(named: Path | str | None = None) -> Path:
    """The named folder, else ./tariffs if there is one, else the copy in the package."""
    if named is not None:
        return Path(os.path.realpath(named))
    return Path("tariffs").resolve() if Path("tariffs").is_dir() else packaged_tariffs()


def load_archive(root: Path) -> Archive:
    """Every file of the folder. If any is broken, the error lists what `check_archive` would find too."""
    loader = Loader(root)
    loader.load_everything()
    if loader.problems:
        raise DataError([*loader.problems, *find_problems(loader.archive)])
    return loader.archive


def check_archive(archive: Archive) -> None:
    """Raise a DataError that lists everything that does not fit together."""
    if problems := find_problems(archive):
        raise DataError(problems)


def load_rate(root: Path, utility: str, code: str, days: tuple[date, date] | None = None) -> Archive:
    """Only one rate's versions, with the riders and options of the tariffs that touch these days."""
    loader = Loader(root)
    loader.load_places()
    utility, code = find_utility(loader, utility), typed_id(code)
    tariffs = loader.load_utility(utility)
    known = {name for tariff in tariffs for name in loader.codes(tariff, "rates")}
    code = code if code in known else code.removeprefix("rate-")
    loader.problems += tariffs_are_apart(loader.archive)
    for tariff in tariffs:
        for rate in loader.load_sheets(tariff, "rates", {code}):
            if days is None or (tariff.effective <= days[1] and days[0] <= tariff.until):
                loader.load_sheets(tariff, "riders", set(rate.sheet.riders))
                loader.load_sheets(tariff, "options", set(rate.sheet.options))
                loader.problems += find_billing_problems(loader.archive, rate)
    archive = loader.finish()
    if not archive.versions:
        raise RequestError("rate", f"{utility} has no rate {code!r} in the archive.{suggest(code, known)}")
    return archive
