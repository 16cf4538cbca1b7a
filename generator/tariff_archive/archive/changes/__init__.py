"""What differs between two versions of a sheet, or two tariffs. They may come from different archives.

What applies is compared, and not how it was typed: keys, names and the form of a formula may differ.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace

from tariff_archive.archive.changes.change import Change, Side, SidePrice, Step
from tariff_archive.archive.changes.options import option_changes
from tariff_archive.archive.changes.rates import rate_changes
from tariff_archive.archive.changes.riders import rider_changes
from tariff_archive.archive.changes.tables import cell_changes, fee_changes, place_changes
from tariff_archive.archive.changes.tariffs import TariffChanges, compare_tariffs
from tariff_archive.archive.versions import AnyVersion, Kind

__all__ = ["Change", "Side", "SidePrice", "Step", "TariffChanges", "compare_tariffs", "compare_versions"]

_COMPARED: dict[Kind, tuple[Callable[[AnyVersion, AnyVersion], Iterable[Change]], ...]] = {
    "rates": (rate_changes, cell_changes),
    "options": (option_changes, cell_changes),
    "riders": (rider_changes, place_changes, cell_changes),
    "supply": (rider_changes, cell_changes),
    "fees": (fee_changes, cell_changes),
    # Clauses are compared by their wording, elsewhere.
    "terms": (cell_changes,),
}


def compare_versions(earlier: AnyVersion, later: AnyVersion) -> list[Change]:
    """Every price and rule of either sheet, by section, in the later sheet's order."""
    sections: dict[str, list[Change]] = {}
    for compare in _COMPARED[later.kind]:
        for change in compare(earlier, later):
            sections.setdefault(change.section, []).append(_allowing_for_cuts(change, earlier, later))
    return [change for section in sections.values() for change in section]


def _allowing_for_cuts(change: Change, earlier: AnyVersion, later: AnyVersion) -> Change:
    """What is cut off our copy of a sheet was not taken out of it."""
    if not (earlier.sheet.partial or later.sheet.partial) or earlier.address == later.address:
        return change
    if (later if change.before else earlier).sheet.partial:
        change = change.unless_both("not-held")
    is_rule_in_doubt = change.side.quantity or not all(step.has_same_basis for step in change.steps)
    if change.state == "changed" and is_rule_in_doubt:
        caveat = "The rule for its quantity is held only in part."
        return replace(change, state="changed" if change.steps else "unknown", caveat=caveat)
    return change
