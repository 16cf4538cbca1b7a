"""Notices edits by looking at the files again and again.

Unlike the system's own notices, that outlasts a folder being replaced, and works on any disk.
"""

import os
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue

_POLL_SECONDS = 0.15
# Editors keep drafts and backups beside the file.
_DRAFT_STARTS, _DRAFT_ENDS = (".", "#"), ("~", ".swp", ".tmp")

_Stamps = dict[str, tuple[int, int, int]]


def _files(path: Path) -> Iterator[str]:
    if path.is_file():
        yield str(path)
    for parent, folders, names in os.walk(path):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for name in names:
            if not name.startswith(_DRAFT_STARTS) and not name.endswith(_DRAFT_ENDS):
                yield f"{parent}{os.sep}{name}"


def _stamps(paths: Sequence[Path]) -> _Stamps:
    stamps = {}
    for file in (file for path in paths for file in _files(path)):
        with suppress(OSError):
            status = os.lstat(file)
            stamps[file] = (status.st_mtime_ns, status.st_size, status.st_ino)
    return stamps


@contextmanager
def watching(paths: Sequence[Path]) -> Iterator[SimpleQueue[set[Path]]]:
    """Yields a queue that gets the files changed, added or removed, once they have stopped changing."""
    edits: SimpleQueue[set[Path]] = SimpleQueue()
    stopped = threading.Event()

    def watch(reported: _Stamps) -> None:
        previous = reported
        while not stopped.wait(_POLL_SECONDS):
            current = _stamps(paths)
            if current == previous != reported:
                edits.put({Path(file) for file, _ in current.items() ^ reported.items()})
                reported = current
            previous = current

    threading.Thread(target=watch, args=(_stamps(paths),), daemon=True).start()
    try:
        yield edits
    finally:
        stopped.set()
