"""What the method page and each document's page may claim to have verified, from the record of `verify`."""

from collections import defaultdict
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.verified import Passed, VerifiedRecord, file_name
from tariff_archive.views.figure_counts import (
    FigureCount,
    Waiver,
    count_earlier_figures,
    count_figures,
    count_reset_figures,
)
from tariff_archive.wording.sources import CLOSENESS_NAMES
from tariff_archive.wording.words import counted, number, sentences


@dataclass(frozen=True)
class Checked:
    """Figures from one document, or from several."""

    held: int = 0
    verified: int = 0
    confirmed: int = 0
    """Of a second-hand copy's, those that have since been found in the original."""

    def __add__(self, other: "Checked") -> "Checked":
        return Checked(
            self.held + other.held, self.verified + other.verified, self.confirmed + other.confirmed
        )


@dataclass(frozen=True)
class ClosenessRow:
    name: str
    documents: int
    figures: Checked


class Verification:
    def __init__(self, archive: Archive) -> None:
        self._archive, record = archive, VerifiedRecord(archive)
        self.is_recorded = record.is_kept
        self.figures: dict[str, dict[AnyVersion, FigureCount]] = defaultdict(dict)
        """By the id of the document that prints them."""
        self.waivers: dict[str, list[Waiver]] = defaultdict(list)
        self._checked: dict[str, Checked] = defaultdict(Checked)
        for version in archive.versions:
            passed = record.of(version)
            for key, count in count_figures(archive, version).items():
                self.figures[key][version] = count
                self._add(key, count, passed)
        for tariff in archive.tariffs:
            for key, count in count_earlier_figures(archive, tariff).items():
                self._add(key, count, record.standing(file_name(archive, tariff.origin.path)))
        for key in archive.decisions:
            self._add(key, count_reset_figures(archive, key), record.standing(f"decisions/{key}"))
        if archive.settings.gst:
            self._add(archive.settings.gst.document, FigureCount(held=1), None)

    def _add(self, key: str, count: FigureCount, passed: Passed | None) -> None:
        verified = count.held - len(count.waivers) if passed and key in passed.documents else 0
        self._checked[key] += Checked(
            count.held, verified, verified if passed and key in passed.confirmed else 0
        )
        self.waivers[key] += count.waivers

    @property
    def by_closeness(self) -> dict[str, ClosenessRow]:
        rows = {}
        for closeness, name in CLOSENESS_NAMES.items():
            keys = [key for key, found in self._archive.documents.items() if found.closeness == closeness]
            rows[str(closeness)] = ClosenessRow(
                name, len(keys), sum((self._checked[key] for key in keys), Checked())
            )
        return rows

    def claim(self, key: str) -> str:
        """What has been proved of the figures that the archive takes from a document."""
        checked, closeness = self._checked[key], self._archive.documents[key].closeness
        if closeness == "unverified":
            return "Nothing that we take from it has been verified."
        if not checked.held:
            return ""
        taken = f"We take {counted(checked.held, 'figure')} from it"
        if not checked.verified:
            return f"{taken}, and have no record of verifying any."
        share = "each" if checked.verified == checked.held else f"{number(checked.verified)} of them"
        if closeness == "filing":
            return f"{taken}, and a program has verified {share} against it."
        return sentences(
            f"{taken}, and a program has verified {share} against that copy.",
            f"It has confirmed {number(checked.confirmed)} in the original."
            if checked.confirmed
            else "None has been compared with the original.",
        )
