"""Start the one file that holds a later filing's prices for a rider."""

import calendar
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from tariff_archive.archive import Archive, Version
from tariff_archive.drafting.answers import Answers
from tariff_archive.drafting.carry import Payer, carry_tables, covered
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewDocument, NewFiling, new_documents
from tariff_archive.drafting.fill.filler import Filler
from tariff_archive.drafting.yaml_text import YamlText, marker, scalar
from tariff_archive.errors import ArchiveError, RequestError, suggest
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.model.price import UNCONFIRMED
from tariff_archive.model.rider import PlaceTable, Rider, RiderPrice


def draft_rider(
    archive: Archive, filing: NewFiling, code: str, fill_against: FilingsFolder | None = None
) -> Draft:
    day = filing.effective
    rider = _rider(archive, filing, code)
    sheets = [rider, *(sheet for sheet in rider.tariff.amendments(code) if sheet.effective <= day)]
    documents = new_documents(archive, filing, sheets[-1].document)
    if len(documents) > 1:
        raise ArchiveError("--rider takes one --filing: the file that prints the rider.")
    source = documents[0]
    same_day = [sheet for sheet in sheets if sheet.effective == day]
    if any(sheet.document == source.id for sheet in same_day):
        raise ArchiveError(
            f"The rider {code} from {day} already exists under that {source.field}. Nothing was written."
        )
    replaced = next((sheet for sheet in same_day if sheet.amends), None)
    if replaced and replaced.origin.path.stem != f"{code}.{day}":
        raise ArchiveError(
            f"The rider {code} from {day} has been replaced once already. Nothing was written."
        )
    month = (day.month + 2) // 3 * 3
    quarter_end = date(day.year, month, calendar.monthrange(day.year, month)[1])
    usual = rider.tariff.until if rider.sheet.places else quarter_end
    until = filing.last_day(replaced.until if replaced else usual, rider.tariff.until)

    draft = Draft(remarks=[f"It overrides {rider.title} from {day} to {until}."])
    if replaced:
        draft.remarks.append(f"It replaces all of {replaced.origin.path.name} in bills. That page stays.")
    stem = f"{code}.{day}-{source.id}" if replaced else f"{code}.{day}"
    draft.name = f"{rider.tariff.address}riders/{stem}"
    model = _model(sheets)
    answers = Answers(tables=carry_tables(model))
    if fill_against:
        filler = Filler(archive, rider.tariff, [model], documents, fill_against)
        # A table of quarters also gives those before this one, unless they are held already.
        is_first = not any(price.price for sheet in sheets for price in sheet.sheet.prices.values())
        filler.fill(model, answers, (rider.tariff.effective if is_first else day, until), day)
        draft.review = filler.review
    text = YamlText("\n".join(_head(filing, source, until, has_twin=bool(same_day) and not replaced)))
    text.set_block("prices", list(_price_lines(model)))
    places: list[str] = []
    for key, table in model.sheet.places.items():
        draft.created[rider.origin.path.with_name(f"{stem}.{key}.csv")] = answers.tables[table.file]
        places += _table_lines(key, table, f"{stem}.{key}.csv")
    text.set_block("places", places)
    answers.apply(text, {} if source.is_decision else {"document": source.id})
    questions = [
        *answers.questions,
        (("places",), "These tables replace the earlier ones whole. Are the bases the same?"),
    ]
    if not answers.document:
        questions.append(
            (("prices",), "Are these the filing's classes? Delete any whose price it leaves alone.")
        )
    text.comment((keys, marker(question)) for keys, question in questions if keys in text)
    if source.is_decision:
        text.set_block("new_decision", source.record)
    else:
        draft.add_documents(archive.root, documents)
    draft.created[rider.origin.path.with_name(f"{stem}.yaml")] = text.text
    return draft


def _rider(archive: Archive, filing: NewFiling, code: str) -> Version[Rider]:
    tariff = archive.tariff_on(filing.utility, filing.effective)
    if tariff is None:
        held = ", ".join(f"{own.effective} to {own.until}" for own in archive.tariffs_of(filing.utility))
        raise ArchiveError(
            f"{filing.utility} has no tariff for {filing.effective}: add that first. It has {held}."
        )
    if code in tariff.not_held("riders"):
        raise ArchiveError(
            f"{tariff.address} lists the rider {code} as not held, so there are no prices to override. "
            f"Write riders/{code}.yaml there, and take it off not_held."
        )
    if code not in tariff.riders:
        raise RequestError("rider", f"{tariff.address} has no rider {code!r}.{suggest(code, tariff.riders)}")
    return tariff.riders[code]


def _head(filing: NewFiling, source: NewDocument, until: date, *, has_twin: bool) -> Iterator[str]:
    """`has_twin` if the rider's own sheet starts on the same day."""
    if source.is_decision:
        yield f"decision: {source.id}"
    if has_twin:
        yield f"version: {filing.effective}-{source.id}"
    if not filing.status:
        yield marker("Is it interim or final? Leave not-stated if the filing does not say.")
    yield from (f"status: {filing.status or 'not-stated'}", f"until: {until}", "source:")
    if not source.is_decision:
        yield f"  document: {source.id}"
    yield from ("  part:  # the printed place to cite", f"  {filing.unit}:")


def _model(sheets: list[Version[Rider]]) -> Version[Rider]:
    """The rider as it last stood: one undated price for each class, and its latest tables."""
    latest = next((sheet for sheet in reversed(sheets) if sheet.sheet.places), sheets[-1])
    sheet = latest.sheet.model_copy(update={"prices": dict(_classes(sheets)), "tables": {}, "notes": ()})
    return replace(latest, sheet=sheet, tables={}, amends=False)


def _listed(codes: tuple[str, ...]) -> str:
    return f"[{', '.join(codes)}]" if codes else ""


def _classes(sheets: list[Version[Rider]]) -> Iterator[tuple[str, RiderPrice]]:
    """One price for each class: its latest printed one, if it has had any."""
    candidates = [
        (sheet, key, price) for sheet in reversed(sheets) for key, price in sheet.sheet.prices.items()
    ]
    candidates.sort(key=lambda found: (bool(found[2].price), found[2].start or found[0].start), reverse=True)
    priced: set[Payer] = set()
    keys: set[str] = set()
    for sheet, key, price in candidates:
        paying = covered(sheet, key)
        rates = price.rates
        if paying & priced:
            rates = tuple(sorted({payer[0] for payer in paying} - {payer[0] for payer in paying & priced}))
            if not rates:
                continue
        priced |= paying
        # The key of a dated price may name its quarter.
        renamed = (price.start or price.until) and not price.separate
        own = "-".join([*rates[:3], *price.variants[:1]]) or "all" if renamed else key
        if own not in keys:
            keys.add(own)
            changes: dict[str, object] = {"rates": rates, "start": None, "until": None, "source": None}
            if not (price.rates or price.separate):
                # Its name, too, may be that of its quarter.
                changes |= {"name": None, "row": price.row or price.name}
            yield own, price.model_copy(update=changes)


def _price_lines(model: Version[Rider]) -> Iterator[str]:
    for key, price in model.sheet.prices.items():
        yield f"{key}:"
        yield from (f"  {name}: {value}" for name, value in _fields(price).items() if value)
        if price.note and price.note_on_bills:
            yield f"  {marker('Does this doubt still apply? If not, delete the next two lines.')}"
            yield from (f"  note: {scalar(price.note)}", "  note_on_bills: true")


def _fields(price: RiderPrice) -> dict[str, str | None]:
    blank = f" # the figure, then its unit{f', {price.unit}' if price.unit else ''}"
    return {
        "name": scalar(price.name) if price.name else None,
        "rates": _listed(price.rates),
        "variants": _listed(price.variants),
        "price": f"{UNCONFIRMED} {price.price.digits} {price.price.unit}" if price.price else blank,
        "times": scalar(price.times.text) if price.times else None,
        "of": _listed(price.of),
        "separate": "true" if price.separate else None,
    }


def _table_lines(key: str, table: PlaceTable, file: str) -> Iterator[str]:
    yield from (f"{key}:", f"  name: {scalar(table.name)}", f"  file: {file}")
    yield f"  of: {_listed(table.of)}" if table.of else "  methods:"
    for letter, method in table.methods.items():
        yield f"    {scalar(letter)}:"
        yield f"      name: {scalar(method.name)}"
        yield f"      summary: {scalar(method.summary)}"
        yield f"      of: {_listed(method.of)}"
        if method.plus:
            yield f"      plus: {method.plus}"
