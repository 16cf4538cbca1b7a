"""The clauses' own words, for a publisher who has the filings and the right to use them."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from pathlib import Path
from typing import Literal

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.errors import ArchiveError, suggest
from tariff_archive.filings.clauses import PrintedClauses
from tariff_archive.filings.document import FilingsFolder

Edit = Literal["same", "removed", "added"]


class Wording:
    def __init__(self, archive: Archive, filings: FilingsFolder, include_restricted: Iterable[str]) -> None:
        self._archive, self._filings = archive, filings
        self._printed: dict[AnyVersion | str, PrintedClauses] = {}
        named = set(include_restricted)
        for key in sorted(named - set(archive.documents)):
            raise ArchiveError(f"The archive has no decision {key!r}.{suggest(key, archive.documents)}")
        self.left_out: dict[str, Literal["absent", "restricted"]] = {}
        """The decisions whose wording is not given, and why."""
        worded = {
            *archive.decisions,
            *(version.document for version in archive.versions if version.kind == "terms"),
        }
        for key, decision in archive.documents.items():
            if key not in worded:
                continue
            if not filings.holds(key):
                self.left_out[key] = "absent"
            elif decision.filing and decision.filing.restricted and key not in named:
                self.left_out[key] = "restricted"

    def of(self, owner: AnyVersion | str, anchor: str) -> list[str] | None:
        """The paragraphs of a clause of a terms version, or of the decision with this id.

        Its number and heading are left off, so a bare heading has none. None means a filing that is left out.
        """
        decision = owner if isinstance(owner, str) else owner.document
        if decision in self.left_out:
            return None
        if owner not in self._printed:
            clauses = (
                self._archive.decisions[owner].paragraphs if isinstance(owner, str) else owner.sheet.clauses
            )
            self._printed[owner] = PrintedClauses(self._filings.text(decision), clauses)
        return self._printed[owner].paragraphs(anchor)

    def omissions(self) -> list[str]:
        """A sentence for each filing that is left out."""
        return [
            f"Wording left out: {self._archive.documents[key].label} "
            + (
                f"is restricted. If you may publish it, add --include-restricted {key}."
                if reason == "restricted"
                else f"is not in {self._filings.folder}: no file there has its checksum."
            )
            for key, reason in self.left_out.items()
        ]


def load_wording(archive: Archive, folder: Path, include_restricted: Iterable[str] = ()) -> Wording:
    filings = FilingsFolder(archive, folder)
    if not any(map(filings.holds, archive.documents)):
        raise ArchiveError(f"{folder}: no file there has the checksum of a filing that the archive cites.")
    return Wording(archive, filings, include_restricted)


def redline(old: str | Iterable[str], new: str | Iterable[str]) -> list[tuple[Edit, str]]:
    """Runs of words, from texts or lists of paragraphs. Join the runs with spaces to show them."""
    before, after = _words(old), _words(new)
    matcher = SequenceMatcher(None, _comparable(before), _comparable(after), autojunk=False)
    runs: list[tuple[Edit, list[str]]] = []
    for action, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if action == "equal":
            runs.append(("same", after[new_start:new_end]))
        else:
            runs += [("removed", before[old_start:old_end]), ("added", after[new_start:new_end])]
    return [(edit, " ".join(words)) for edit, words in runs if words]


def _words(text: str | Iterable[str]) -> list[str]:
    return (text if isinstance(text, str) else " ".join(text)).split()


def _comparable(words: list[str]) -> list[str]:
    straight = str.maketrans("‘’“”–—", "''\"\"--")
    return [word.translate(straight) for word in words]
