"""Lists, writes, copies and moves the many files of a site."""

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

from tariff_archive.errors import ArchiveError
from tariff_archive.site.addresses import is_plain_path


def files_in(folder: Path | str, prefix: str = "") -> Iterator[str]:
    """Paths from the folder, with forward slashes. A link counts as a file."""
    for entry in list(os.scandir(folder)):
        if entry.is_dir(follow_symlinks=False):
            yield from files_in(entry.path, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name


def write_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    """Add files to the folder. Paths come from the data, so none may leave it or replace another."""
    for path, content in files:
        if not is_plain_path(path):
            raise ArchiveError(f"{path!r} cannot be an address: use letters, digits, dots and hyphens.")
        try:
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            with (folder / path).open("xb") as file:
                file.write(content)
        except (FileExistsError, NotADirectoryError):
            raise _clash(path) from None


def move_files(source: Path, target: Path, within: str = "") -> None:
    """Merge one folder into another on the same disk. No file may replace another."""
    for entry in list((source / within).iterdir()):
        path = within + entry.name
        if not (target / path).exists():
            entry.rename(target / path)
        elif entry.is_dir() and (target / path).is_dir():
            move_files(source, target, f"{path}/")
        else:
            raise _clash(path)


def copy_folder(source: Path, target: Path, skip: re.Pattern[str] | None = None) -> None:
    # Not copytree, which keeps the modes of a read-only installation, and goes on after an error.
    target.mkdir(parents=True, exist_ok=True)
    for name in files_in(source) if source.is_dir() else ():
        if not (skip and skip.search(name)):
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source / name, target / name)


def _clash(path: str) -> ArchiveError:
    return ArchiveError(f"Two pages or files have the address {path}. Rename one.")
