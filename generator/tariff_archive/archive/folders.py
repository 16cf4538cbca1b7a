"""Which files of a folder are data, and in what order."""

import re
from pathlib import Path

# Hidden files, editors' backups and the lock that Excel keeps beside an open file, then some by name.
_NOT_DATA = re.compile(
    r"\..*|.*~|~\$.*|readme\.md|(?:addresses|verified)\.txt|thumbs\.db|desktop\.ini", re.IGNORECASE
)


def data_paths(folder: Path) -> list[Path]:
    """Its files and folders, with rate 2 before rate 10. A link to a folder has none."""
    paths = folder.iterdir() if folder.is_dir() and not folder.is_symlink() else iter(())
    return sorted((path for path in paths if not _NOT_DATA.fullmatch(path.name)), key=_natural_order)


def _natural_order(path: Path) -> tuple[list[str], str]:
    parts = re.split("([0-9]+)", path.stem)
    return [part.zfill(12) if part.isdigit() else part for part in parts], path.suffix


def definitions_file(terms: Path) -> Path:
    """The table of a terms document's defined terms, which it may not have."""
    return terms.with_suffix(".definitions.csv")
