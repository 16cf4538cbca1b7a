"""Copy a sheet into a new tariff, so that none of it passes as the new filing's until confirmed."""

import calendar
import csv
import io
import re
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass
from datetime import date

from pydantic import BaseModel

from tariff_archive.archive import AnyVersion, Version
from tariff_archive.archive.csv_rows import read_rows
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.text_file import read_text
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.answers import Answers
from tariff_archive.drafting.yaml_text import YamlText, marker
from tariff_archive.model.charge import Figure
from tariff_archive.model.price import NUMBER_PATTERN, UNCONFIRMED, Price, looks_like_price
from tariff_archive.model.rider import Rider
from tariff_archive.model.source import Located, Printed
from tariff_archive.model.terms import Clause, Terms

_OWN_STANDING = ("effective", "until", "status", "approved_in")
_EARLIER_FILING_ONLY = (
    *_OWN_STANDING,
    *("decision", "new_decision", "version", "follows", "change_note"),
    *("slips", "corrections", "other_figures", "not_clauses"),
)
_PLACE_FIGURES = ("percent", "tax", "fee", "cap")

Payer = tuple[str, str | None, str]


@dataclass(frozen=True)
class Destination:
    start: date
    until: date
    unit: str
    """`pages` or `lines`."""
    document: str
    """The id of the new tariff's main source."""
    decisions: Container[str]
    """The ids of those new sources that are decisions."""
    ref_in_the_copy: Callable[[str], str | None]
    """A reference as the new tariff must write it, or None if it would lead nowhere."""


def carry_sheet(version: AnyVersion, to: Destination, answers: Answers) -> str:
    sheet, text = version.sheet, _with_prices_marked(version)
    text.drop([(name,) for name in _EARLIER_FILING_ONLY])
    text.drop(
        (*keys, name) for keys, _ in find_all(sheet, Printed) for name in ("line", "waiver", "approved_in")
    )
    _move_refs(text, sheet, to)
    sources = [keys for keys, _ in find_all(sheet, Located)]
    text.rename({(*keys, unit): to.unit for keys in sources for unit in ("lines", "pages")})
    text.set({(*keys, to.unit): "1" for keys in sources})
    text.drop((*keys, "document") for keys in sources)
    questions = list(_questions(version, to, answers))
    if isinstance(sheet, Rider):
        questions += _move_periods(text, version, to)
    if isinstance(sheet, Terms):
        questions += _pair_clauses(text, sheet, to)
    field = "decision" if answers.document in to.decisions else "document"
    answers.apply(text, {} if answers.document == to.document else {field: answers.document})
    questions = [(keys, question) for keys, question in questions if not answers.replaces(keys)]
    text.comment((keys, marker(question)) for keys, question in answers.questions + questions if keys in text)
    return text.text


def carry_amendment(version: Version[Rider], needs_version: bool) -> str:
    """It belongs to its own filing, so its source and dates stay."""
    text = _with_prices_marked(version)
    text.drop([("corrections",), ("version",)])
    if needs_version:
        text.set({("version",): f"{version.effective}-{version.document}"})
    question = f"This was filed against the tariff of {version.tariff.effective}. Does it still apply?"
    text.comment([((), marker(question))])
    return text.text


def _with_prices_marked(version: AnyVersion) -> YamlText:
    text = YamlText(read_text(version.origin.path))
    text.unfold()
    prices = find_all(version.sheet, Price)
    text.prefix(
        (keys for keys, price in prices if not price.unconfirmed and keys[0] != "new_decision"), UNCONFIRMED
    )
    return text


def _move_refs(text: YamlText, sheet: BaseModel, to: Destination) -> None:
    refs = {
        (*keys, "refs", n): (ref, to.ref_in_the_copy(ref))
        for keys, record in find_all(sheet, BaseModel)
        for n, ref in enumerate(getattr(record, "refs", ()))
    }
    text.set({keys: new for keys, (old, new) in refs.items() if new and new != old})
    text.drop(keys for keys, (_, new) in refs.items() if not new)
    clauses = find_all(sheet, Clause)
    text.drop(
        (*keys, "fees") for keys, clause in clauses if not all(map(to.ref_in_the_copy, clause.fee_refs))
    )


def _questions(version: AnyVersion, to: Destination, answers: Answers) -> Iterator[tuple[Keys, str]]:
    sheet = version.sheet
    if not answers.is_compared:
        yield (), f"Copied from {version.tariff.id}. Compare its wording and rules with the filing."
    own = {name: getattr(sheet, name) for name in _OWN_STANDING}
    if answers.approved_in:
        del own["approved_in"]
    if answers.is_dated:
        del own["effective"]
    if stated := ", ".join(f"{name}: {value}" for name, value in own.items() if value):
        yield (), f"The earlier sheet had {stated}. Give this one its own, if the filing prints any."
    if isinstance(sheet, Rider) and sheet.until and sheet.until < min(to.start, version.tariff.until):
        advice = "Unless the filing renews it, delete this file and take it off each rate's riders."
        yield (), f"This rider ended on {sheet.until}. {advice}"
    if not answers.document:
        yield ("source",), f"Give the part and the {to.unit} on which the new filing prints this."
    yield ("free_on_other_days",), "Does the new filing show that nothing is charged on other days?"
    if answers.is_unchanged:
        return
    yield ("partial",), "Does the new filing still lack this?"
    yield ("notes",), "Are these notes true of the new filing?"
    for keys, figure in find_all(sheet, Figure):
        if figure.missing:
            yield keys, "Is this figure still missing, and for the same reason?"
        elif figure.no_charge:
            yield keys, "Is there still no charge?"


def _years_later(day: date, years: int) -> date:
    last = calendar.monthrange(day.year + years, day.month)[1]
    ends_month = day.day == calendar.monthrange(day.year, day.month)[1]
    return date(day.year + years, day.month, last if ends_month else min(day.day, last))


def covered(rider: Version[Rider], key: str) -> set[Payer]:
    """The rates and variants that pay a price, each with the price's key if it is a separate line."""
    price = rider.sheet.prices[key]
    return {
        (rate.code, variant, key if price.separate else "")
        for rate in rider.tariff.rates_listing(rider)
        for variant in rate.sheet.variants or (None,)
        if price.covers(rate.code, variant)
    }


def _move_periods(text: YamlText, rider: Version[Rider], to: Destination) -> list[tuple[Keys, str]]:
    """Move dated prices into the new year. One that falls outside it goes, unless a rate would have none."""
    years = to.start.year - rider.tariff.effective.year
    moved: dict[Keys, str] = {}
    outside: list[str] = []
    questions: list[tuple[Keys, str]] = []
    priced: set[Payer] = set()
    for key, price in rider.sheet.prices.items():
        own = {"from": price.start, "until": price.until}
        days = {name: _years_later(day, years) for name, day in own.items() if day}
        if price.start == rider.tariff.effective:
            days["from"] = min(days["from"], to.start)
        if days:
            was = " ".join(f"{name} {own[name]}" for name in days)
            questions.append((("prices", key), f"The earlier price ran {was}. On which days does this one?"))
        # The copy has no date of its own, so no days come before it.
        is_before_its_sheet = bool(price.missing and price.until and price.until < rider.start)
        if (
            is_before_its_sheet
            or days.get("until", to.until) < to.start
            or days.get("from", to.start) > to.until
        ):
            outside.append(key)
        else:
            priced |= covered(rider, key)
            moved |= {("prices", key, name): str(day) for name, day in days.items()}
    gone: list[Keys] = []
    for key in reversed(outside):
        paying = covered(rider, key) or {("", None, "")}
        gone += [("prices", key)] if paying <= priced else [("prices", key, "from"), ("prices", key, "until")]
        priced |= paying
    text.set(moved)
    text.drop(gone)
    return questions


def _pair_clauses(text: YamlText, terms: Terms, to: Destination) -> list[tuple[Keys, str]]:
    """Each clause starts out as the same as the earlier one."""
    gone: list[Keys] = []
    paired: dict[Keys, str] = {}
    for key, clause in terms.clauses.items():
        # A clause with no heading must keep a summary of its own.
        reused = ("summary", "topics") if clause.heading else ()
        gone += [("clauses", key, name) for name in ("same_as", "was", "change", "slips", *reused)]
        paired["clauses", key, "same_as" if reused else "was"] = key if reused else f"[{key}]"
    text.drop(gone)
    text.set(paired)
    question = f"Give its {to.unit}. Does it still say the same?"
    return [(("clauses", key), question) for key in terms.clauses]


def carry_tables(version: AnyVersion, keep_lines: bool = False) -> dict[str, str]:
    """The text of each of a sheet's CSV files, by name."""
    municipal = {table.file for table in getattr(version.sheet, "places", {}).values()}
    carried = {}
    for name in sorted(municipal | {table.file for table in version.sheet.tables.values()}):
        header, *rows = (cells for _, cells in read_rows(version.origin.path.with_name(name)))
        columns = [heading.lower() for heading in header]
        mark = _marked_place_row if name in municipal else _marked_table_row
        lines = "line" in (columns if name in municipal else columns[:1]) and not keep_lines
        unwanted = columns.index("line") if lines else None
        written = io.StringIO()
        csv.writer(written, lineterminator="\n").writerows(
            [cell for n, cell in enumerate(row) if n != unwanted]
            for row in (header, *(mark(columns, row) for row in rows))
        )
        carried[name] = written.getvalue()
    return carried


def _marked(cell: str) -> str:
    return f"{UNCONFIRMED} {cell}" if cell and not cell.startswith(UNCONFIRMED) else cell


def _marked_place_row(columns: list[str], row: list[str]) -> list[str]:
    cells = dict(zip(columns, row, strict=True))
    wanted = ("note",) if cells.get("percent", "").lower() == "none" else _PLACE_FIGURES
    return [_marked(cell) if column in wanted else cell for column, cell in cells.items()]


def _marked_table_row(columns: list[str], row: list[str]) -> list[str]:
    labels = 1 + (columns[0] == "line")
    return row[:labels] + [
        _marked(cell) if looks_like_price(cell) or re.fullmatch(NUMBER_PATTERN, cell) else cell
        for cell in row[labels:]
    ]
