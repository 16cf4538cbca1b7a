"""Search entries for sheets, held or not, and for their fees, clauses and defined terms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cache

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.prices import ChargeItem, FeeItem, PriceItem, RiderItem, items_of
from tariff_archive.archive.versions import Kind, Tariff, years_held
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.exports.search.prices import FindablePrice, mentioned_prices, sheet_prices
from tariff_archive.model.rate import Rate
from tariff_archive.model.supply import Supply
from tariff_archive.model.terms import Clause, Terms
from tariff_archive.wording.clause_names import clause_label, parent_of, schedule_heading
from tariff_archive.wording.words import KIND_NAMES, listed


def sheet_entries(archive: Archive) -> Iterator[SearchEntry]:
    lacking: dict[tuple[str, Kind, str], list[Tariff]] = defaultdict(list)
    for tariff in archive.tariffs:
        for kind, sheets in tariff.info.not_held.items():
            for code in sheets:
                lacking[tariff.utility, kind, code].append(tariff)
    current = cache(archive.latest_sheets)
    for history in archive.histories.values():
        first = history[0]
        sheet, latest = _sheet(archive, history), current(first.utility, first.kind).get(first.code)
        entries = [
            sheet,
            *_fees(archive, history),
            *_clauses(archive, history),
            *_definitions(archive, history),
        ]
        for entry in entries:
            entry.lapsed = latest is None or entry.editions[-1].years[-1] < latest.tariff.effective.year
        _mark_not_held(sheet, lacking.pop((first.utility, first.kind, first.code), []))
        yield from entries
    yield from (_never_held(archive, kind, code, tariffs) for (_, kind, code), tariffs in lacking.items())


def _mark_not_held(entry: SearchEntry, tariffs: list[Tariff]) -> None:
    """The version before stands in for the years that are not held, and says so."""
    standing_in: dict[int, set[int]] = defaultdict(set)
    for tariff in tariffs:
        before = [
            at for at, edition in enumerate(entry.editions) if (edition.day or date.min) < tariff.effective
        ]
        standing_in[before[-1] if before else 0].update(years_held(tariff))
    for at, years in standing_in.items():
        edition = entry.editions[at]
        which = "The latest version held" if edition is entry.editions[-1] else "This version"
        edition.not_held = f"Not held for {listed(sorted(years))}. {which} is for {edition.years[-1]}."
        edition.years = sorted({*edition.years, *years})


def _never_held(archive: Archive, kind: Kind, code: str, tariffs: list[Tariff]) -> SearchEntry:
    key, sheet = tariffs[-1].utility, tariffs[-1].not_held(kind)[code]
    years = sorted({year for tariff in tariffs for year in years_held(tariff)})
    edition = SearchEdition(f"{key}/{kind}/{code}/", sheet.title, sheet.note or "", years=years)
    edition.not_held = (
        f"Not held. It is in the tariff for {listed(years)}, and the archive has no version of it."
    )
    edition.tags = f"{archive.utilities[key].commodity} {KIND_NAMES[kind]} {code}"
    edition.keys = [keys.address(edition.address), *keys.codes(sheet.code, KIND_NAMES[kind])]
    return SearchEntry(KIND_NAMES[kind], (key,), [edition])


def _edition(archive: Archive, version: AnyVersion, anchor: str, title: str, text: str) -> SearchEdition:
    address = f"{version.address}#{anchor}" if anchor else version.address
    held, utility = (version.start, version.until), archive.utilities[version.utility]
    return SearchEdition(
        address, title, text, version.effective, held, years_held(version), tags=utility.commodity
    )


def _hints(archive: Archive, topics: Iterable[str]) -> str:
    return " ".join(name for key in topics for name in (archive.topics[key].name, *archive.topics[key].also))


def _everyday_words(archive: Archive, title: str) -> str:
    """A sheet that is named for a glossary term is asked for in the same words."""
    named = f" {' '.join(keys.words(title))} "
    terms = (word for word in archive.glossary.values() if word.asked)
    return " ".join(
        phrasing
        for word in terms
        if f" {' '.join(keys.words(word.term))} " in named
        for phrasing in word.asked
    )


def _audience(archive: Archive, version: AnyVersion) -> str:
    sheet = version.sheet
    if not isinstance(sheet, Rate):
        return getattr(sheet, "binds", "")
    if version.tariff.companion(version.code) and not sheet.billed_with:
        return "companion"
    is_open = not (sheet.closed or sheet.restricted)
    return "households" if is_open and archive.classes[sheet.customer_class].household else ""


def _sheet(archive: Archive, history: list[AnyVersion]) -> SearchEntry:
    kind = KIND_NAMES[history[0].kind]
    editions: list[SearchEdition] = []
    for version in history:
        sheet = version.sheet
        edition = _edition(archive, version, "", version.title, sheet.summary)
        edition.tags += f" {kind} {version.code}"
        if editions:
            edition.changes = version.changes_address
        # A rate that is named only by its number has no printed code apart from that.
        code = sheet.code or (version.code if version.code.isdigit() else None)
        edition.keys = [keys.address(version.history_address), *keys.codes(code, kind)]
        edition.prices = sheet_prices(version)
        if isinstance(sheet, Rate):
            about = archive.classes[sheet.customer_class]
            edition.tags += " price delivery charge per day kWh fixed variable"
            edition.phrasings = (about.name, sheet.customer_class)
            edition.tags += " time of use on-peak off-peak" if sheet.on_peak else ""
        if isinstance(sheet, Supply):
            edition.keys.append(keys.name(version.title))
            edition.tags += (
                f" {sheet.retailer} regulated default retailer natural cost cents per day month kWh GJ"
            )
            edition.phrasings = (
                f"{archive.utilities[version.utility].commodity} price",
                "energy price",
                "administration charge",
                "default supply",
            )
        if not isinstance(sheet, Terms):
            edition.hints = _everyday_words(archive, version.title)
        kind_of_part: type[PriceItem] = RiderItem if isinstance(sheet, Supply) else ChargeItem
        edition.parts = [(item.anchor, item.name) for item in items_of(version, kind_of_part)]
        editions.append(edition)
    return SearchEntry(kind, (history[0].utility,), editions, _audience(archive, history[-1]))


def _fees(archive: Archive, history: list[AnyVersion]) -> Iterable[SearchEntry]:
    entries: dict[str, SearchEntry] = {}
    for version in history:
        for item in items_of(version, FeeItem):
            fee = item.fee
            amount = str(fee.price or ("" if fee.missing else "No charge"))
            amount = f"{amount} {fee.per or ''}".strip().rstrip(".")
            text = f"{amount}{'.' if amount else ''} {fee.why_missing if fee.missing else fee.note or ''}"
            edition = _edition(archive, version, item.anchor, fee.name, text.strip())
            edition.within = version.title
            edition.tags += f" fee charge cost {fee.section or ''}"
            edition.hints = _hints(archive, fee.topics)
            edition.prices = [FindablePrice(fee.price)] if fee.price else []
            entries.setdefault(item.key, SearchEntry("Fee", (version.utility,), [])).editions.append(edition)
    return entries.values()


def _clauses(archive: Archive, history: list[AnyVersion]) -> Iterator[SearchEntry]:
    before: dict[str, SearchEntry] = {}
    for version in history:
        now: dict[str, SearchEntry] = {}
        clauses: dict[str, Clause] = getattr(version.sheet, "clauses", {})
        for anchor, clause in clauses.items():
            told, label = archive.summarised(version, anchor), clause_label(version.sheet, anchor)
            edition = _edition(archive, version, anchor, clause.heading or label, told.summary or "")
            edition.within = _within(version, anchor)
            edition.tags += f" {_headings_above(version.sheet, anchor)}"
            edition.hints = _hints(archive, told.topics)
            edition.keys, edition.prices = [keys.clause(anchor)], mentioned_prices(edition.text)
            binds = clause.binds or version.sheet.binds
            edition.tags += f" {binds}" if binds in ("retailers", "producers") else ""
            # Of the clauses that one was split into, the first carries its history on.
            earlier = before.pop(clause.same_as or next(iter(clause.was), ""), None)
            entry = now[anchor] = earlier or SearchEntry("Clause", (version.utility,), [])
            entry.editions.append(edition)
            entry.audience = binds
            if not earlier:
                yield entry
        before = now


def _definitions(archive: Archive, history: list[AnyVersion]) -> Iterable[SearchEntry]:
    entries: dict[str, SearchEntry] = {}
    for version in history:
        for own in version.definitions:
            edition = _edition(archive, version, own.anchor, own.term, own.meaning)
            edition.within, edition.keys = _within(version, own.clause), [keys.name(own.term)]
            edition.tags += f" {version.sheet.binds}"
            entry = SearchEntry("Definition", (version.utility,), [], version.sheet.binds)
            entries.setdefault(own.key, entry).editions.append(edition)
    return entries.values()


def _within(version: AnyVersion, anchor: str) -> str:
    """A clause of a form or schedule says which, so that it is not taken for the general rule."""
    terms = version.sheet
    place = (
        f"{version.title}, {clause_label(terms, anchor)}"
        if terms.clauses[anchor].is_numbered
        else version.title
    )
    form = schedule_heading(terms, anchor)
    return f"{place}, in “{form}”" if form else place


def _headings_above(terms: Terms, anchor: str) -> str:
    parent = parent_of(terms, anchor)
    return f"{terms.clauses[parent].heading or ''} {_headings_above(terms, parent)}" if parent else ""
