"""One version of an option: who may take it, and what each of its cases does to a bill."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.model.rate import Option, OptionCase, Rate
from tariff_archive.views.absences import sheet_link
from tariff_archive.views.charge_tables import charge_table
from tariff_archive.views.cross_links import Link
from tariff_archive.views.price_table import PriceTable
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.citations import our_label
from tariff_archive.wording.plain_rules import Explainer


@dataclass(frozen=True)
class CaseView:
    key: str
    name: str
    cited_as: str
    rates: list[Link]
    """Empty where it is for all that offer the option."""
    summary: str | None
    effects: list[str]
    charges: PriceTable | None


def pages(site: Site) -> Iterator[Page]:
    for option in (option for tariff in site.archive.tariffs for option in tariff.options.values()):
        rates = option.tariff.rates_listing(option)
        cases = [_case_view(site.archive, option, key, rates) for key in option.sheet.cases]
        yield site.version_page(option, "option.md.j2", {"rates": rates, "cases": cases})


def _case_view(
    archive: Archive, option: Version[Option], key: str, offering: list[Version[Rate]]
) -> CaseView:
    case = option.sheet.cases[key]
    covered = [rate for rate in offering if case.applies_to(rate.code)]
    explain, seasons = Explainer(option.tariff), {}
    if covered:
        sheet = covered[0].sheet
        variant = next((name for name in (*case.variants, *sheet.variants) if name in sheet.variants), None)
        explain, seasons = Explainer(option.tariff, sheet.pricing(variant)), sheet.seasons
    named = [rate.code for rate in covered if case.rates]
    named += [code for code in case.rates if code in option.tariff.not_held("rates")]
    charges = [item for item in items_of(option, ChargeItem) if item.case == key]
    return CaseView(
        key,
        case.name,
        our_label(case.name),
        [sheet_link(option.tariff, "rates", code) for code in named],
        case.summary,
        [] if case.summary else list(_effects(case, explain)),
        charge_table(charges, explain, seasons, archive),
    )


def _effects(case: OptionCase, explain: Explainer) -> Iterator[str]:
    if case.keep:
        yield f"Only these charges are billed: {explain.named(case.keep)}."
    elif case.keep is not None:
        yield "None of the rate’s charges is billed."
    for name, formula in case.sets.items():
        yield f"The {explain.formula(['var', name])} is taken as {explain.formula(formula.tree)}."
