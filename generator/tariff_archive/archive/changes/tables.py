"""Two versions of a municipal table, a fee schedule, or any sheet's printed tables."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from tariff_archive.archive.changes.change import Change, Side, SidePrice, compare_sides
from tariff_archive.archive.changes.pairing import either, paired
from tariff_archive.archive.prices import FeeItem, PlaceItem, items_of
from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.price import NUMBER_PATTERN, Price
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import TableFile


def _tables(old: dict[str, TableFile], new: dict[str, TableFile]) -> Iterator[tuple[str, str, str]]:
    """The earlier key, the later key and the name of each table. A key is empty where there is none."""
    marks = (
        lambda table: table[0],
        lambda table: table[1].name.casefold(),
        lambda _: len(old) == len(new) == 1 or None,
    )
    for before, after in paired(list(old.items()), list(new.items()), *marks):
        yield before[0] if before else "", after[0] if after else "", either(before, after)[1].name


def _not_held(earlier: AnyVersion, later: AnyVersion, old_key: str, new_key: str, name: str) -> Change | None:
    """One row for a table that only one of the two copies has, where the other may only lack it."""
    if old_key and new_key:
        return None
    held, other = (earlier, later.sheet) if old_key else (later, earlier.sheet)
    if not (other.tables_not_held or other.partial) or earlier.address == later.address:
        return None
    sides = [
        Side(sheet, name, "", words="Held" if sheet is held else "Not held") for sheet in (earlier, later)
    ]
    return Change("rule", name, name, sides[0], sides[1], "not-held")


def place_changes(earlier: Version[Rider], later: Version[Rider]) -> Iterator[Change]:
    if earlier.address != later.address:
        # An amendment leaves alone a table that it does not print.
        if later.amends and not later.sheet.places:
            return
        if earlier.amends and not earlier.sheet.places:
            earlier = earlier.tariff.riders.get(earlier.code, earlier)
    old, new = _rows_by_place(earlier), _rows_by_place(later)
    for old_key, new_key, name in _tables(dict(earlier.sheet.places), dict(later.sheet.places)):
        if whole := _not_held(earlier, later, old_key, new_key, name):
            yield whole
            continue
        for slug in sorted({*old[old_key], *new[new_key]}):
            marks = (
                lambda item: (_scope(item), item.row.printed, item.row.effective),
                lambda item: (_scope(item), item.row.printed),
                _scope,
                lambda _: True,
            )
            for before, after in paired(old[old_key][slug], new[new_key][slug], *marks):
                change = compare_sides(
                    "place", name, _place(before) if before else None, _place(after) if after else None
                )
                other = earlier.sheet.places.get(old_key) if after else later.sheet.places.get(new_key)
                if other and other.unlisted:
                    change = change.unless_both("unknown", other.unlisted)
                yield replace(change, place=slug)


def _rows_by_place(rider: Version[Rider]) -> dict[str, dict[str, list[PlaceItem]]]:
    found: dict[str, dict[str, list[PlaceItem]]] = defaultdict(lambda: defaultdict(list))
    for item in items_of(rider, PlaceItem):
        found[item.key][item.place].append(item)
    return found


def _scope(item: PlaceItem) -> tuple[frozenset[str], frozenset[str], str | None]:
    return frozenset(item.row.rates), frozenset(item.row.except_rates), item.row.district


def _place(item: PlaceItem) -> Side:
    row, method, rates = item.row, item.method, item.version.tariff.rates
    only, but = (
        ", ".join(rates[code].label if code in rates else code for code in codes)
        for codes in (row.rates, row.except_rates)
    )
    said = (
        row.district,
        method and method.name,
        row.cap and f"At most {row.cap}",
        only and f"Only {only}",
        but and f"Not {but}",
    )
    basis = (frozenset(method.of), method.plus) if method else (frozenset(item.table.of), None)
    return Side(
        item.version,
        row.printed,
        item.anchor,
        (SidePrice(row.percent, f"{item.version.address}#{item.anchor}", None, basis, basis),),
        meaning=(row.cap and row.cap.figure, *_scope(item)[:2]),
        detail=" ".join(f"{part}." for part in said if part),
    )


def fee_changes(earlier: Version[FeeSchedule], later: Version[FeeSchedule]) -> Iterator[Change]:
    old, new = items_of(earlier, FeeItem), items_of(later, FeeItem)
    for before, after in paired(old, new, lambda item: item.key, lambda item: item.name.casefold()):
        yield compare_sides(
            "fee",
            either(before, after).fee.section or "Fees",
            _fee(before) if before else None,
            _fee(after) if after else None,
        )


def _fee(item: FeeItem) -> Side:
    per = item.fee.per or ""
    amount = SidePrice.of(item.fee, f"{item.version.address}#{item.anchor}", per.casefold())
    return Side(item.version, item.name, item.anchor, (amount,), detail=per and f"{per[0].upper()}{per[1:]}.")


def cell_changes(earlier: AnyVersion, later: AnyVersion) -> Iterator[Change]:
    for old_key, new_key, name in _tables(earlier.sheet.tables, later.sheet.tables):
        if whole := _not_held(earlier, later, old_key, new_key, name):
            yield whole
            continue
        marks = (
            lambda cell: (cell[1].name, cell[1].detail),
            lambda cell: cell[1].name,
            # The same value in the same place, under a label that is worded anew.
            lambda cell: (cell[0], str(cell[1])),
        )
        for before, after in paired(_cells(earlier, old_key), _cells(later, new_key), *marks):
            yield compare_sides("cell", name, before and before[1], after and after[1])


def _cells(version: AnyVersion, key: str) -> list[tuple[tuple[int, int], Side]]:
    """Each with its row and column."""
    found, table, anchor = [], version.tables.get(key), f"table-{key}"
    for r, row in enumerate(table.rows if table else ()):
        assert table
        label = f"{table.headings[0]} {row.label}".strip() if row.label[:1].isdigit() else row.label
        for c, (heading, cell) in enumerate(zip(table.headings[1:], row.cells, strict=False)):
            # Brackets in a heading list the rates that it serves, which come and go.
            column, _, scope = (
                heading.removesuffix(")").partition(" (") if heading.endswith(")") else (heading, "", "")
            )
            side = Side(version, ": ".join(filter(None, (label, column))), anchor, detail=scope)
            if isinstance(cell, Price):
                found.append(
                    ((r, c), replace(side, amounts=(SidePrice(cell, f"{version.address}#{anchor}"),)))
                )
            elif cell:
                meaning = (
                    Decimal(cell.replace(",", "")) if re.fullmatch(NUMBER_PATTERN, cell) else cell.casefold()
                )
                found.append(((r, c), replace(side, words=cell, meaning=meaning)))
    return found
