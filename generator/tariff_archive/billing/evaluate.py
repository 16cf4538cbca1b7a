"""Run the plans of one rate on a request. Nothing here knows any tariff."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import added, exact, money
from tariff_archive.billing.ledger import Account, Ledger
from tariff_archive.billing.lines import lump_days, price_segment
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.priced import Priced, make_line, own_price_text
from tariff_archive.billing.quantities import Quantities
from tariff_archive.billing.request import EXTRAS, Request, read_inputs, read_period, read_prices, read_usage
from tariff_archive.billing.results import Bill, Determinant, Line, VersionUsed
from tariff_archive.billing.segments import Segment, held, rate_name, split_period
from tariff_archive.errors import RequestError, suggest
from tariff_archive.model.dates import long_date

# The input that the energy price multiplies, its unit, and the unit that the price is typed in.
_ENERGY = {"electricity": ("kwh", "kWh", "¢/kWh"), "gas": ("gj", "GJ", "$/GJ")}


def evaluate_bill(
    plans: Sequence[Plan],
    request: Request,
    places: Mapping[str, str],
    capped: dict[str, Fraction] | None = None,
) -> Bill:
    """`places` maps slugs to names. Pass one `capped` to several bills so that they share yearly caps."""
    period = read_period(request)
    if request.place and request.place not in places:
        raise RequestError("place", f"Unknown place {request.place!r}.{suggest(request.place, places)}")
    segments = split_period(plans, period, request)
    known = {name: each for plan in plans for name, each in plan["inputs"].items()}
    inputs = read_inputs(request, known)
    prices = read_prices(request)
    _refuse_needless_prices(segments, prices)
    place = request.place or None
    usage, capped = read_usage(request, period, known), {} if capped is None else capped
    ledger = Ledger(usage, prices, place, places.get(place or ""), capped, lump_days(segments))
    determinants: list[Determinant] = []
    for segment in segments:
        quantities = Quantities(
            segment.plan["rate"], segment.schedule, segment.options, period, inputs, prices
        )
        _require_inputs(segment, quantities)
        price_segment(Account(segment, quantities, ledger))
        determinants += quantities.determinants()
    total = _sum(ledger.lines)
    plan = segments[-1].plan
    energy = _energy_line(segments, ledger.lines)
    if energy and "energy" in prices:
        message = f"{energy.name} already prices the {plan['commodity']} itself. Leave one of the two out."
        raise RequestError("price.energy", message)
    extras = _extras(plan, period, inputs, prices, total)
    return Bill(
        utility=plan["utility"],
        rate=plan["code"],
        title=rate_name(plan),
        start=str(period.start),
        until=str(period.until),
        total=money(total),
        complete=not ledger.missing,
        lines=ledger.lines,
        missing=ledger.missing,
        quantities=determinants,
        versions=[_version_used(segment) for segment in segments],
        notes=list(dict.fromkeys(_version_notes(segments, request) + ledger.notes)),
        extras=extras,
        whole_total=money(total + _sum(extras)) if extras else None,
        includes_energy=energy is not None,
    )


def _energy_line(segments: list[Segment], lines: list[Line]) -> Line | None:
    ids = {charge["id"] for each in segments for charge in each.schedule["charges"] if charge["is_energy"]}
    return next((line for line in lines if line.id in ids), None)


def _sum(lines: list[Line]) -> Fraction:
    return added(exact(line.amount) for line in lines)


def _refuse_needless_prices(segments: list[Segment], prices: Mapping[str, Fraction]) -> None:
    wanted = set(EXTRAS)
    for segment in segments:
        charges = segment.schedule["charges"] + [
            each for option in segment.options for each in option["charges"]
        ]
        wanted |= {charge["id"] for charge in charges if charge["missing"]}
        wanted |= {name for name, factor in segment.schedule["factors"].items() if factor["missing"]}
    for name in prices:
        if name not in wanted:
            message = (
                f"{name!r} is not a missing charge of this rate. Choose from: {', '.join(sorted(wanted))}."
            )
            raise RequestError(f"price.{name}", message)


def _require_inputs(segment: Segment, quantities: Quantities) -> None:
    needs = segment.schedule["needs"]
    for option in segment.options:
        needs = needs if option["needs"] is None else option["needs"]
    known = segment.plan["inputs"]
    if lacking := _unmet(needs, quantities):
        named = [" or ".join(f"{known[name]['label'].lower()} ({name})" for name in need) for need in lacking]
        fitting = [
            f"{key} ({each['name']})"
            for key, each in segment.plan["rate"]["variants"].items()
            if each is not segment.schedule and each["needs"] and not _unmet(each["needs"], quantities)
        ]
        hint = f" Your figures would do for the variant {' or '.join(fitting)}." if fitting else ""
        raise RequestError(
            lacking[0][0], f"{rate_name(segment.plan)} needs a figure for {', and for '.join(named)}.{hint}"
        )


def _unmet(needs: list[list[str]], quantities: Quantities) -> list[list[str]]:
    return [need for need in needs if all(quantities.values.get(name) is None for name in need)]


def _version_used(segment: Segment) -> VersionUsed:
    rate, span = segment.plan["rate"], segment.span
    riders_of = str(segment.riders_of) if segment.riders_of else None
    return VersionUsed(
        rate["id"], str(span.start), str(span.until), rate["status"], rate["source"], riders_of
    )


def _version_notes(segments: list[Segment], request: Request) -> list[str]:
    first = segments[0]
    if request.version:
        version = f"Priced at the {first.plan['rate']['id']} version, as asked"
        replaced = ["A later decision replaced that version from the same date."] * first.plan["rate"][
            "replaced"
        ]
        if first.riders_of is None:
            return [f"{version}, with the riders of {first.span}.", *replaced]
        return [
            f"{version}. It is held for {held(first.plan)}, so this is not what the period was billed. "
            f"The riders are those of {long_date(first.riders_of)}.",
            *replaced,
        ]
    if len(segments) > 1:
        versions = " and ".join(each.plan["rate"]["id"] for each in segments)
        return [f"The period is split between versions {versions}."]
    return []


def _extras(
    plan: Plan,
    period: Span,
    inputs: Mapping[str, Fraction],
    prices: Mapping[str, Fraction],
    delivery: Fraction,
) -> list[Line]:
    lines: list[Line] = []

    def add(key: str, name: str, quantity: Fraction, unit: str, priced_in: str) -> None:
        price = prices[key] if priced_in[0] == "$" else prices[key] / 100
        priced = Priced(quantity, unit, price, own_price_text(prices[key], priced_in), own=True)
        lines.append(make_line(key, name, "extra", period, priced))

    if "energy" in prices:
        name, unit, priced_in = _ENERGY[plan["commodity"]]
        if name not in inputs:
            raise RequestError(name, f"An energy price needs the energy used ({name}).")
        add("energy", "Energy", inputs[name], unit, priced_in)
    if "retailer-fee" in prices:
        add("retailer-fee", "Retailer's fee", Fraction(1), "", "$")
    if "gst" in prices:
        add("gst", "GST", delivery + _sum(lines), "$", "%")
    return lines
