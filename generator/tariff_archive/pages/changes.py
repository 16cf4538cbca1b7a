"""What changed in a sheet since the version before it, and in a tariff since the one before it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from itertools import groupby

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.changes import Change, compare_tariffs, compare_versions
from tariff_archive.archive.entries import Entry
from tariff_archive.archive.entries.rates import covered_rates
from tariff_archive.model.dates import ONE_DAY
from tariff_archive.views.bill_effect import Effect, bill_effect
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.words import counted, day, listed, short_day

_OUTCOMES = (
    "higher",
    "lower",
    "changed in form",
    "added",
    "removed",
    "unchanged",
    "with no figure to compare",
)
_STYLES = ["charts.css"]


def percent(value: Decimal) -> str:
    return f"{value.quantize(Decimal('0.1'), ROUND_HALF_UP):+,}%".replace("-", "−")


def _outcome(change: Change) -> str:
    if change.difference:
        return "higher" if change.difference.figure > 0 else "lower"
    return {"changed": "changed in form", "unknown": "with no figure to compare"}.get(
        change.state, change.state
    )


def _not_held(until: date, start: date) -> tuple[date, date] | None:
    return (until + ONE_DAY, start - ONE_DAY) if until + ONE_DAY < start else None


@dataclass
class Comparison:
    archive: Archive
    earlier: AnyVersion
    later: AnyVersion

    @cached_property
    def changes(self) -> list[Change]:
        return compare_versions(self.earlier, self.later)

    @cached_property
    def effect(self) -> Effect | None:
        return bill_effect(self.archive, self.earlier, self.later)

    @property
    def sections(self) -> list[tuple[str, list[Change]]]:
        found = [(name, list(rows)) for name, rows in groupby(self.changes, lambda each: each.entry.section)]
        for _, rows in found:
            if rows[0].entry.place:
                rows.sort(key=lambda each: each.entry.place or "")
        return found

    @property
    def not_held(self) -> tuple[date, date] | None:
        return _not_held(self.earlier.until, self.later.start)

    @property
    def headings(self) -> tuple[str, str]:
        """The shortest words that tell the two versions apart."""
        both = (self.earlier, self.later)
        for before, after in (
            [str(each.start.year) for each in both],
            [short_day(each.start) for each in both],
        ):
            if before != after:
                return before, after
        return self.archive.decisions[both[0].decision].label, self.archive.decisions[both[1].decision].label

    @cached_property
    def tally(self) -> str:
        prices = Counter(_outcome(each) for each in self.changes if each.entry.kind != "rule")
        rules = sum(
            each.entry.kind == "rule" and each.state not in ("unchanged", "unknown") for each in self.changes
        )
        said = listed(f"{prices[outcome]:,} {outcome}" for outcome in _OUTCOMES if prices[outcome])
        return f"Prices: {said or 'none'}." + f" {counted(rules, 'change')} to the rules." * bool(rules)

    def words(self, entry: Entry, version: AnyVersion) -> tuple[str, str]:
        """An entry's rule or text, and what its price is charged on."""
        pricing = version.sheet.pricing(entry.variant) if version.kind == "rates" else None
        if version.kind == "options" and entry.variant:
            # An option's charges use the quantities of the rates that it covers.
            pricing = next(iter(covered_rates(version, version.sheet.cases[entry.variant])), None)
        explain = Explainer(version.tariff, pricing)
        text = explain.formula(entry.formula.tree) if entry.formula else entry.words
        if entry.formula and pricing and "((" in text:
            # Past one level of brackets, the sheet's own note says it better.
            notes = (each.note for each in pricing.quantities.values() if each.formula == entry.formula)
            text = next(filter(None, notes), text)
        basis = explain.basis(entry.term) if entry.term else ""
        return text[:1].upper() + text[1:] if entry.formula else text, basis


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    compared = {
        version: [Comparison(archive, earlier, version) for earlier in archive.predecessors(version)]
        for version in archive.versions
        if version.kind != "terms"
    }
    for version, comparisons in compared.items():
        if comparisons:
            yield _sheet_page(site, version, comparisons)
    for tariff in archive.tariffs:
        if previous := archive.previous_tariff(tariff):
            yield _tariff_page(site, previous, tariff, compared)


def _sheet_page(site: Site, version: AnyVersion, comparisons: list[Comparison]) -> Page:
    name, (before, after) = site.name_of(version), comparisons[0].headings
    return Page(
        address=version.changes_address,
        template="changes.md.j2",
        title=f"What changed in {name} {version.title}, {before} to {after}",
        description=f"{name} {version.label} of {day(version.effective)}, beside the version held before it. "
        f"{comparisons[0].tally}",
        kind="Changes",
        values={"version": version, "comparisons": comparisons, "percent": percent},
        crumbs=[site.utility_crumb(version), Link(version.label, version.history_address)],
        utility=version.utility,
        day=version.effective,
        data=data_address(version.address),
        styles=_STYLES,
        scripts=["table-filter.js"] if version.place_rows else [],
        searchable=False,
    )


def _tariff_page(
    site: Site, previous: Tariff, tariff: Tariff, compared: dict[AnyVersion, list[Comparison]]
) -> Page:
    name, found = site.name_of(tariff), compare_tariffs(previous, tariff)
    # A sheet's own page may compare it with an amendment, which comes after the earlier tariff's sheet.
    continued = [
        (earlier, later, next((each for each in compared.get(later, ()) if each.earlier is earlier), None))
        for earlier, later in found.continued
    ]
    renamed = (later for _, later in found.continued if later.code not in previous.sheets(later.kind))
    return Page(
        address=f"{tariff.address}changes/",
        template="tariff-changes.md.j2",
        title=f"What changed in {name}’s tariff, {day(previous.effective)} to {day(tariff.effective)}",
        description=f"Rates opened, closed, withdrawn and changed between two {name} tariffs.",
        kind="Changes",
        values={
            "previous": previous,
            "tariff": tariff,
            "found": found,
            "continued": continued,
            "renamed": list(dict.fromkeys(renamed)),
            "not_held": _not_held(previous.until, tariff.effective),
            "percent": percent,
        },
        crumbs=[site.utility_crumb(tariff), Link(f"{short_day(tariff.effective)} tariff", tariff.address)],
        utility=tariff.utility,
        day=tariff.effective,
        data=data_address(tariff.address),
        styles=_STYLES,
    )
