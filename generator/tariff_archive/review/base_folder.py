"""Find the tariffs that `diff` compares with: another folder, or this one at a Git commit."""

import io
import os
import subprocess
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tariff_archive.errors import ArchiveError


@contextmanager
def base_folder(root: Path, against: str | None) -> Iterator[Path]:
    """It may be absent or empty, as it is before an archive's first commit."""
    if against and Path(against).is_dir():
        inner = Path(against, "tariffs")
        yield (inner if any(inner.glob("archive.y*ml")) else Path(against)).resolve()
        return
    with tempfile.TemporaryDirectory(prefix="tariff-archive-") as scratch:
        if not (against and _is_path(against)):
            _unpack(root, against, Path(scratch))
        yield Path(scratch).resolve()


def _is_path(name: str) -> bool:
    """No Git name starts with a dot or a slash."""
    return name.startswith(".") or Path(name).is_absolute()


def _git(folder: Path, *arguments: str) -> bytes | None:
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=False)
    except FileNotFoundError:
        return None
    return done.stdout if done.returncode == 0 else None


def _object(root: Path, name: str) -> str:
    return (_git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", name) or b"").decode().strip()


def _unpack(root: Path, against: str | None, into: Path) -> None:
    top = _git(root, "rev-parse", "--show-toplevel")
    if top is None:
        cause = f"{against} is not a folder, and {root}" if against else str(root)
        raise ArchiveError(
            f"{cause} is not in a Git repository. Name the earlier tariffs with --against DIR."
        )
    commit = _object(root, f"{against or 'HEAD'}^{{commit}}")
    if against and not commit:
        raise ArchiveError(f"--against {against}: there is no such folder, branch, tag or commit.")
    if not (tree := commit and _object(root, f"{commit}:./")):
        return
    packed = _git(Path(os.fsdecode(top).rstrip("\n")), "archive", "--format=tar", tree)
    if packed is None:
        raise ArchiveError(f"Git could not read the tariffs at {against or 'HEAD'}.")
    with tarfile.open(fileobj=io.BytesIO(packed)) as files:
        for member in files:
            path = (into / member.name).resolve()
            if (
                member.isfile()
                and path.is_relative_to(into.resolve())
                and (file := files.extractfile(member))
            ):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(file.read())
