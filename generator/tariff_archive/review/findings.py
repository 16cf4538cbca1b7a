"""What a change to the data does, with what most needs a second look first."""

from collections import Counter
from collections.abc import Iterator

from tariff_archive.archive import AnyVersion
from tariff_archive.archive.changes import Change, compare_tariffs
from tariff_archive.archive.checks.publishing import unconfirmed_in
from tariff_archive.archive.entries import entries
from tariff_archive.archive.unfinished import Reading
from tariff_archive.model.price import Price
from tariff_archive.review.lost_addresses import lost_addresses
from tariff_archive.review.pairs import Comparison, Pair, printed
from tariff_archive.review.report import Row, Section
from tariff_archive.review.typical_bills import typical_bills
from tariff_archive.review.typos import suspicion
from tariff_archive.wording.words import counted

_FIGURES = ("Sheet", "Figure", "Before", "After")


def review(base: Reading, now: Reading) -> tuple[str, list[Section]]:
    """A summary, and the sections that have anything in them."""
    comparison = Comparison(base.archive, now.archive)
    # Places come last, so that a long municipal table cannot push a rate's prices out of the report.
    moved = sorted(
        ((pair, change) for pair in comparison.pairs for change in pair.changes),
        key=lambda each: each[1].entry.kind in ("place", "cell"),
    )
    sections = [
        Section(
            "Check these first",
            "Each is a large enough change to be a typing slip. Compare it with the filing.",
            (*_FIGURES, "Why"),
            list(_suspects(comparison)),
        ),
        Section(
            "Published figures changed with no correction",
            "Add an entry under `corrections` in each file, so that readers who cited the figure can tell.",
            _FIGURES,
            [
                *(_figure(pair, change) for pair, change in moved if _is_uncorrected(pair, change)),
                *_uncorrected_decisions(comparison),
            ],
        ),
        Section(
            "Removed addresses",
            "Links must last. Restore each one, or add it to `redirects` in `archive.yaml`.",
            ("Address", "What happens to it"),
            # What cannot be read has not been removed.
            [] if _hides_pages(base, now) else list(lost_addresses(comparison)),
        ),
        Section(
            "Files that cannot be read",
            "They are left out of this report. `check` says why.",
            ("File", "Problem"),
            list(_unreadable(base, now)),
        ),
        Section(
            "Typical bills",
            "On each rate's sample use, with no place. An incomplete bill lacks a charge that has no figure.",
            ("Tariff", "Rate", "Period", "Before", "After", "Change"),
            list(typical_bills(comparison)),
        ),
        Section(
            "Prices and rules that moved",
            "A new sheet is compared with the version before it, and an edited one with its old state.",
            (*_FIGURES, "Change"),
            [(*_figure(pair, change), _movement(change)) for pair, change in moved],
        ),
        Section(
            "Other changes",
            "These move no price.",
            ("What", "Change"),
            [*_tariffs(comparison), *_sheets(comparison), *_records(comparison)],
        ),
    ]
    sections = [section for section in sections if section.rows]
    return _summary(comparison, base.is_empty, bool(sections)), sections


def _unreadable(base: Reading, now: Reading) -> Iterator[Row]:
    counts = Counter(problem.file for problem in set(now.problems))
    yield from ((file, counted(count, "problem")) for file, count in sorted(counts.items()))
    if _hides_pages(base, now):
        yield "Removed addresses", "Not looked for until these files can be read."
    for path in sorted(base.archive.unread):
        yield f"In the base: {path.relative_to(base.archive.root).as_posix()}", "Treated as absent."


def _hides_pages(base: Reading, now: Reading) -> bool:
    return any(
        (base.archive.root / path.relative_to(now.archive.root)).exists() for path in now.archive.unread
    )


def _summary(comparison: Comparison, base_is_empty: bool, has_changes: bool) -> str:
    if not has_changes:
        return "Nothing in the tariffs has changed."
    edited = {pair.after: pair.edited for pair in comparison.pairs}
    counts = Counter(edited.values())
    said = f"Sheets: {counts[False]:,} new, {counts[True]:,} edited."
    if base_is_empty:
        said += " The base is absent or holds no tariffs, so everything is new."
    if marks := sum(1 for version in edited for _ in unconfirmed_in(version)):
        said += f" Still marked unconfirmed: {marks:,}."
    return said


def _name(version: AnyVersion) -> str:
    return version.address.rstrip("/")


def _figure(pair: Pair, change: Change) -> Row:
    entry = change.entry
    name = f"{entry.section}: {change.name}" if entry.kind in ("charge", "cell", "rule") else change.name
    days = f", from {entry.days[0]}" if entry.days else ""
    return _name(pair.after), name + days, printed(change.before), printed(change.after)


def _movement(change: Change) -> str:
    if change.percent is not None:
        return f"{change.percent:+,.1f}%"
    if change.difference:
        in_points = change.difference.unit.currency == "%"
        return f"{change.difference.figure:+,f} points" if in_points else f"by {change.difference}"
    return change.caveat or {"unchanged": "Printed differently"}.get(change.state, change.state.capitalize())


def _suspects(comparison: Comparison) -> Iterator[Row]:
    for pair in comparison.pairs:
        for change in pair.changes:
            before = _last_price(comparison, pair, change)
            if before and change.after and change.after.price:
                why = suspicion(before, change.after.price, may_change_sign=pair.after.kind == "riders")
                if why:
                    yield *_figure(pair, change)[:2], str(before), printed(change.after), why


def _last_price(comparison: Comparison, pair: Pair, change: Change) -> Price | None:
    """A quarter that had no figure is measured against the rider's last one."""
    if change.before and change.before.price:
        return change.before.price
    if change.entry.kind != "rider-price":
        return None
    history = comparison.now.history(pair.after)
    wanted = (change.entry.key, (change.entry.key[0], ""))
    for version in reversed([*history[: history.index(pair.after)], *filter(None, [pair.before])]):
        if prices := [each.price for each in entries(version) if each.price and each.key in wanted]:
            return prices[-1]
    return None


def _is_uncorrected(pair: Pair, change: Change) -> bool:
    if not (pair.edited and pair.before) or any(unconfirmed_in(pair.before)):
        return False
    added = [each for each in pair.after.sheet.corrections if each not in pair.before.sheet.corrections]
    return not any(each.anchor in (None, change.entry.anchor) for each in added)


def _uncorrected_decisions(comparison: Comparison) -> Iterator[Row]:
    for key, decision in comparison.now.decisions.items():
        old = comparison.base.decisions.get(key)
        if old and old.reset and decision.reset and decision.corrections == old.corrections:
            for name, figure in decision.reset.figures.items():
                if (earlier := old.reset.figures.get(name, figure)).value != figure.value:
                    yield f"decisions/{key}", figure.name, str(earlier.value), str(figure.value)


def _tariffs(comparison: Comparison) -> Iterator[Row]:
    for tariff in comparison.now.tariffs:
        name, info = tariff.address.rstrip("/"), tariff.info
        if old := comparison.base_tariffs.get(tariff.address):
            for field, value in vars(info).items():
                if (was := getattr(old.info, field)) != value:
                    brief = field in ("decision", "status", "until")
                    yield name, f"{field} was {was}, and is now {value}." if brief else f"{field} was edited."
            continue
        yield name, f"New tariff, {info.status.replace('not-', 'status not ')}, until {info.until}."
        if previous := comparison.now.previous_tariff(tariff):
            if previous.replaced_by is tariff:
                yield name, f"It replaces {previous.id} in bills."
            changes = compare_tariffs(previous, tariff)
            yield from ((name, f"No longer has {each.title}.") for each in changes.withdrawn)
            yield from ((name, f"Holds no {kind}.") for kind in changes.not_held if previous.sheets(kind))


def _sheets(comparison: Comparison) -> Iterator[Row]:
    unmoved: Counter[str] = Counter()
    for pair in comparison.pairs:
        if pair.before is None:
            yield _name(pair.after), "New, with no earlier version."
        elif pair.edited and not pair.changes:
            old, new = vars(pair.before.sheet), vars(pair.after.sheet)
            fields = [name for name in new if old[name] != new[name]] or ["tables"]
            yield _name(pair.after), f"Edited: {', '.join(fields)}."
        elif not pair.changes and pair.after.kind == "terms":
            clauses = pair.after.sheet.clauses.values()
            yield _name(pair.after), f"Clauses new or reworded: {sum(not each.same_as for each in clauses)}."
        elif not pair.changes:
            unmoved[pair.after.tariff.address.rstrip("/")] += 1
    for name, count in unmoved.items():
        yield name, f"{counted(count, 'sheet')} with the same figures as before."


def _records(comparison: Comparison) -> Iterator[Row]:
    base, now = comparison.base, comparison.now
    for folder, old, new in (
        ("", dict[str, object](base.utilities), dict[str, object](now.utilities)),
        ("decisions/", dict[str, object](base.decisions), dict[str, object](now.decisions)),
    ):
        for key in (each for each in new if old.get(each) != new[each]):
            yield folder + key, "Edited." if key in old else "New."
    for key, tables in now.decision_tables.items():
        if tables != base.decision_tables.get(key, tables):
            yield f"decisions/{key}", "Its tables were edited."
    for register in ("settings", "places", "classes", "topics", "glossary"):
        if getattr(base, register) != getattr(now, register):
            yield "archive.yaml" if register == "settings" else register, "Edited."
