"""One home's delivery charge on each distributor, for the home page."""

from dataclasses import dataclass

from tariff_archive.archive import Archive
from tariff_archive.archive.service import household_rates
from tariff_archive.views.charts import Bar, Breakdown, Chart
from tariff_archive.views.class_rates import cheapest_first, is_held_for, rates_by_class, shared_month
from tariff_archive.views.month_bills import month_bill
from tariff_archive.wording.plain_rules import use_in_words


@dataclass(frozen=True)
class SameHome:
    """One home's delivery charge in one month, on each electricity distributor that is held for it."""

    month: str
    use: str
    chart: Chart
    comparison: str
    """The address of its class's page."""
    has_copies: bool


def same_home(archive: Archive) -> SameHome | None:
    homes = (
        key for key, about in archive.classes.items() if about.household and about.commodity == "electricity"
    )
    key = next(homes, "")
    usual = {
        rate.history_address
        for utility in archive.utilities
        for rate in household_rates(archive, utility)[:1]
    }
    rates = [rate for rate in rates_by_class(archive)[key] if rate.history_address in usual]
    month, bars, charted = shared_month(rates), [], []
    for rate in (rate for rate in rates if is_held_for(rate, month)):
        if sample := month_bill(archive, rate, archive.classes[key].typical, month=month):
            utility = archive.utilities[rate.utility]
            bars.append(
                Bar(utility.name, rate.address, utility.summary, Breakdown.of(sample.bill).in_no_place)
            )
            charted.append((rate, sample))
    if not (month and bars):
        return None
    return SameHome(
        f"{month[0]:%B %Y}",
        use_in_words(charted[0][0].tariff, charted[0][1].request.inputs),
        Chart.of(cheapest_first(bars)),
        f"compare/{key}/",
        any(archive.documents[rate.document].closeness != "filing" for rate, _ in charted),
    )
