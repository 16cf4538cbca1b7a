"""Grow a copy of a tariffs folder as the real one will grow: a tariff a year, and a few more utilities.

Usage: python benchmarks/grow.py TARIFFS NEW_FOLDER [TIMES]. The added figures are made up.
"""

import csv
import re
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, cycle
from pathlib import Path
from typing import Any

import yaml

from tariff_archive.archive import AnyVersion, Archive, Tariff, load_archive
from tariff_archive.archive.yaml_file import read_yaml

YEARLY_RISE = Decimal("1.03")
_DIGITS = re.compile(r"^-?[\d,]*\.?\d+")
# What speaks of one filing only. Printed totals would not survive the rounding of their parts.
_NOT_CARRIED = {"version", "follows", "change_note", "corrections", "totals", "new_decision"}


@dataclass(frozen=True)
class Filing:
    """A made-up year's tariff, modelled on a real one."""

    model: Tariff
    utility: str
    year: int
    document: str
    is_first: bool
    """The first tariff of a made-up utility."""

    @property
    def address(self) -> str:
        return f"{self.utility}/{self.year}-{self.model.effective:%m-%d}"

    @property
    def years_on(self) -> int:
        return self.year - self.model.effective.year

    def place(self, slug: str) -> str:
        """A new utility serves places of its own."""
        return slug if self.utility == self.model.utility else f"{slug}-{self.utility}"


def grow(source: Path, target: Path, times: int = 10, new_utilities: int = 3) -> None:
    """Add filings until `target` holds `times` as many sheets as `source`."""
    archive = load_archive(source)
    shutil.copytree(source, target, ignore=shutil.ignore_patterns("addresses.txt"))
    wanted = (times - 1) * len(archive.versions)
    for filing in filings(archive, new_utilities):
        if wanted <= 0:
            return
        add_filing(archive, filing, target)
        wanted -= sum(not version.amends for version in filing.model.versions)


def filings(archive: Archive, new_utilities: int) -> Iterator[Filing]:
    """Year after year, each modelled on its utility's fullest tariff. The latest may be held in part."""
    by_size = sorted(archive.tariffs, key=lambda tariff: (bool(tariff.terms), len(tariff.versions)))
    fullest = {tariff.utility: tariff for tariff in by_size if tariff.rates}
    newcomers = zip((f"made-up-{n + 1}" for n in range(new_utilities)), cycle(reversed(fullest.values())))
    models, numbers = fullest | dict(newcomers), count(90_000)
    for years_on in count(1):
        for utility, model in models.items():
            year = archive.tariffs_of(model.utility)[-1].until.year + years_on
            is_first = utility != model.utility and years_on == 1
            yield Filing(model, utility, year, f"{next(numbers)}-d01-{year - 1}", is_first)


def add_filing(archive: Archive, filing: Filing, target: Path) -> None:
    if filing.is_first:
        _add_utility(archive, filing, target)
    _add_document(archive, filing, target)
    _add_tariff(archive, filing, target)


def _write(path: Path, record: dict[str, Any]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    path.write_text(yaml.dump(record, Dumper=dumper, sort_keys=False, allow_unicode=True), encoding="utf-8")


def _add_utility(archive: Archive, filing: Filing, target: Path) -> None:
    model, name = archive.utilities[filing.model.utility], filing.utility.replace("-", " ").title()
    home = [filing.place(slug) for slug in model.home]
    record = {"name": name, "commodity": model.commodity, "summary": model.summary, "home": home}
    _write(target / filing.utility / "utility.yaml", record)
    riders = filing.model.riders.values()
    rows = [row for rider in riders for rows in rider.place_rows.values() for row in rows]
    slugs = {*model.home, *(slug for row in rows for slug in row.place), *(r.sheet.place for r in riders)}
    places = _read_csv(target / "places.csv")
    places += [
        place | {"slug": filing.place(place["slug"]), "name": f"{name} {place['name']}", "aliases": ""}
        for place in places
        if place["slug"] in slugs
    ]
    _write_csv(target / "places.csv", places)


def _add_document(archive: Archive, filing: Filing, target: Path) -> None:
    info = filing.model.info
    path = archive.origins[archive.document_address(info.decision or info.document).rstrip("/")].path
    record = read_yaml(path).value
    if "number" in record:
        record |= {"number": filing.document.upper(), "issued": f"{filing.year - 1}-12-01"}
    else:
        record["title"] += f", {filing.document}"
    old = filing.model.address.rstrip("/")
    for paragraph in record.get("paragraphs", {}).values():
        own = [ref for ref in paragraph.get("refs", ()) if ref.startswith(old) or "/" not in ref]
        paragraph["refs"] = [ref.replace(old, filing.address) for ref in own]
    _write(target / path.parent.name / f"{filing.document}.yaml", record)


def _add_tariff(archive: Archive, filing: Filing, target: Path) -> None:
    folder = target / filing.address
    days = {
        "until": f"{filing.year}-12-31",
        "added": f"{max(filing.model.info.added.year + 1, filing.year)}-01-01",
    }
    info = read_yaml(filing.model.origin.path).value
    info.pop("earlier_figures", None)
    source = {"decision" if "decision" in info else "document": filing.document}
    _write(folder / "tariff.yaml", _carried(info, filing) | days | source)
    for version in filing.model.versions:
        if version.amends:
            continue
        sheet = _carried(read_yaml(version.origin.path).value, filing)
        sheet.pop("decision", None)
        if not filing.model.effective < version.effective <= filing.model.until or version.kind == "terms":
            sheet.pop("effective", None)
        if version.kind == "terms":
            sheet.pop("until", None)
            _pair_clauses(archive, version, sheet["clauses"], filing)
        _write(folder / version.kind / f"{version.code}.yaml", sheet)
        for table in sheet.get("tables", {}).values():
            shutil.copyfile(
                version.origin.path.with_name(table["file"]), folder / version.kind / table["file"]
            )
        for table in sheet.get("places", {}).values():
            rows = _read_csv(version.origin.path.with_name(table["file"]))
            moved = [row | {"place": " ".join(map(filing.place, row["place"].split()))} for row in rows]
            _write_csv(folder / version.kind / table["file"], moved)


def _carried(value: Any, filing: Filing, key: str = "") -> Any:
    """The record in the filing's year, with every price risen."""
    if isinstance(value, dict):
        return {
            name: _carried(inner, filing, name) for name, inner in value.items() if name not in _NOT_CARRIED
        }
    if isinstance(value, list):
        return [_carried(item, filing) for item in value]
    if key == "price":
        return _DIGITS.sub(lambda found: _risen(found[0], filing.years_on), value)
    if key in ("from", "until", "effective") and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        return f"{int(value[:4]) + filing.years_on}{value[4:].replace('-02-29', '-02-28')}"
    return filing.place(value) if key == "place" else value


def _risen(digits: str, years: int) -> str:
    figure = Decimal(digits.replace(",", ""))
    return f"{(figure * YEARLY_RISE**years).quantize(figure):f}"


def _pair_clauses(archive: Archive, version: AnyVersion, clauses: dict[str, Any], filing: Filing) -> None:
    """Clauses with a summary of their own keep it, so that the files stay as large as real ones."""
    for anchor, clause in clauses.items():
        clause.pop("was", None)
        if filing.is_first:
            digest = archive.summarised(version, anchor)
            clause.pop("change", None)
            if clause.pop("same_as", None) and digest.summary:
                clause |= {"summary": digest.summary, "topics": list(digest.topics)}
        elif "same_as" in clause:
            clause["same_as"] = anchor
        else:
            clause["was"] = [anchor]


def _read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _write_csv(path: Path, rows: list[dict[str, str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    grow(Path(sys.argv[1]), Path(sys.argv[2]), *map(int, sys.argv[3:]))
