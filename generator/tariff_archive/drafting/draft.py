"""The files that `new` means to write, which are written all together or not at all."""

import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from tariff_archive.archive.text_file import as_typed, replace_file
from tariff_archive.errors import ArchiveError


@dataclass
class Draft:
    created: dict[Path, str] = field(default_factory=dict)
    edited: dict[Path, str] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    """What the maintainer should know about what was done."""

    def write(self, accept: Callable[[], None]) -> None:
        """Everything is put back if a write fails, or if `accept` raises once all are written."""
        for path in self.created:
            for taken in (path, path.with_suffix(".yml")) if path.suffix == ".yaml" else (path,):
                if os.path.lexists(taken):
                    raise ArchiveError(f"{as_typed(taken)} already exists. Nothing was written.")
        with ExitStack() as undo:
            for path, text in self.created.items():
                for folder in reversed([each for each in path.parents if not each.exists()]):
                    folder.mkdir()
                    undo.callback(folder.rmdir)
                with path.open("xb") as file:
                    undo.callback(path.unlink)
                    file.write(text.encode())
            for path, text in self.edited.items():
                undo.callback(replace_file, path, path.read_bytes())
                replace_file(path, text.encode())
            accept()
            undo.pop_all()
