"""The part of the archive that one run of `verify` covers."""

from functools import cached_property
from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.verified import file_name
from tariff_archive.errors import ArchiveError, Problem, suggest
from tariff_archive.filings.held import held_figures
from tariff_archive.filings.verify import Report, Verifier
from tariff_archive.model.tables import TableFile


class Scope:
    """Each name is a document's id, or a folder or file of the archive. With none, it is everything."""

    def __init__(self, archive: Archive, names: list[str]) -> None:
        self.archive = archive
        self._names = {self._known(name) for name in names}

    def _known(self, typed: str) -> str:
        archive = self.archive
        name = typed.strip("/").removeprefix(f"{archive.root.name}/").removesuffix(".yaml")
        paths = [*archive.unread, *(tariff.origin.path for tariff in archive.tariffs)]
        paths += [version.origin.path for version in archive.versions]
        paths += [tariff.answers_origin.path for tariff in archive.tariffs if tariff.answers_origin]
        files = [file_name(archive, path).split("/") for path in paths]
        known = {*archive.documents, *("/".join(parts[:end]) for parts in files for end in range(1, 5))}
        if name not in known:
            message = f"--only: {typed!r} is no utility, tariff, sheet or document."
            raise ArchiveError(message + suggest(name, known))
        return name

    def _has(self, path: Path, document: str = "") -> bool:
        name = file_name(self.archive, path)
        chosen = (f"{name}/".startswith(f"{wanted}/") or wanted == document for wanted in self._names)
        return not self._names or any(chosen)

    def covers(self, problem: Problem) -> bool:
        """Whether it is in a chosen file or one of its tables, or in a file that they need."""
        path = Path(problem.file).absolute()
        if not self._names or path.parent.name in ("decisions", "documents") or self._has(path):
            return True
        return path in self._needed

    @cached_property
    def _needed(self) -> set[Path]:
        archive, paths = self.archive, set[Path]()
        for version in archive.versions:
            if self._has(version.origin.path, version.document):
                tables = find_all(version.sheet, TableFile)
                paths |= {
                    version.origin.path,
                    *(version.origin.path.with_name(table.file) for _, table in tables),
                }
        # While a tariff's own file is broken, none of its sheets is read.
        folders = {
            path: file_name(archive, path).removesuffix("tariff")
            for path in archive.unread
            if path.stem == "tariff"
        }
        paths |= {
            path for path, folder in folders.items() if any(name.startswith(folder) for name in self._names)
        }
        return {path.absolute() for path in paths}

    def verify(self, verifier: Verifier) -> dict[str, Report]:
        """A report for each file that holds figures, by name."""
        archive, reports = self.archive, {}
        for key in archive.decisions:
            if self._has(archive.origins[f"decisions/{key}"].path, key):
                reports[f"decisions/{key}"] = verifier.verify_decision(key)
        for tariff in archive.tariffs:
            if any(held_figures(tariff.info)) and self._has(tariff.origin.path, tariff.document):
                reports[file_name(archive, tariff.origin.path)] = verifier.verify_tariff(tariff)
            if (origin := tariff.answers_origin) and self._has(origin.path, tariff.document):
                reports[file_name(archive, origin.path)] = verifier.verify_answers(tariff, origin)
        for version in archive.versions:
            if self._has(version.origin.path, version.document):
                reports[file_name(archive, version.origin.path)] = verifier.verify_version(version)
        return reports
