"""The things that search can find. Each is followed through its versions, so it is found only once."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.prices import ChargeItem, FeeItem, items_of
from tariff_archive.archive.versions import years_held
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.prices import FindablePrice, mentioned_prices, sheet_prices
from tariff_archive.exports.search.tools import TOOLS
from tariff_archive.model.rate import Rate
from tariff_archive.model.terms import Clause, Terms
from tariff_archive.wording.clause_names import clause_label, parent_of
from tariff_archive.wording.words import KIND_NAMES, listed


@dataclass
class Edition:
    """One version of an entry."""

    address: str
    title: str
    text: str
    day: date | None = None
    held: tuple[date, date] | None = None
    years: list[int] = field(default_factory=list)
    within: str = ""
    """The document that it is part of, and its number there."""
    changes: str = ""
    """The address of the page that compares it with the version before."""
    parts: list[tuple[str, str]] = field(default_factory=list)
    """The anchor and the name of each of its charges."""
    tags: str = ""
    """Words that describe it but are not shown."""
    hints: str = ""
    """Looser words than its tags, such as those of its topics."""
    keys: list[str] = field(default_factory=list)
    prices: list[FindablePrice] = field(default_factory=list)


@dataclass(eq=False)
class SearchEntry:
    kind: str
    utilities: tuple[str, ...]
    editions: list[Edition]
    """Oldest first."""
    audience: str = ""
    """Whom its terms bind, or households for a rate that homes are on."""
    lapsed: bool = False
    """The utility's latest tariff no longer has it."""


def all_entries(archive: Archive) -> Iterator[SearchEntry]:
    latest = {tariff.utility: tariff for tariff in archive.tariffs}
    for history in archive.histories.values():
        for entry in (_sheet(archive, history), *_fees(archive, history), *_clauses(archive, history)):
            entry.lapsed = entry.editions[-1].years[-1] < latest[history[0].utility].effective.year
            yield entry
    yield from _utilities(archive)
    yield from _decisions(archive)
    yield from _places(archive)
    yield from _guides(archive)
    yield from _tools()


def _edition(archive: Archive, version: AnyVersion, anchor: str, title: str, text: str) -> Edition:
    address = f"{version.address}#{anchor}" if anchor else version.address
    held, utility = (version.start, version.until), archive.utilities[version.utility]
    return Edition(address, title, text, version.effective, held, years_held(version), tags=utility.commodity)


def _hints(archive: Archive, version: AnyVersion, topics: Iterable[str]) -> str:
    names = (name for key in topics for name in (archive.topics[key].name, *archive.topics[key].also))
    return " ".join([*names, *archive.utilities[version.utility].home])


def _sheet(archive: Archive, history: list[AnyVersion]) -> SearchEntry:
    kind = KIND_NAMES[history[0].kind]
    editions: list[Edition] = []
    for version in history:
        sheet = version.sheet
        edition = _edition(archive, version, "", version.title, sheet.summary)
        edition.tags += f" {kind} {version.code} {' '.join(archive.utilities[version.utility].home)}"
        if editions:
            edition.changes, edition.hints = version.changes_address, "changed history"
        edition.keys = [keys.address(version.history_address), *keys.codes(sheet.code, kind)]
        edition.prices = sheet_prices(version)
        if isinstance(sheet, Rate):
            edition.tags += f" price delivery charge {archive.classes[sheet.customer_class].name}"
        edition.parts = [(charge.anchor, charge.name) for charge in items_of(version, ChargeItem)]
        editions.append(edition)
    latest = history[-1].sheet
    is_for_homes = isinstance(latest, Rate) and archive.classes[latest.customer_class].household
    audience = "households" if is_for_homes else getattr(latest, "binds", "")
    return SearchEntry(kind, (history[0].utility,), editions, audience)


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
            edition.hints = _hints(archive, version, fee.topics)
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
            edition.within = f"{version.title}, {label}" if clause.is_numbered else version.title
            edition.tags += f" {_headings_above(version.sheet, anchor)}"
            edition.hints = _hints(archive, version, told.topics)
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


def _headings_above(terms: Terms, anchor: str) -> str:
    parent = parent_of(terms, anchor)
    return f"{terms.clauses[parent].heading or ''} {_headings_above(terms, parent)}" if parent else ""


def _utilities(archive: Archive) -> Iterator[SearchEntry]:
    tariffs: dict[str, list[Edition]] = {}
    for tariff in archive.tariffs:
        title, held = f"{archive.utilities[tariff.utility].name} tariff", (tariff.effective, tariff.until)
        edition = Edition(tariff.address, title, tariff.info.summary, held[0], held, years_held(tariff))
        edition.tags, edition.keys = "all rates prices", [keys.address(f"{tariff.utility}/")]
        tariffs.setdefault(tariff.utility, []).append(edition)
    for key, utility in archive.utilities.items():
        edition = Edition(f"{key}/", utility.name, utility.summary, tags=" ".join(utility.aliases))
        yield SearchEntry("Utility", (key,), [edition])
        if key in tariffs:
            yield SearchEntry("Tariff", (key,), tariffs[key])


def _decisions(archive: Archive) -> Iterator[SearchEntry]:
    approved: dict[str, list[AnyVersion]] = {}
    for version in archive.versions:
        approved.setdefault(version.decision, []).append(version)
    cited = {keys.compact(decision.number) for decision in archive.decisions.values()}
    for key, decision in archive.decisions.items():
        address, issued, versions = f"decisions/{key}/", decision.issued, approved.get(key, [])
        utilities = tuple(sorted({version.utility for version in versions}))
        years = sorted({version.start.year for version in versions} | ({issued.year} if issued else set()))
        whole = Edition(address, f"{decision.label}: {decision.title}", decision.summary, issued, None, years)
        whole.tags = f"{decision.tribunal} {decision.reset.name if decision.reset else ''}"
        whole.keys = keys.codes(decision.number, decision.kind) + keys.codes(
            decision.proceeding, "proceeding"
        )
        yield SearchEntry("Decision", utilities, [whole])
        for anchor, paragraph in decision.paragraphs.items():
            label = clause_label(decision, anchor)
            title = paragraph.heading or label.capitalize()
            edition = Edition(f"{address}#{anchor}", title, paragraph.summary or "", issued, None, years)
            edition.within, edition.keys = f"{decision.label}, {label}", [keys.clause(anchor)]
            edition.tags, edition.prices = "decision", mentioned_prices(edition.text)
            yield SearchEntry("Paragraph", utilities, [edition])
        for citation in decision.cites:
            number = citation.number.removeprefix("Decision ")
            if keys.compact(number) not in cited:
                cited.add(keys.compact(number))
                name = f"Decision {number}" if number[0].isdigit() else number
                text = f"The archive does not hold it. {decision.label} cites it. {citation.about or ''}"
                edition = Edition(f"{address}#cites", f"{name} (cited, not held)", text.strip())
                edition.keys = keys.codes(number, "decision")
                yield SearchEntry("Citation", (), [edition])


def _places(archive: Archive) -> Iterator[SearchEntry]:
    for slug, place in archive.places.items():
        riders = [mention.rider for mention in archive.place_mentions.get(slug, [])]
        home = set(archive.distributors_of(slug))
        utilities = tuple(sorted({rider.utility for rider in riders} | home))
        years = sorted({year for rider in riders for year in years_held(rider)})
        names = listed(archive.utilities[key].name for key in utilities)
        text = f"Named in the tariffs of {names}." if names else ""
        kinds_of_charge = sorted({rider.title for rider in riders})
        edition = Edition(f"places/{slug}/", place.name, text, years=years)
        edition.tags = " ".join([place.kind or "", *kinds_of_charge])
        commodities = (archive.utilities[key].commodity for key in utilities)
        edition.hints = " ".join(
            ["rates prices delivery charge utility residential bill", *commodities, *place.aliases]
        )
        edition.keys = keys.place_names(place)
        yield SearchEntry("Place", utilities, [edition])


def _guides(archive: Archive) -> Iterator[SearchEntry]:
    for key, topic in archive.topics.items():
        edition = Edition(f"topics/{key}/", topic.name, topic.summary, tags=" ".join(topic.also))
        edition.keys = [keys.name(name) for name in (topic.name, key, *topic.also)]
        yield SearchEntry("Topic", (), [edition])
    for key, word in archive.glossary.items():
        edition = Edition(f"glossary/#{key}", word.term, word.meaning, tags=" ".join(word.also))
        edition.keys = [keys.name(name) for name in (word.term, *word.also)]
        yield SearchEntry("Glossary", (), [edition])


def _tools() -> Iterator[SearchEntry]:
    for tool in TOOLS:
        edition = Edition(tool.address, tool.title, tool.text, tags=" ".join(tool.names))
        edition.keys = [keys.name(name) for name in (tool.title, *tool.names)]
        edition.keys += [f"tool:{word}" for word in tool.words]
        yield SearchEntry("Guide", (), [edition])
