"""The files that `new` means to write, which are written all together or not at all."""

import os
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from tariff_archive.archive.text_file import as_typed, replace_file
from tariff_archive.drafting.filing import NewDocument
from tariff_archive.drafting.fill.review import Review
from tariff_archive.errors import ArchiveError


@dataclass
class Draft:
    created: dict[Path, str] = field(default_factory=dict)
    edited: dict[Path, str] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    """What the maintainer should know about what was done."""
    name: str = ""
    """What `verify --only` calls the tariff or rider."""
    review: Review | None = None
    """What was filled from the new documents, and what was not."""

    def add_documents(self, root: Path, documents: Iterable[NewDocument]) -> None:
        for document in documents:
            if document.record:
                self.created[document.path(root)] = "\n".join(document.record) + "\n"

    def write(self, accept: Callable[[], None]) -> None:
        """Everything is put back if a write fails, or if `accept` raises once all are written."""
        for path in self.created:
            for taken in (path, path.with_suffix(".yml")) if path.suffix == ".yaml" else (path,):
                if os.path.lexists(taken):
                    raise ArchiveError(f"{as_typed(taken)} already exists. Nothing was written.")
        with ExitStack() as undo:
            for path, text in self.created.items():
                for folder in reversed([parent for parent in path.parents if not parent.exists()]):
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
