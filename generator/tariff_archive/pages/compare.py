"""One class's typical month on each rate of the class, across utilities."""

import operator
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.billing.samples import sample_bill
from tariff_archive.model.catalogue import CustomerClass
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Bar, Breakdown, Chart, Scale
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.plain_rules import limit_words, use_in_words
from tariff_archive.wording.words import listed, span

# Each limit's input, and what turns a month's figure into the limit's unit.
_SIZES = {"kw": ("kw", 1), "kva": ("kva", 1), "kwh_month": ("kwh", 1), "gj_year": ("gj", 12)}
_BOUNDS = {"at_least": operator.ge, "over": operator.gt, "at_most": operator.le, "under": operator.lt}
_TARIFFS_COMPARED = 2
_OWN_PRICE_LOST = ("unreadable", "blank", "billed-separately")


@dataclass
class ClassRates:
    """A class's rates, by how fairly they can be compared."""

    latest: list[Bar] = field(default_factory=list)
    older: list[Bar] = field(default_factory=list)
    restricted: list[Bar] = field(default_factory=list)
    wrong_size: list[tuple[Version[Rate], str]] = field(default_factory=list)
    unpriced: list[tuple[Version[Rate], str]] = field(default_factory=list)
    years: set[int] = field(default_factory=set)
    """Of the rates that have a bar."""


def qualifies(rate: Rate, use: Mapping[str, str]) -> bool:
    """A size that the use does not state passes an upper limit, and cannot show that it meets a lower one."""
    for key, limit in rate.limits.items():
        name, factor = _SIZES[key]
        size = Decimal(use.get(name, 0)) * factor
        if not all(_BOUNDS[bound](size, Decimal(value)) for bound, value in vars(limit).items() if value):
            return False
    return True


def pages(site: Site) -> Iterator[Page]:
    rates: dict[str, list[Version[Rate]]] = defaultdict(list)
    compared, with_earlier = _recent(site.archive)
    for tariff in sorted(compared, key=lambda each: -each.effective.year):
        for rate in tariff.rates.values():
            for key in (rate.sheet.customer_class, *rate.sheet.also_serves):
                rates[key].append(rate)
    yield Page(
        address="compare/",
        template="compare-index.md.j2",
        title="Compare delivery rates across Alberta utilities",
        description="A typical month for each kind of customer, priced on each utility’s rates.",
        kind="Comparison",
        values={"rates": rates},
    )
    latest = site.archive.latest_with_rates
    for key, about in site.archive.classes.items():
        yield _class_page(site, key, about, rates[key], latest, with_earlier)


def _recent(archive: Archive) -> tuple[list[Tariff], set[str]]:
    """Each utility's latest tariffs with rates, and the utilities that have earlier ones too."""
    held = defaultdict(list)
    for tariff in (each for each in archive.tariffs if each.rates):
        held[tariff.utility].append(tariff)
    recent = [tariff for own in held.values() for tariff in own[-_TARIFFS_COMPARED:]]
    return recent, {utility for utility, own in held.items() if len(own) > _TARIFFS_COMPARED}


def _class_page(
    site: Site,
    key: str,
    about: CustomerClass,
    rates: list[Version[Rate]],
    latest: dict[str, Tariff],
    with_earlier: set[str],
) -> Page:
    found = ClassRates()
    for rate in rates if about.typical else ():
        _sort_rate(site, rate, about.typical, rate.tariff is latest.get(rate.utility), found)
    charted = {bar.address.partition("/")[0] for bar in found.latest}
    absent = [
        tariff
        for utility, tariff in latest.items()
        if utility not in charted and site.archive.utilities[utility].commodity == about.commodity
    ]
    scale = Scale([*found.latest, *found.older, *found.restricted])
    return Page(
        address=f"compare/{key}/",
        template="compare.md.j2",
        title=f"{about.name}: delivery rates compared",
        description=f"{about.summary} Each Alberta utility’s rates for them, side by side.",
        kind="Comparison",
        values={
            "about": about,
            "rates": rates,
            "found": found,
            "absent": absent,
            "with_earlier": sorted(with_earlier.intersection(rate.utility for rate in rates)),
            "use": use_in_words(rates[0].tariff, about.typical) if rates else "",
            "years": sorted(found.years),
            "charts": {
                name: Chart(getattr(found, name), scale) for name in ("latest", "older", "restricted")
            },
        },
        crumbs=[Link("Compare", "compare/")],
        data="data/v1/prices.csv",
        styles=["charts.css"],
    )


def _sort_rate(
    site: Site, rate: Version[Rate], use: Mapping[str, str], is_latest: bool, found: ClassRates
) -> None:
    sheet = rate.sheet
    if not qualifies(sheet, use):
        found.wrong_size.append((rate, " ".join(limit_words(sheet))))
        return
    variant = sheet.default_variant or next(
        (key for key, each in sheet.variants.items() if not each.closed), None
    )
    sample = None if sheet.pricing(variant).sample else sample_bill(site.archive, rate, use, variant)
    if sample is None:
        why = f"{sheet.restricted.rstrip('.')}. " if sheet.restricted else ""
        found.unpriced.append((rate, f"{why}The typical month does not suit it."))
        return
    parts, variant = Breakdown.of(sample.bill, rate), sample.request.variant
    if not parts.amounts or any(
        each.reason in _OWN_PRICE_LOST for each in parts.missing.get("distribution", ())
    ):
        found.unpriced.append((rate, f"Too much is missing: {listed(parts.lacks)}."))
        return
    apart = [
        each.rstrip(".")
        for each in ("Closed to new sites" * sheet.pricing(variant).closed, sheet.restricted)
        if each
    ]
    name = sheet.name if sheet.code else None
    about = (
        *apart,
        name,
        variant and sheet.variants[variant].name,
        span(sample.bill.start, sample.bill.until, True),
    )
    label = f"{site.name_of(rate)} {rate.label}, {rate.start.year}"
    bars = found.restricted if apart else found.latest if is_latest else found.older
    found.years.add(rate.start.year)
    bars.append(Bar(label, rate.address, " · ".join(filter(None, about)), parts))
