"""The committed record of what `verify` has passed. A build has no filings, and vouches from this."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from pydantic import BaseModel

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.records import Origin
from tariff_archive.archive.text_file import read_text, refuse
from tariff_archive.archive.versions import AnyVersion
from tariff_archive.errors import Problem
from tariff_archive.model.answer import Answer
from tariff_archive.model.formula import Formula
from tariff_archive.model.price import Price
from tariff_archive.model.rate import Limit
from tariff_archive.model.source import Located, Printed
from tariff_archive.model.tables import PlaceRow, Table
from tariff_archive.model.terms import Clause, Definition

RECORD_FILE = "verified.txt"
SHORT_CHECKSUM = 12
_HEADER = (
    "# Written by `tariff-archive verify`. Each line is a file that passed: a digest of its figures,\n"
    "# how many were found, how many waived, the documents read, and the originals that confirmed it.\n"
)
_DOCUMENTS = r"(-|[a-z0-9.-]+@[0-9a-f]+(?:,[a-z0-9.-]+@[0-9a-f]+)*)"
_LINE = re.compile(rf"(\S+) ([0-9a-f]+) (\d{{1,9}}) (\d{{1,9}}) {_DOCUMENTS} {_DOCUMENTS}")
_DESCRIPTIONS = ("name", "summary", "eligibility", "minimum", "restricted", "exemptions", "per")
_MONEY = re.compile(r"\$[\d,.]*\d|[\d,.]*\d ?[%¢]")


@dataclass(frozen=True)
class Passed:
    digest: str
    figures: int
    """Prices, table cells and municipal rows that were found in a text."""
    waived: int
    documents: dict[str, str]
    """The start of the checksum of each document that was read, by id."""
    confirmed: dict[str, str]
    """Likewise, each original that has confirmed a second-hand copy."""


class VerifiedRecord:
    """Keyed by a data file's path in the tariffs folder, without its ending, or by decisions/<id>."""

    def __init__(self, archive: Archive) -> None:
        self.archive, self.path = archive, archive.root / RECORD_FILE
        self.is_kept = self.path.exists()
        self.passed = dict(_read(self.path)) if self.is_kept else {}
        self._holdings = _holdings(archive)

    def digest(self, name: str) -> str:
        facts = sorted(repr(fact) for part in self._holdings[name][1] for fact in _facts(part))
        return hashlib.sha256("\n".join(facts).encode()).hexdigest()[:SHORT_CHECKSUM]

    def standing(self, name: str) -> Passed | None:
        """Its line, unless its figures or its documents have changed since."""
        passed = self.passed.get(name)
        if passed is None or name not in self._holdings or passed.digest != self.digest(name):
            return None
        for key, checksum in passed.documents.items():
            document = self.archive.documents.get(key)
            if not (document and document.filing and document.filing.sha256.startswith(checksum)):
                return None
        return passed

    def of(self, version: AnyVersion) -> Passed | None:
        return self.standing(file_name(self.archive, version.origin.path))

    def changed(self) -> list[Problem]:
        """What a build must refuse. A file that has never passed is published without the claim."""
        return [
            origin.problem(
                f"its figures or their source have changed since {RECORD_FILE} was written. "
                f"Run `tariff-archive verify --filings DIR --only {name.removeprefix('decisions/')}`"
            )
            for name, (origin, _) in self._holdings.items()
            if name in self.passed and not self.standing(name)
        ]

    def forget_deleted(self) -> None:
        if not self.archive.unread:
            self.passed = {name: line for name, line in self.passed.items() if name in self._holdings}

    @property
    def text(self) -> str:
        return _HEADER + "".join(
            f"{name} {line.digest} {line.figures} {line.waived} "
            f"{_listed(line.documents)} {_listed(line.confirmed)}\n"
            for name, line in sorted(self.passed.items())
        )


def file_name(archive: Archive, path: Path) -> str:
    return path.absolute().relative_to(archive.root.absolute()).with_suffix("").as_posix()


def _listed(checksums: dict[str, str]) -> str:
    return ",".join(f"{key}@{checksum}" for key, checksum in sorted(checksums.items())) or "-"


def _read(path: Path) -> Iterator[tuple[str, Passed]]:
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if found := _LINE.fullmatch(line.strip()):
            documents, confirmed = (dict(re.findall(r"([^,]+)@(\w+)", text)) for text in found.groups()[4:])
            yield found[1], Passed(found[2], int(found[3]), int(found[4]), documents, confirmed)
        elif line.strip() and not line.startswith("#"):
            raise refuse(path, number, "was not written by `verify`: restore it from Git, then run `verify`")


def _holdings(archive: Archive) -> dict[str, tuple[Origin, list[object]]]:
    """Each file that can hold figures, with its records and tables."""
    held: dict[str, tuple[Origin, list[object]]] = {}
    for key, decision in archive.decisions.items():
        tables = archive.decision_tables.get(key, {})
        held[f"decisions/{key}"] = archive.origins[f"decisions/{key}"], [decision, *tables.values()]
    for tariff in archive.tariffs:
        held[file_name(archive, tariff.origin.path)] = tariff.origin, [tariff.info.earlier_figures]
        if tariff.answers_origin:
            held[file_name(archive, tariff.answers_origin.path)] = tariff.answers_origin, [tariff.answers]
    for version in archive.versions:
        rows = {key: tuple(rows) for key, rows in version.place_rows.items()}
        parts = [
            version.document,
            version.sheet,
            *version.tables.values(),
            *rows.items(),
            *version.definitions,
        ]
        held[file_name(archive, version.origin.path)] = version.origin, parts
    return held


def _facts(part: object) -> Iterator[object]:
    """What `verify` compares with a filing. Wording can be mended without it."""
    if isinstance(part, Table):
        yield [(row.label, *map(str, row.cells)) for row in part.rows]
    elif isinstance(part, str):
        yield part
    for keys, record in find_all(part, BaseModel):
        if "new_decision" not in keys:
            # A municipal row is known by its place, so that sorting its table changes nothing.
            name = (
                (part[0], record.place) if isinstance(part, tuple) and isinstance(record, PlaceRow) else keys
            )
            yield from ((name, fact) for fact in _own_facts(record))


def _own_facts(record: BaseModel) -> Iterator[object]:
    for field, value in vars(record).items():
        if isinstance(value, Price):
            yield field, value.digits, str(value.unit)
        elif field == "value":
            yield field, value
        elif field in _DESCRIPTIONS and value:
            yield from _MONEY.findall(str(value))
        elif isinstance(value, Formula):
            yield from ((field, number) for number in value.numbers)
        elif field == "greatest_of":
            yield from (number for formula in value.values() for number in formula.numbers)
    yield from _facts_of_its_kind(record)


def _facts_of_its_kind(record: BaseModel) -> Iterator[object]:
    match record:
        case Clause():
            yield (
                record.lines,
                record.pages,
                re.findall(r"\d+", f"{record.summary} {record.change} {record.formulas}"),
            )
        case Definition():
            yield record.term, re.findall(r"\d+", record.meaning)
        case Answer():
            yield record.refs, re.findall(r"\d+", record.text or "")
        case Located():
            yield record.lines, record.pages, getattr(record, "document", None)
        case Limit():
            yield [(bound, size) for bound, size in vars(record).items() if size]
        case PlaceRow():
            yield str(record.effective), record.method
        case Printed() if record.waiver:
            yield "waived"
