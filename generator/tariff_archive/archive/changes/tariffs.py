"""Which sheets two tariffs share, and why the others are in only one."""

from dataclasses import dataclass, field

from tariff_archive.archive.changes.charges import ELSEWHERE
from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.archive.versions import KINDS, AnyVersion, Kind, Tariff

# A filing may leave out one of these that was in force all the same.
_PUBLISHED_APART = ("supply", "fees", "terms")


@dataclass(frozen=True)
class TariffChanges:
    """Sheets of every kind, without amendments."""

    continued: list[tuple[AnyVersion, AnyVersion]] = field(default_factory=list)
    """Earlier and later, under one code or by `follows`. A sheet may be in several pairs."""
    opened: list[AnyVersion] = field(default_factory=list)
    withdrawn: list[AnyVersion] = field(default_factory=list)
    closed: list[AnyVersion] = field(default_factory=list)
    """Later rates that take no new sites, where the rate before them did."""
    earlier_only: list[AnyVersion] = field(default_factory=list)
    """Not held for the later tariff, though they may have continued."""
    later_only: list[AnyVersion] = field(default_factory=list)
    """Not held for the earlier tariff, though they may have existed."""
    kinds_not_held: list[Kind] = field(default_factory=list)
    """Those that one tariff holds and the other has none of."""


def _priced_groups(rate: AnyVersion) -> set[str | None]:
    return {item.group for item in items_of(rate, ChargeItem) if item.charge.missing not in ELSEWHERE}


def is_outside(sheet: AnyVersion, tariff: Tariff) -> bool:
    """Whether a sheet is only about a kind of charge that the tariff's filing leaves to another."""
    if sheet.kind == "rates":
        groups = _priced_groups(sheet)
        return bool(groups) and not any(groups & _priced_groups(rate) for rate in tariff.rates.values())
    rates = sheet.tariff.rates_listing(sheet) if sheet.kind in ("riders", "options") else []
    return bool(rates) and all(is_outside(rate, tariff) for rate in rates)


def is_unheld(sheet: AnyVersion, tariff: Tariff) -> bool:
    """Whether another tariff lacks this sheet for a reason that does not show that it had none."""
    if sheet.code in tariff.sheets(sheet.kind):
        return False
    is_in_doubt = sheet.kind in _PUBLISHED_APART or not tariff.rates
    return is_in_doubt or tariff.lacks(sheet.kind, sheet.code) or is_outside(sheet, tariff)


def compare_tariffs(earlier: Tariff, later: Tariff) -> TariffChanges:
    found = TariffChanges()
    for kind in KINDS:
        old, new = earlier.sheets(kind), later.sheets(kind)
        # A tariff with rates is whole in its riders and options, even if it has none.
        if bool(old) != bool(new) and not (kind in ("riders", "options") and earlier.rates and later.rates):
            found.kinds_not_held.append(kind)
            continue
        followed = set()
        for code, sheet in new.items():
            before = [old[name] for name in dict.fromkeys((code, *sheet.sheet.follows)) if name in old]
            followed.update(before)
            found.continued.extend((one, sheet) for one in before)
            if not before:
                (found.later_only if is_unheld(sheet, earlier) else found.opened).append(sheet)
            elif kind == "rates" and sheet.sheet.closed and not before[0].sheet.closed:
                found.closed.append(sheet)
        for sheet in old.values():
            if sheet not in followed:
                (found.earlier_only if is_unheld(sheet, later) else found.withdrawn).append(sheet)
    return found
