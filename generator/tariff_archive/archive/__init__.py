"""Load a tariffs folder, check it, and answer questions about it."""

import os
from pathlib import Path

from tariff_archive.archive.checks import find_problems
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.load import Loader
from tariff_archive.archive.versions import AnyVersion, Tariff, Version
from tariff_archive.errors import DataError
from tariff_archive.resources import packaged_tariffs

__all__ = [
    "AnyVersion",
    "Archive",
    "Tariff",
    "Version",
    "check_archive",
    "find_tariffs",
    "load_archive",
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
