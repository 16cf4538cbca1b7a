"""Start the one file that holds a later filing's prices for a rider."""

import calendar
from collections.abc import Iterator
from datetime import date

from tariff_archive.archive import Archive, Version
from tariff_archive.drafting.carry import Payer, carry_tables, covered
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling, decision_record
from tariff_archive.drafting.yaml_text import marker, scalar
from tariff_archive.errors import ArchiveError, RequestError, suggest
from tariff_archive.model.price import UNCONFIRMED
from tariff_archive.model.rider import PlaceTable, Rider, RiderPrice


def draft_rider(archive: Archive, filing: NewFiling, code: str) -> Draft:
    day = filing.effective
    tariff = archive.tariff_on(filing.utility, day)
    if tariff is None:
        held = ", ".join(f"{each.effective} to {each.until}" for each in archive.tariffs_of(filing.utility))
        raise ArchiveError(f"{filing.utility} has no tariff for {day}: add that first. It has {held}.")
    if code not in tariff.riders:
        raise RequestError("rider", f"{tariff.address} has no rider {code!r}.{suggest(code, tariff.riders)}")
    rider = tariff.riders[code]
    sheets = [rider, *(each for each in tariff.amendments(code) if each.effective <= day)]
    same_day = [each for each in sheets if each.effective == day]
    if any(each.decision == filing.decision for each in same_day):
        raise ArchiveError(
            f"The rider {code} from {day} already exists under that decision. Nothing was written."
        )
    replaced = next((each for each in same_day if each.amends), None)
    if replaced and replaced.origin.path.stem != f"{code}.{day}":
        raise ArchiveError(
            f"The rider {code} from {day} has been replaced once already. Nothing was written."
        )
    month = (day.month + 2) // 3 * 3
    quarter_end = date(day.year, month, calendar.monthrange(day.year, month)[1])
    usual = tariff.until if rider.sheet.places else quarter_end
    until = filing.last_day(replaced.until if replaced else usual, tariff.until)

    folder, stem = rider.origin.path.parent, f"{code}.{day}" + f"-{filing.decision}" * bool(replaced)
    lines = [f"decision: {filing.decision}"]
    if same_day and not replaced:
        lines.append(f"version: {day}-{filing.decision}")
    if not filing.status:
        lines.append(marker("Is it interim or final? Leave not-stated if the filing does not say."))
    lines += [f"status: {filing.status or 'not-stated'}", f"until: {until}"]
    lines += ["source:", "  part:  # the printed place to cite", f"  {filing.unit}:"]
    if prices := list(_price_lines(sheets)):
        lines += [
            marker("Are these the filing's classes? Delete any whose price it leaves alone."),
            "prices:",
        ]
        lines += prices
    draft = Draft(remarks=[f"It overrides {rider.title} from {day} to {until}."])
    if replaced:
        draft.remarks.append(f"It replaces all of {replaced.origin.path.name} in bills. That page stays.")
    if latest := next((each for each in reversed(sheets) if each.sheet.places), None):
        tables = carry_tables(latest)
        lines += [marker("These tables replace the earlier ones whole. Are the bases the same?"), "places:"]
        for key, table in latest.sheet.places.items():
            name = f"{stem}.{key}.csv"
            draft.created[folder / name] = tables[table.file]
            lines += _table_lines(key, table, name)
    if record := decision_record(archive, filing, rider.decision):
        lines += ["new_decision:", *(f"  {line}" for line in record)]
    draft.created[folder / f"{stem}.yaml"] = "\n".join(lines) + "\n"
    return draft


def _listed(codes: tuple[str, ...]) -> str:
    return f"[{', '.join(codes)}]" if codes else ""


def _price_lines(sheets: list[Version[Rider]]) -> Iterator[str]:
    """One entry for each class, from its latest printed price if it has had one."""
    candidates = [(sheet, key, price) for sheet in sheets for key, price in sheet.sheet.prices.items()]
    candidates.sort(key=lambda each: sheets.index(each[0]), reverse=True)
    candidates.sort(key=lambda each: (bool(each[2].price), each[2].start or each[0].start), reverse=True)
    priced: set[Payer] = set()
    keys: set[str] = set()
    for sheet, key, price in candidates:
        paying = covered(sheet, key)
        rates = price.rates
        if paying & priced:
            rates = tuple(sorted({each[0] for each in paying} - {each[0] for each in paying & priced}))
            if not rates:
                continue
        priced |= paying
        # The key of a dated price may name its quarter.
        renamed = (price.start or price.until) and not price.separate
        own = "-".join([*rates[:3], *price.variants[:1]]) or "all" if renamed else key
        if own not in keys:
            keys.add(own)
            yield f"  {own}:"
            yield from (f"    {name}: {value}" for name, value in _fields(price, rates).items() if value)
            if price.note and price.note_on_bills:
                yield f"    {marker('Does this doubt still apply? If not, delete the next two lines.')}"
                yield from (f"    note: {scalar(price.note)}", "    note_on_bills: true")


def _fields(price: RiderPrice, rates: tuple[str, ...]) -> dict[str, str | None]:
    blank = f" # the figure, then its unit{f', {price.unit}' if price.unit else ''}"
    return {
        "name": scalar(price.name) if price.name and (price.rates or price.separate) else None,
        "rates": _listed(rates),
        "variants": _listed(price.variants),
        "price": f"{UNCONFIRMED} {price.price.digits} {price.price.unit}" if price.price else blank,
        "times": scalar(price.times.text) if price.times else None,
        "of": _listed(price.of),
        "separate": "true" * price.separate,
    }


def _table_lines(key: str, table: PlaceTable, file: str) -> Iterator[str]:
    yield from (f"  {key}:", f"    name: {scalar(table.name)}", f"    file: {file}")
    yield f"    of: {_listed(table.of)}" if table.of else "    methods:"
    for letter, method in table.methods.items():
        yield f"      {scalar(letter)}:"
        yield f"        name: {scalar(method.name)}"
        yield f"        summary: {scalar(method.summary)}"
        yield f"        of: {_listed(method.of)}"
        if method.plus:
            yield f"        plus: {method.plus}"
