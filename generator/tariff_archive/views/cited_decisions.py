"""The decisions that filings cite, whether or not the archive holds them."""

import re
from dataclasses import dataclass, field

from tariff_archive.archive import AnyVersion, Archive


@dataclass
class Authority:
    label: str
    held: str | None
    """Its id, if the archive holds it."""
    about: dict[str, str | None] = field(default_factory=dict)
    """What each decision that cites it says of it, by that decision's id."""
    sheets: list[AnyVersion] = field(default_factory=list)
    """Those that name it as their authority."""

    @property
    def cited_in(self) -> list[str]:
        """The ids of the filings that cite it, in their own text or on a sheet."""
        return list(dict.fromkeys([*self.about, *(sheet.decision for sheet in self.sheets)]))


def authorities(archive: Archive) -> list[Authority]:
    """Decisions in order of number, then other kinds of approval."""
    held = {decision.label.casefold(): key for key, decision in archive.decisions.items()}
    found: dict[str, Authority] = {}

    def named(name: str) -> Authority:
        label = f"Decision {name}" if name[0].isdigit() else name
        return found.setdefault(label.casefold(), Authority(label, held.get(label.casefold())))

    for key, decision in archive.decisions.items():
        for citation in decision.cites:
            named(citation.number).about[key] = citation.about
    for version in archive.versions:
        if version.sheet.approved_in:
            named(version.sheet.approved_in).sheets.append(version)
    return sorted(found.values(), key=_order)


def _order(authority: Authority) -> tuple[bool, str]:
    padded = re.sub(r"\d+", lambda number: number[0].zfill(12), authority.label)
    return not padded.startswith("Decision"), padded
