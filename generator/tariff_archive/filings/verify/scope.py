"""The part of the archive that one run of `verify` covers."""

from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.errors import ArchiveError, Problem, suggest
from tariff_archive.filings.held import held_figures
from tariff_archive.filings.verify import Report, Verifier


def file_name(archive: Archive, path: Path) -> str:
    """A data file's path inside the tariffs folder, without its ending."""
    return path.absolute().relative_to(archive.root.absolute()).with_suffix("").as_posix()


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
        """Whether it is in a chosen file, or in one that they need: a document's, or their tariff's own."""
        path = Path(problem.file)
        if not path.absolute().is_relative_to(self.archive.root.absolute()):
            return True
        if path.stem == "tariff" and any(
            name.startswith(file_name(self.archive, path)[:-6]) for name in self._names
        ):
            return path.absolute() in {unread.absolute() for unread in self.archive.unread}
        versions = [
            version for version in self.archive.versions if self._has(version.origin.path, version.document)
        ]
        files = {version.origin.path.absolute() for version in versions}
        files |= {
            version.origin.path.absolute().with_name(table.file)
            for version in versions
            for table in (*version.sheet.tables.values(), *getattr(version.sheet, "places", {}).values())
        }
        return (
            self._has(path, path.stem)
            or path.absolute() in files
            or path.parent.name in ("decisions", "documents")
        )

    def verify(self, verifier: Verifier) -> dict[str, Report]:
        """A report for each file that holds figures, by name."""
        archive, reports = self.archive, {}
        for key in archive.decisions:
            if self._has(archive.origins[f"decisions/{key}"].path, key):
                reports[f"decisions/{key}"] = verifier.verify_decision(key)
        for tariff in archive.tariffs:
            if any(held_figures(tariff.info)) and self._has(tariff.origin.path, tariff.document):
                reports[file_name(archive, tariff.origin.path)] = verifier.verify_tariff(tariff)
        for version in archive.versions:
            if self._has(version.origin.path, version.document):
                reports[file_name(archive, version.origin.path)] = verifier.verify_version(version)
        return reports
