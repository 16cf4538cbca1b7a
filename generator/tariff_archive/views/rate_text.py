"""One rate on one day, as lines for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.load import Loader
from tariff_archive.archive.prices import ChargeItem, FactorItem, items_of
from tariff_archive.archive.rate_loading import load_rate
from tariff_archive.archive.rider_spans import RiderGap, RiderSpan, gaps_of_rider, rider_spans
from tariff_archive.billing.days import Span
from tariff_archive.errors import RequestError
from tariff_archive.model.charge import GROUPS, Figure
from tariff_archive.model.dates import long_date
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rate import Pricing, Rate
from tariff_archive.model.rider import Rider
from tariff_archive.wording.plain_rules import Explainer, limit_words, on_peak_words
from tariff_archive.wording.sources import closeness_sentence, printed_place

_WIDTH = 100
_NAME_WIDTH = 44


def show_rate(root: Path, utility: str, code: str, day: date | None) -> Iterator[str]:
    """With no day, the latest version on its first day."""
    archive, versions = load_rate(root, utility, code, (day, day) if day else None)
    current = [version for version in versions if not version.tariff.replaced_by] or versions
    day = day or current[-1].start
    rate = next((version for version in current if version.start <= day <= version.until), None)
    if rate is None:
        raise _gap(archive, current, day)
    yield from _heading(archive, rate)
    sheet = rate.sheet
    closed = "It takes no new sites." if sheet.closed else None
    yield from _part("Who it is for", _wrapped([*sheet.eligibility, *limit_words(sheet), closed]))
    yield from _pricing(rate, sheet, None)
    for key, variant in sheet.variants.items():
        marks = [f"--variant {key}"]
        marks += ["the default"] if key == sheet.default_variant else []
        marks += ["closed to new sites"] if variant.closed else []
        yield from ("", f"Variant: {variant.name} ({', '.join(marks)})")
        yield from (f"  {line}" for line in _pricing(rate, variant, key) if line)
    yield from _part("Other rules", _wrapped(_rules(rate)))
    yield from _part(f"Riders on {long_date(day)}", _riders(archive, rate, day))
    yield from _part("Options", _wrapped(_options(rate)))
    yield from _part("Notes", _wrapped([sheet.partial, *sheet.notes, *sheet.slips]))
    yield from _part("Corrections", _wrapped(f"{made.date}: {made.text}" for made in sheet.corrections))
    yield from ("", "The archive is unofficial, and the filing governs.")


def _gap(archive: Archive, versions: list[Version[Rate]], day: date) -> RequestError:
    nearest = [version for version in versions if version.until < day][-1:]
    nearest += [version for version in versions if version.start > day][:1]
    latest = versions[-1]
    message = f"The archive holds no version of {archive.utilities[latest.utility].name} {latest.title}"
    tariff = archive.tariff_on(latest.utility, day)
    exists = (
        " The rate exists, and its sheet is not held."
        if tariff and latest.code in tariff.not_held("rates")
        else ""
    )
    offers = "".join(
        f"\n  {Span(version.start, version.until)} (--on {version.start})" for version in nearest
    )
    return RequestError("on", f"{message} for {long_date(day)}.{exists} Nearest:{offers}")


def _heading(archive: Archive, rate: Version[Rate]) -> Iterator[str]:
    loader = Loader(archive.root)
    loader.load_documents({rate.document})
    document = (archive.documents | loader.finish().documents).get(rate.document)
    yield f"{archive.utilities[rate.utility].name}: {rate.title}"
    yield from textwrap.wrap(rate.sheet.summary, _WIDTH)
    yield ""
    yield f"Held for  {Span(rate.start, rate.until)}"
    yield f"Status    {rate.status.replace('-', ' ').capitalize()}"
    yield f"Source    {document.label if document else rate.document}, {printed_place(rate.sheet.source)}"
    if document:
        yield f"          {closeness_sentence(document)}"
    yield f"Address   {rate.address}"


def _wrapped(sentences: Iterable[str | None], indent: int = 2) -> Iterator[str]:
    for sentence in filter(None, sentences):
        yield from textwrap.wrap(
            sentence, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * (indent + 2)
        )


def _part(title: str, lines: Iterable[str]) -> list[str]:
    body = list(lines)
    return ["", title, *body] if body else []


def _row(name: str, value: str, said: Iterable[str | None]) -> Iterator[str]:
    yield f"  {name:<{_NAME_WIDTH}}  {value}"
    yield from _wrapped(said, indent=6)


def _value(figure: Figure) -> str:
    return str(figure.price) if figure.price else "Missing" if figure.missing else "No charge"


def _note(figure: Figure) -> str | None:
    return figure.why_missing if figure.missing else figure.note


def _pricing(rate: Version[Rate], own: Pricing, variant: str | None) -> Iterator[str]:
    words = Explainer(rate.tariff, rate.sheet.pricing(variant))
    charges = [item for item in items_of(rate, ChargeItem) if item.variant == variant]
    for group in GROUPS:
        lines: list[str] = []
        for item in (item for item in charges if item.group == group):
            value = f" {item.combination.joiner} ".join(map(_value, item.parts))
            lines += _row(
                item.name, value, [*words.charge(item.charge, rate.sheet.seasons), _note(item.charge)]
            )
        yield from _part(group.capitalize(), lines)
    for key, quantity in own.quantities.items():
        title = f"{quantity.title(key)} ({quantity.unit}) is"
        if quantity.formula:
            rules = [words.formula(quantity.formula.tree)]
        else:
            title += " the greatest of"
            rules = [f"{name}: {words.formula(rule.tree)}" for name, rule in quantity.greatest_of.items()]
        yield from _part(title, _wrapped([*rules, quantity.note]))
    factors = [item.factor for item in items_of(rate, FactorItem) if item.variant == variant]
    yield from _part(
        "Factors", (line for factor in factors for line in _row(factor.name, _value(factor), [_note(factor)]))
    )


def _rules(rate: Version[Rate]) -> Iterator[str]:
    sheet = rate.sheet
    if sheet.minimum:
        yield f"Minimum: {sheet.minimum}"
    if sheet.on_peak:
        yield on_peak_words(sheet.on_peak)
    if companion := rate.tariff.companion(rate.code):
        yield f"The same site also pays {companion.title} ({companion.code}). A bill holds both."


def _options(rate: Version[Rate]) -> Iterator[str]:
    for code in rate.sheet.options:
        if option := rate.tariff.options.get(code):
            yield f"{option.title} (--option {code})"
        else:
            yield f"{rate.tariff.not_held('options')[code].title} (not held)"


def _riders(archive: Archive, rate: Version[Rate], day: date) -> Iterator[str]:
    standing = [span for span in rider_spans(rate) if span.days[0] <= day <= span.days[1]]
    # A rider's tables make one row, and a later filing's prices come first.
    rows = {(span.rider, span.anchor, span.variants): span for span in standing}
    standing = sorted(rows.values(), key=lambda span: not span.rider.amends)
    for code in rate.sheet.riders:
        lines = [line for span in standing if span.rider.code == code for line in _span(archive, rate, span)]
        lines += [line for gap in gaps_of_rider(rate, code) for line in _not_held(archive, gap)]
        yield from lines or _row(rate.tariff.riders[code].title, "No charge on this day", [])


def _conditions(archive: Archive, rider: Rider | NotHeld) -> Iterator[str]:
    if place := archive.places.get(rider.place or ""):
        yield f"Only in {place.name}."
    if rider.by_agreement:
        yield "Only by agreement."
    if not rider.billed:
        yield "Not billed on its own."


def _not_held(archive: Archive, gap: RiderGap) -> Iterator[str]:
    value = "May apply, not held" if gap.about.may_apply else "Not held"
    return _row(gap.about.title, value, [gap.about.note, *_conditions(archive, gap.about)])


def _span(archive: Archive, rate: Version[Rate], span: RiderSpan) -> Iterator[str]:
    rider, price, said = span.rider, span.price, list[str | None]()
    if price:
        said.append(Explainer(rate.tariff, rate.sheet.pricing(next(iter(span.variants), None))).basis(price))
    if span.variants:
        said.append(f"For {', '.join(rate.sheet.variants[key].name for key in span.variants)}.")
    if span.days != (rate.start, rate.until):
        said.append(f"{Span(*span.days)}.")
    said += [_note(price) if price else None, *_conditions(archive, rider.sheet)]
    if rider.amends:
        source = rider.decision.upper() if rider.decision else rider.document
        said.append(f"Source: {source}, {printed_place(rider.sheet.source)}.")
    return _row(span.name, _value(price), said) if price else _row(rider.title, "Depends on the place", said)
