"""Everything that is named exists."""

from collections.abc import Iterable, Iterator

from tariff_archive.archive.addresses import RESERVED
from tariff_archive.archive.checks.names import REGISTERS, is_unread, unknown_names
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.folders import definitions_file
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.records import Origin
from tariff_archive.archive.refs import anchors, resolve
from tariff_archive.archive.versions import AnyVersion, Tariff, Version
from tariff_archive.archive.yaml_file import Keys, read_yaml
from tariff_archive.errors import DataError, Problem, suggest
from tariff_archive.model.charge import Figure
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.inputs import STANDARD_INPUTS
from tariff_archive.model.rate import Option, Rate
from tariff_archive.model.rider import Rider
from tariff_archive.model.terms import Clause, Terms


def catalogue_is_whole(archive: Archive) -> Iterator[Problem]:
    for name, utility in archive.utilities.items():
        yield from unknown_names(
            archive, archive.origins[name], ("home",), "place", utility.home, archive.places
        )
        if name in RESERVED:
            yield archive.origins[name].problem(f"the id {name} is an address of the site: rename the folder")
    for name, kind in archive.classes.items():
        origin = archive.origins["classes"]
        yield from unknown_names(archive, origin, (name, "typical"), "input", kind.typical, STANDARD_INPUTS)
    for tariff in archive.tariffs:
        decision = tariff.info.decision
        yield from unknown_names(
            archive, tariff.origin, ("decision",), "decision", [decision], archive.decisions
        )
        if tariff.id[10:] not in ("", f"-{tariff.document}"):
            yield tariff.origin.problem(
                f"the folder must be named {tariff.id[:10]} or {tariff.id[:10]}-{tariff.document}"
            )


def sheets_name_what_exists(archive: Archive) -> Iterator[Problem]:
    for version in archive.versions:
        sheet, origin = version.sheet, version.origin
        earlier_codes = archive.sheets_before(version) if sheet.follows else {}
        yield from unknown_names(
            archive, origin, ("decision",), "decision", [sheet.decision], archive.decisions
        )
        yield from unknown_names(archive, origin, ("follows",), "earlier sheet", sheet.follows, earlier_codes)
        yield from _refs(archive, origin, ("refs",), sheet.refs, version)
        for n, correction in enumerate(sheet.corrections):
            known = anchors(version)
            yield from unknown_names(
                archive, origin, ("corrections", n), "anchor", [correction.anchor], known
            )
        match sheet:
            case Rate():
                yield from unknown_names(
                    archive,
                    origin,
                    ("class",),
                    "class",
                    [sheet.customer_class, *sheet.also_serves],
                    archive.classes,
                )
                yield from riders_and_options_exist(archive, version)
            case Option():
                yield from _rates_list_it(archive, version, "cases")
            case Rider():
                yield from _rates_list_it(archive, version, "prices")
                yield from _places_exist(archive, version)
            case FeeSchedule():
                for key, fee in sheet.items.items():
                    yield from unknown_names(
                        archive, origin, ("items", key), "topic", fee.topics, archive.topics
                    )
                    yield from _refs(archive, origin, ("items", key, "refs"), fee.refs, version)
            case Terms():
                yield from _clauses(archive, origin, "clauses", sheet.clauses, version)
                yield from _clauses_pair_up(archive, version)
                yield from _definitions_have_clauses(version)


def riders_and_options_exist(archive: Archive, rate: Version[Rate]) -> Iterator[Problem]:
    for what, codes, known in (
        ("rider", rate.sheet.riders, {*rate.tariff.riders, *rate.tariff.not_held("riders")}),
        ("option", rate.sheet.options, {*rate.tariff.options, *rate.tariff.not_held("options")}),
    ):
        for n, code in enumerate(codes):
            yield from unknown_names(archive, rate.origin, (f"{what}s", n), what, [code], known)
            if code in codes[:n]:
                yield rate.origin.problem(f"{code} is listed twice", f"{what}s", n)


def broken_rates_name_real_riders(archive: Archive) -> Iterator[Problem]:
    """So that one run reports a wrong rider even in a file that has other faults."""
    for tariff in archive.tariffs:
        for path in (
            unread for unread in archive.unread if unread.parent == tariff.origin.path.with_name("rates")
        ):
            try:
                value = read_yaml(path).value
            except DataError:
                continue
            riders = value.get("riders") if isinstance(value, dict) else None
            for n, code in enumerate(riders if isinstance(riders, list) else ()):
                yield from unknown_names(
                    archive, Origin(path), ("riders", n), "rider", [str(code)], tariff.rider_codes
                )


def _rate_codes(tariff: Tariff) -> set[str]:
    return {*tariff.rates, *tariff.not_held("rates")}


def _rates_list_it(archive: Archive, version: AnyVersion, field: str) -> Iterator[Problem]:
    rates = version.tariff.rates
    for key, entry in getattr(version.sheet, field).items():
        yield from unknown_names(
            archive, version.origin, (field, key), "rate", entry.rates, _rate_codes(version.tariff)
        )
        named = [rates[code] for code in entry.rates if code in rates]
        listing = version.tariff.rates_listing(version)
        for rate in (held for held in named if held not in listing):
            yield version.origin.problem(
                f"rate {rate.code} does not list this under {version.kind}", field, key
            )
        variants = {name for rate in named or listing for name in rate.sheet.variants}
        if not archive.unread and len(named) == len(entry.rates):
            yield from unknown_names(
                archive, version.origin, (field, key), "variant", entry.variants, variants
            )


def _places_exist(archive: Archive, rider: Version[Rider]) -> Iterator[Problem]:
    yield from unknown_names(archive, rider.origin, ("place",), "place", [rider.sheet.place], archive.places)
    for key, rows in rider.place_rows.items():
        table = rider.sheet.places[key]
        plus = [method.plus for method in table.methods.values()]
        yield from unknown_names(
            archive, rider.origin, ("places", key, "methods"), "rider", plus, rider.tariff.rider_codes
        )
        for row in rows:
            for what, names, known in (
                ("place", row.place, archive.places),
                ("rate", row.rates + row.except_rates, _rate_codes(rider.tariff)),
                ("method", [row.method or ""] if table.methods or row.method else [], table.methods),
            ):
                for name in names:
                    if name not in known and not is_unread(archive, name, REGISTERS.get(what)):
                        message = f"unknown {what} {name!r}.{suggest(name, known)}"
                        yield rider.origin.row_problem(table.file, row.csv_line, message)


def borrowed_prices_match(archive: Archive) -> Iterator[Problem]:
    for version in (sheet for sheet in archive.versions if sheet.kind != "terms"):
        for keys, figure in find_all(version.sheet, Figure):
            if code := figure.borrowed_from:
                rates = version.tariff.rates
                yield from unknown_names(archive, version.origin, keys, "rate", [code], rates)
                lender = (
                    [other.price for _, other in find_all(rates[code].sheet, Figure)]
                    if code in rates
                    else None
                )
                if lender is not None and figure.price not in lender:
                    yield version.origin.problem(f"rate {code} has no price of {figure.price}", *keys)


def decisions_name_what_exists(archive: Archive) -> Iterator[Problem]:
    for name, decision in archive.decisions.items():
        yield from _clauses(
            archive, archive.origins[f"decisions/{name}"], "paragraphs", decision.paragraphs, name
        )


def _clauses(
    archive: Archive, origin: Origin, field: str, clauses: dict[str, Clause], within: AnyVersion | str
) -> Iterator[Problem]:
    fees = {} if isinstance(within, str) else within.tariff.fees
    for key, clause in clauses.items():
        yield from unknown_names(
            archive, origin, (field, key, "topics"), "topic", clause.topics, archive.topics
        )
        yield from unknown_names(archive, origin, (field, key, "fees"), "fee sheet", [clause.fees], fees)
        yield from _refs(archive, origin, (field, key, "refs"), clause.refs, within)


def _clauses_pair_up(archive: Archive, version: Version[Terms]) -> Iterator[Problem]:
    earlier = archive.earlier(version)
    known = earlier.sheet.clauses if earlier else {}
    for key, clause in () if is_unread(archive, version.code) else version.sheet.clauses.items():
        named = [clause.same_as, *clause.was]
        yield from unknown_names(archive, version.origin, ("clauses", key), "earlier clause", named, known)


def _definitions_have_clauses(version: Version[Terms]) -> Iterator[Problem]:
    file, lines = definitions_file(version.origin.path).name, dict[str, int]()
    for definition in version.definitions:
        line = definition.csv_line
        if definition.clause not in version.sheet.clauses:
            yield version.origin.row_problem(file, line, f"unknown clause {definition.clause!r}")
        if lines.setdefault(definition.key, line) != line:
            message = f"the key {definition.key} is already on line {lines[definition.key]}"
            yield version.origin.row_problem(file, line, message)


def _refs(
    archive: Archive, origin: Origin, keys: Keys, refs: Iterable[str], within: AnyVersion | str
) -> Iterator[Problem]:
    for ref in refs:
        if resolve(archive, ref, within) is None and not is_unread(
            archive, "tariff", ref.split("#")[0].split("/")[-1]
        ):
            yield origin.problem(f"{ref!r} leads nowhere", *keys)


RULES = (
    catalogue_is_whole,
    sheets_name_what_exists,
    broken_rates_name_real_riders,
    borrowed_prices_match,
    decisions_name_what_exists,
)
