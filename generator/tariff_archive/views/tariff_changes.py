"""One tariff beside the one before it: its sheets, by what became of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.changes import compare_tariffs
from tariff_archive.archive.changes.tariffs import is_outside
from tariff_archive.views.cross_links import Link
from tariff_archive.views.sheet_changes import SheetChanges, compared_source, gap_between
from tariff_archive.wording.words import KIND_HEADINGS, KIND_NAMES, listed


@dataclass(frozen=True)
class ListedSheet:
    link: Link
    about: str
    tag: str = ""
    tone: str = ""
    month: str = ""
    """What part of a typical month is compared."""
    month_change: str = ""


@dataclass(frozen=True)
class ChangeGroup:
    anchor: str
    heading: str
    about: str
    sheets: list[ListedSheet]
    in_summary: str = ""
    """How the page's first line counts its rates."""
    rates: int = 0


class TariffChangesView:
    def __init__(
        self,
        archive: Archive,
        earlier: Tariff,
        later: Tariff,
        compared: Mapping[AnyVersion, list[SheetChanges]],
    ) -> None:
        self._archive, self._earlier, self._later, self._compared = archive, earlier, later, compared
        self._found = compare_tariffs(earlier, later)
        self.sources = [
            compared_source(archive, "Earlier", earlier),
            compared_source(archive, "Later", later),
        ]
        self.groups = [group for group in (*self._gone_and_new(), *self._continued()) if group.sheets]

    @property
    def summary(self) -> str:
        if "rates" in self._found.kinds_not_held:
            return ""
        continuing = {later for _, later in self._found.continued if later.kind == "rates"}
        counts = (f"{group.rates} {group.in_summary}" for group in self.groups if group.rates)
        return f"Rates: {listed([f'{len(continuing)} compared', *counts])}."

    @property
    def notices(self) -> list[str]:
        said = []
        if gap := gap_between(self._earlier.until, self._later.effective):
            said.append(
                f"The archive holds no tariff for {gap}. These changes may have come at any time in between."
            )
        if kinds := [KIND_HEADINGS[kind].lower() for kind in self._found.kinds_not_held]:
            said.append(f"Held for only one of the two, and so not compared: {'; '.join(kinds)}.")
        return said

    def _gone_and_new(self) -> list[ChangeGroup]:
        found, earlier, later = self._found, self._earlier, self._later
        renamed = dict.fromkeys(
            sheet for _, sheet in found.continued if sheet.code not in earlier.sheets(sheet.kind)
        )
        still_listed = [sheet for sheet in found.earlier_only if sheet.code in later.not_held(sheet.kind)]
        outside = [
            sheet for sheet in found.earlier_only if sheet not in still_listed and is_outside(sheet, later)
        ]
        unknown = [sheet for sheet in found.earlier_only if sheet not in (*still_listed, *outside)]
        return [
            self._group("opened", "Opened", "Only the later tariff has these.", found.opened),
            self._group(
                "renamed", "Under a new code", "Each follows a sheet that had another code or name.", renamed
            ),
            self._group(
                "closed",
                "Closed to new sites",
                "These rates continue, and the later tariff lets no new site take them.",
                found.closed,
            ),
            self._group(
                "withdrawn",
                "Withdrawn",
                "Only the earlier filing has these, and no later sheet follows them.",
                found.withdrawn,
            ),
            self._group(
                "not-held",
                "Still listed, but not held",
                "The later tariff has these, but the archive lacks them. Each link is to the earlier sheet.",
                still_listed,
            ),
            self._group(
                "not-in-filing",
                "Outside the later documents",
                "The later documents that the archive holds price no charges of this kind. "
                "They may have continued in another.",
                outside,
            ),
            self._group(
                "later-only",
                "Held only for the later tariff",
                "What the archive holds of the earlier tariff lacks these. They may have existed then.",
                found.later_only,
            ),
            self._group(
                "earlier-only",
                "Held only for the earlier tariff",
                "What the archive holds of the later tariff lacks these. They may have continued.",
                unknown,
            ),
        ]

    def _group(self, anchor: str, heading: str, about: str, versions: Iterable[AnyVersion]) -> ChangeGroup:
        sheets, rates = [], 0
        for version in versions:
            kind = KIND_NAMES[version.kind]
            tag = "" if kind.lower() in version.title.lower() else kind
            sheets.append(ListedSheet(Link(version.title, version.address), version.sheet.summary, tag))
            rates += version.kind == "rates"
        return ChangeGroup(anchor, heading, about, sheets, heading.lower().replace(",", ""), rates)

    def _continued(self) -> Iterable[ChangeGroup]:
        for kind, heading in KIND_HEADINGS.items():
            pairs = [pair for pair in self._found.continued if pair[1].kind == kind]
            about = "Each links to its own changes."
            if any(later.sheet.change_note for _, later in pairs):
                about += " “Not alike” marks one that cannot be compared line by line."
            sheets = [self._continuing(*pair) for pair in pairs]
            yield ChangeGroup(kind, f"{heading} that continue", about, sheets)

    def _continuing(self, earlier: AnyVersion, later: AnyVersion) -> ListedSheet:
        # A sheet's own page may compare it with an amendment, which comes after the earlier tariff's sheet.
        changes = next((one for one in self._compared.get(later, ()) if one.earlier is earlier), None)
        has_page = later.kind != "terms" or self._archive.earlier(later)
        said = (
            f"Follows {earlier.title}." if earlier.code != later.code else "",
            changes.tally if changes else later.sheet.summary,
        )
        month, change = changes.typical_month if changes else ("", "")
        return ListedSheet(
            Link(later.title, later.changes_address if has_page else later.address),
            " ".join(filter(None, said)),
            "Not alike" if later.sheet.change_note else "",
            "missing",
            month,
            change,
        )
