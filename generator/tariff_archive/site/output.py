"""Replaces the output folder with a finished site, whole or not at all."""

import os
import tempfile
from pathlib import Path

from tariff_archive.errors import ArchiveError
from tariff_archive.site.files import copy_folder, files_in

MARKER = ".tariff-archive-site"
_MARKER_HEADING = "`tariff-archive build` made the files below, and replaces them on the next build."
_LITTER = {MARKER, ".DS_Store", "Thumbs.db", "desktop.ini"}


def _files(folder: Path) -> list[str]:
    return sorted(path for path in files_in(folder) if path.rpartition("/")[2] not in _LITTER)


def check_replaceable(out: Path, *inputs: Path) -> None:
    """Refuse a folder that holds anything but an earlier build."""
    folder = Path(os.path.realpath(out))
    if any(path.resolve().is_relative_to(folder) for path in (Path.cwd(), *inputs)):
        raise ArchiveError(f"{out} holds the current folder or the data. Choose another --out.")
    if any(folder.is_relative_to(path.resolve()) for path in inputs):
        raise ArchiveError(f"{out} is inside the data folder. Choose another --out.")
    nearest = next(path for path in (folder, *folder.parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise ArchiveError(f"{nearest} is a file. Choose another --out.")
    if nearest != folder:
        return
    if any(folder.iterdir()) and not (folder / MARKER).is_file():
        raise ArchiveError(f"{out} holds files that build did not make. Choose a new or empty folder.")
    if (folder / ".git").exists():
        raise ArchiveError(f"{out} holds a Git repository, which a build would delete. Choose another --out.")
    made = (
        set((folder / MARKER).read_text("utf-8", "replace").splitlines()[1:]) if any(folder.iterdir()) else ()
    )
    if made and (added := [name for name in _files(folder) if name not in made]):
        named = ", ".join(added[:3])
        if len(added) > 3:
            named += f" and {len(added) - 3} more"
        raise ArchiveError(
            f"{out} holds {named}, which build did not make. Move that, or choose another --out."
        )


def swap_into_place(site: Path, out: Path) -> None:
    check_replaceable(out)
    (site / MARKER).write_bytes("\n".join([_MARKER_HEADING, *_files(site), ""]).encode())
    try:
        _swap(site, out.resolve())
    except OSError as error:
        raise ArchiveError(f"Cannot write {out}: {error.strerror}. The site was not replaced.") from None


def _swap(site: Path, out: Path) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    # The slow move between disks ends beside the output, so that the swap itself is two renames.
    with tempfile.TemporaryDirectory(dir=out.parent, prefix=f".{out.name}-") as beside:
        new, previous = Path(beside, "new"), Path(beside, "previous")
        try:
            site.rename(new)
        except OSError:
            copy_folder(site, new)
        try:
            if out.exists():
                out.rename(previous)
            new.rename(out)
        finally:
            if previous.exists() and not out.exists():
                previous.rename(out)
