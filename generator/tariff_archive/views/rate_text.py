"""One rate on one day, as lines for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

from tariff_archive.archive import Archive, Version, load_rate
from tariff_archive.archive.load import Loader
from tariff_archive.billing.days import Span
from tariff_archive.errors import RequestError
from tariff_archive.model.charge import GROUPS, Figure
from tariff_archive.model.dates import long_date
from tariff_archive.model.rate import Pricing, Rate
from tariff_archive.model.rider import Rider
from tariff_archive.wording.plain_rules import Explainer, limit_words, on_peak_words

_WIDTH = 100
_NAME_WIDTH = 44


def show_rate(root: Path, utility: str, code: str, day: date | None) -> Iterator[str]:
    """With no day, the latest version on its first day."""
    archive = load_rate(root, utility, code, (day, day) if day else None)
    versions = [each for each in archive.versions if each.kind == "rates"]
    current = [each for each in versions if not each.tariff.replaced_by] or versions
    day = day or current[-1].start
    rate = next((each for each in current if each.start <= day <= each.until), None)
    if rate is None:
        raise _gap(archive, current, day)
    yield from _heading(archive, rate)
    sheet = rate.sheet
    closed = ["It takes no new sites."] * sheet.closed
    yield from _part("Who it is for", _wrapped([*sheet.eligibility, *limit_words(sheet), *closed]))
    yield from _pricing(rate, sheet, None)
    for key, variant in sheet.variants.items():
        marks = ", the default" * (key == sheet.default_variant) + ", closed to new sites" * variant.closed
        yield from ("", f"Variant: {variant.name} (--variant {key}{marks})")
        yield from (f"  {line}" for line in _pricing(rate, variant, key) if line)
    rules = [sheet.minimum and f"Minimum: {sheet.minimum}", sheet.on_peak and on_peak_words(sheet.on_peak)]
    yield from _part("Other rules", _wrapped(filter(None, rules)))
    yield from _part(f"Riders on {long_date(day)}", _riders(archive, rate, day))
    options = (f"{rate.tariff.options[each].title} (--option {each})" for each in sheet.options)
    yield from _part("Options", _wrapped(options))
    yield from _part("Notes", _wrapped([*sheet.notes, *sheet.slips]))
    yield from _part("Corrections", _wrapped(f"{each.date}: {each.text}" for each in sheet.corrections))
    yield from ("", "The archive is unofficial, and the filing governs.")


def _gap(archive: Archive, versions: list[Version[Rate]], day: date) -> RequestError:
    nearest = [each for each in versions if each.until < day][-1:]
    nearest += [each for each in versions if each.start > day][:1]
    name = f"{archive.utilities[versions[-1].utility].name} {versions[-1].title}"
    offers = "".join(f"\n  {Span(each.start, each.until)} (--on {each.start})" for each in nearest)
    return RequestError(
        "on", f"The archive holds no version of {name} for {long_date(day)}. Nearest:{offers}"
    )


def _heading(archive: Archive, rate: Version[Rate]) -> Iterator[str]:
    loader = Loader(archive.root)
    loader.load_decisions({rate.decision})
    decision = (archive.decisions | loader.finish().decisions).get(rate.decision)
    yield f"{archive.utilities[rate.utility].name}: {rate.title}"
    yield from textwrap.wrap(rate.sheet.summary, _WIDTH)
    yield ""
    yield f"Held for  {Span(rate.start, rate.until)}"
    yield f"Status    {rate.status.replace('-', ' ').capitalize()}"
    yield f"Source    {decision.label if decision else rate.decision}, {rate.sheet.source.part}"
    yield f"Address   {rate.address}"


def _wrapped(sentences: Iterable[str], indent: int = 2) -> Iterator[str]:
    for sentence in sentences:
        yield from textwrap.wrap(
            sentence, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * (indent + 2)
        )


def _part(title: str, lines: Iterable[str]) -> list[str]:
    body = list(lines)
    return ["", title, *body] if body else []


def _row(name: str, value: str, said: Iterable[str | None]) -> Iterator[str]:
    yield f"  {name:<{_NAME_WIDTH}}  {value}"
    yield from _wrapped(filter(None, said), indent=6)


def _value(figure: Figure) -> str:
    return str(figure.price) if figure.price else "Missing" if figure.missing else "No charge"


def _note(figure: Figure) -> str | None:
    return figure.why_missing if figure.missing else figure.note


def _pricing(rate: Version[Rate], own: Pricing, variant: str | None) -> Iterator[str]:
    words = Explainer(rate.tariff, rate.sheet.pricing(variant))
    for group in GROUPS:
        lines: list[str] = []
        for charge in getattr(own, group).values():
            value = (" + " if charge.sum_of else " or ").join(map(_value, charge.terms))
            lines += _row(charge.name, value, [*words.charge(charge, rate.sheet.seasons), _note(charge)])
        yield from _part(group.capitalize(), lines)
    for key, quantity in own.quantities.items():
        rules = [f"{name}: {words.formula(each.tree)}" for name, each in quantity.greatest_of.items()]
        rules += [words.formula(quantity.formula.tree)] if quantity.formula else []
        title = f"{quantity.title(key)} ({quantity.unit}) is" + " the greatest of" * bool(
            quantity.greatest_of
        )
        yield from _part(title, _wrapped([*rules, *filter(None, [quantity.note])]))
    factors = (line for each in own.factors.values() for line in _row(each.name, _value(each), [_note(each)]))
    yield from _part("Factors", factors)


def _riders(archive: Archive, rate: Version[Rate], day: date) -> Iterator[str]:
    for code in rate.sheet.riders:
        own = rate.tariff.riders[code]
        # The first sheet that prices the day wins, so a later filing overrides the rider's own.
        sheets = [*rate.tariff.amendments(code), own]
        priced: set[tuple[str | None, str]] = set()
        lines = [line for sheet in sheets for line in _rider(archive, rate, sheet, day, priced)]
        yield from lines or _row(own.title, "No charge on this day", [])


def _rider(
    archive: Archive,
    rate: Version[Rate],
    rider: Version[Rider],
    day: date,
    priced: set[tuple[str | None, str]],
) -> Iterator[str]:
    sheet, variants = rider.sheet, list[str | None](rate.sheet.variants) or [None]
    place = archive.places.get(sheet.place or "")
    conditions = [
        f"Only in {place.name}." if place else "",
        "Only by agreement." * sheet.by_agreement,
        "Not billed on its own." * (not sheet.billed),
        f"Source: {rider.decision.upper()}, {sheet.source.part}." * rider.amends,
    ]
    for key, price in sheet.prices.items():
        line = key * price.separate
        span = Span(*rider.days_of(price))
        paying = [each for each in variants if price.covers(rate.code, each) and (each, line) not in priced]
        if paying and span.start <= day <= span.until:
            priced.update((each, line) for each in paying)
            names = [rate.sheet.variants[each].name for each in paying if each and paying != variants]
            said = [
                Explainer(rate.tariff, rate.sheet.pricing(paying[0])).basis(price),
                f"For {', '.join(names)}." * bool(names),
                f"{span}." * (span != Span(rate.start, rate.until)),
                _note(price),
            ]
            title = f"{rider.label}: {price.name}" if price.separate and price.name else rider.title
            yield from _row(title, _value(price), [*said, *conditions])
    if sheet.places and all(line for _, line in priced) and rider.start <= day <= rider.until:
        priced.update((each, "") for each in variants)
        yield from _row(rider.title, "Depends on the place", conditions)
