"""Read a tariffs folder, gathering every problem before giving up."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Any

from tariff_archive.archive import format_1
from tariff_archive.archive.amendments import AMENDMENT_NAME, amendment_defaults, refuse_misnamed_amendment
from tariff_archive.archive.csv_file import read_records, read_table
from tariff_archive.archive.folders import data_paths, definitions_file
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.records import Origin, read_record
from tariff_archive.archive.text_file import refuse
from tariff_archive.archive.versions import KINDS, AnyVersion, Kind, Tariff, Version
from tariff_archive.archive.yaml_file import read_yaml
from tariff_archive.errors import ArchiveError, DataError, Problem, RequestError, suggest
from tariff_archive.model.answer import Answer
from tariff_archive.model.base import FORMAT_VERSION, Id, parse_id, typed_id
from tariff_archive.model.catalogue import (
    CustomerClass,
    GlossaryEntry,
    Place,
    Settings,
    TariffInfo,
    Topic,
    Utility,
)
from tariff_archive.model.dates import parse_day
from tariff_archive.model.decision import Decision
from tariff_archive.model.document import Document
from tariff_archive.model.not_held import Edition
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow
from tariff_archive.model.terms import Definition

_YAML = (".yaml", ".yml")
_SOURCES = ("decisions", "documents")


class Loader:
    """Reads what it is asked for. What cannot be read is left out, and its problems are kept."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.problems: list[Problem] = []
        self._used: set[Path] = set()
        self.archive = Archive(root, self._settings())
        self.archive.origins["archive"] = Origin(self._named(root, "archive"))
        self._is_format_1 = self.archive.settings.format == 1

    @contextmanager
    def _reading(self, path: Path, named: Path | None = None) -> Iterator[None]:
        """`named` is the folder whose name is read with the file, if it is not the file's own."""
        self._used.add(path)
        try:
            yield
        except DataError as error:
            self.problems += error.problems
            self.archive.unread.add(path)
        except ValueError as error:
            self.problems += refuse(named or path, 0, f"cannot have this name: {error}").problems
            self.archive.unread.add(path)

    def _yaml_files(self, folder: Path) -> dict[str, Path]:
        found: dict[str, Path] = {}
        for path in data_paths(folder):
            if path.suffix.lower() in _YAML and found.setdefault(path.stem, path) != path:
                with self._reading(path):
                    raise refuse(path, 0, f"repeats {found[path.stem].name}: keep one of the two")
        return found

    def _named(self, folder: Path, stem: str) -> Path:
        return self._yaml_files(folder).get(stem, folder / f"{stem}.yaml")

    def _settings(self) -> Settings:
        path = self._named(self.root, "archive")
        self._used.add(path)
        if not path.exists():
            raise ArchiveError(f"{self.root} is not a tariffs folder: it has no archive.yaml.")
        value = read_yaml(path).value
        stated = str(value.get("format", "")) if isinstance(value, dict) else ""
        if re.fullmatch("[0-9]{1,9}", stated) and int(stated) > FORMAT_VERSION:
            message = f"{stated} is newer than this program reads ({FORMAT_VERSION}). Upgrade tariff-archive."
            raise DataError([Origin(path).problem(message, "format")])
        return read_record(path, Settings)

    def _register(self, stem: str, shape: Any) -> dict[str, Any]:
        path = self._named(self.root, stem)
        self.archive.origins[path.stem] = Origin(path)
        with self._reading(path):
            return read_record(path, shape) if path.exists() else {}
        return {}

    def load_places(self) -> None:
        path = self.root / "places.csv"
        with self._reading(path):
            for place in read_records(path, Place) if path.exists() else ():
                if self.archive.places.setdefault(place.slug, place) is not place:
                    self.problems += refuse(path, place.csv_line, f"duplicate place {place.slug}").problems

    def load_registers(self) -> None:
        self.archive.classes = self._register("classes", dict[Id, CustomerClass])
        for key, customer_class in self.archive.classes.items() if self._is_format_1 else ():
            self.archive.classes[key] = format_1.upgrade_class(key, customer_class)
        self.archive.topics = self._register("topics", dict[Id, Topic])
        self.archive.glossary = self._register("glossary", dict[Id, GlossaryEntry])

    def load_documents(self, only: set[str] | None = None) -> None:
        """Every source, decisions included."""
        self.load_decisions(only)
        for name, path in self._yaml_files(self.root / "documents").items():
            if only is None or name in only:
                with self._reading(path):
                    document = read_record(path, Document)
                    if document.kind in ("decision", "bylaw"):
                        raise DataError(
                            [Origin(path).problem(f"a {document.kind} goes in decisions/", "kind")]
                        )
                    if self.archive.documents.setdefault(parse_id(name), document) is not document:
                        raise refuse(path, 0, "has the id of a decision: rename one of the two")
                    self.archive.origins[f"documents/{name}"] = Origin(path)

    def load_decisions(self, only: set[str] | None = None) -> None:
        for name, path in self._yaml_files(self.root / "decisions").items():
            if only is None or name in only:
                with self._reading(path):
                    self._add_decision(parse_id(name), read_record(path, Decision), Origin(path))

    def _add_decision(self, name: str, decision: Decision, origin: Origin) -> None:
        if self.archive.decisions.setdefault(name, decision) != decision:
            raise DataError([origin.problem(f"the decision {name} already has another record")])
        self.archive.documents[name] = decision
        self.archive.origins.setdefault(f"decisions/{name}", origin)
        tables = self.archive.decision_tables[name] = {}
        for key, table in decision.reset.tables.items() if decision.reset else ():
            with self._reading(origin.path.with_name(table.file)):
                tables[key] = read_table(origin.path.with_name(table.file))

    def utility_ids(self) -> list[str]:
        return [path.name for path in data_paths(self.root) if path.is_dir() and path.name not in _SOURCES]

    def load_utility(self, name: str) -> list[Tariff]:
        """The utility and its tariffs, as yet without their sheets."""
        folder = self.root / name
        path = self._named(folder, "utility")
        with self._reading(path, folder):
            self.archive.utilities[parse_id(name)] = read_record(path, Utility)
            self.archive.origins[name] = Origin(path)
        if (path := folder / "not-held.csv").exists():
            with self._reading(path):
                self.archive.editions[name] = read_records(path, Edition)
        tariffs = []
        for inner in filter(Path.is_dir, data_paths(folder)):
            path = self._named(inner, "tariff")
            with self._reading(path, inner):
                effective = parse_day(parse_id(inner.name)[:10])
                info = read_record(path, TariffInfo)
                if self._is_format_1:
                    info = format_1.upgrade_tariff(info)
                tariffs.append(Tariff(name, inner.name, effective, info, Origin(path)))
        tariffs.sort(key=lambda tariff: (tariff.effective, len(tariff.id) > 10, tariff.info.added))
        for tariff, later in pairwise(tariffs):
            if later.effective == tariff.effective:
                tariff.replaced_by = later
        self.archive.tariffs += tariffs
        return tariffs

    def codes(self, tariff: Tariff, kind: Kind) -> list[str]:
        return list(self._yaml_files(tariff.origin.path.parent / kind))

    def load_sheets(self, tariff: Tariff, kind: Kind, only: set[str] | None = None) -> list[AnyVersion]:
        files = self._yaml_files(tariff.origin.path.parent / kind)
        dated = {stem: AMENDMENT_NAME.fullmatch(stem) if kind == "riders" else None for stem in files}
        if kind == "riders":
            tariff.rider_codes = [stem for stem in files if not dated[stem]] + list(tariff.not_held(kind))
        loaded: list[AnyVersion] = []
        # Amendments come last because they borrow the wording of the rider that they amend.
        for stem in sorted(files, key=lambda stem: bool(dated[stem])):
            path, amendment = files[stem], dated[stem]
            code = amendment[1] if amendment else stem
            if only is None or code in only:
                with self._reading(path):
                    if kind == "riders" and not amendment:
                        refuse_misnamed_amendment(stem, files)
                    defaults = amendment_defaults(path, amendment, loaded) if amendment else None
                    sheet = read_record(path, KINDS[kind], defaults)
                    loaded.append(Version(tariff, kind, parse_id(code), sheet, Origin(path), bool(amendment)))
                    if self._is_format_1:
                        format_1.upgrade_sheet(loaded[-1])
                    self._load_attachments(loaded[-1])
        tariff.versions += loaded
        return loaded

    def _load_attachments(self, version: AnyVersion) -> None:
        beside, sheet = version.origin.path.with_name, version.sheet
        for key, table in sheet.tables.items():
            with self._reading(beside(table.file)):
                version.tables[key] = read_table(beside(table.file))
        if version.kind == "terms" and (path := definitions_file(version.origin.path)).exists():
            with self._reading(path):
                version.definitions = read_records(path, Definition)
        if isinstance(sheet, Rider):
            for key, table in sheet.places.items():
                with self._reading(beside(table.file)):
                    version.place_rows[key] = read_records(beside(table.file), PlaceRow)
            if sheet.new_decision and sheet.decision:
                self._add_decision(sheet.decision, sheet.new_decision, version.origin)

    def _load_answers(self, tariff: Tariff) -> None:
        if (path := self._named(tariff.origin.path.parent, "answers")).exists():
            with self._reading(path):
                tariff.answers, tariff.answers_origin = read_record(path, dict[Id, Answer]), Origin(path)

    def load_everything(self) -> None:
        self.load_places()
        self.load_registers()
        self.load_documents()
        for name in self.utility_ids():
            for tariff in self.load_utility(name):
                for kind in KINDS:
                    self.load_sheets(tariff, kind)
                self._load_answers(tariff)
        self._report_strays(self.root)

    def _report_strays(self, folder: Path) -> None:
        """A file that nothing reads is a mistake, unless the file that would name it is broken."""
        broken = {path.stem for path in self.archive.unread if path.parent == folder}
        for path in data_paths(folder):
            if path.is_symlink():
                self.problems += refuse(path, 0, "is a link: data must be in ordinary files").problems
            elif path.is_dir():
                if "tariff" not in broken:
                    self._report_strays(path)
            elif path not in self._used and not (broken and path.suffix == ".csv"):
                cause = (
                    "no sheet names this table" if path.suffix == ".csv" else "check its name and its folder"
                )
                self.problems += refuse(path, 0, f"is not part of the archive: {cause}").problems

    def finish(self) -> Archive:
        if self.problems:
            raise DataError(self.problems)
        return self.archive


def find_utility(loader: Loader, utility: str) -> str:
    known = loader.utility_ids()
    if typed_id(utility) not in known:
        raise RequestError("utility", f"Unknown utility {utility!r}.{suggest(utility, known)}")
    return typed_id(utility)
