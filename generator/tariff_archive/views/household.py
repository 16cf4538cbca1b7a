"""A household's typical month in each place, on the latest tariffs that name it."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cached_property

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request
from tariff_archive.billing.samples import sample_bill
from tariff_archive.model.rate import Rate
from tariff_archive.pages.compare import qualifies
from tariff_archive.views.charts import Breakdown


@dataclass
class HouseholdRate:
    rate: Version[Rate]
    plan: Plan
    request: Request
    _bills: dict[str, Breakdown] = field(default_factory=dict)

    @cached_property
    def _franchises(self) -> list[set[str]]:
        riders = (self.rate.tariff.riders[code] for code in self.rate.sheet.riders)
        return [
            {slug for rows in rider.place_rows.values() for row in rows for slug in row.place}
            for rider in riders
            if rider.place_rows and rider.sheet.is_franchise_fee
        ]

    def lacks_franchise(self, slug: str) -> bool:
        """A utility may only own property in a town that runs its own system."""
        return any(slug not in places for places in self._franchises)

    def month_in(self, slug: str) -> Breakdown:
        """Places whose rows are the same have the same bill, so it is worked out once."""
        riders = (self.rate.tariff.riders[code].sheet for code in self.rate.sheet.riders)
        rows = [table.get(slug) for table in self.plan["tables"].values()]
        key = slug if any(rider.place == slug for rider in riders) else repr(rows)
        if key not in self._bills:
            bill = evaluate_bill([self.plan], replace(self.request, place=slug), {slug: slug})
            self._bills[key] = Breakdown.of(bill, self.rate)
        return self._bills[key]


def household_rates(archive: Archive) -> dict[str, list[HouseholdRate]]:
    """By place: the ordinary household rates whose own riders name it, and those of its own distributor."""
    found = defaultdict(list)
    for utility, tariff in archive.latest_with_rates.items():
        for rate in tariff.rates.values():
            about = archive.classes[rate.sheet.customer_class]
            if not about.household or rate.sheet.closed or rate.sheet.restricted:
                continue
            if qualifies(rate.sheet, about.typical) and (sample := sample_bill(archive, rate, about.typical)):
                household = HouseholdRate(rate, plan_rate(archive, rate), sample.request)
                named = [slug for table in household.plan["tables"].values() for slug in table]
                cities = [tariff.riders[code].sheet.place for code in rate.sheet.riders]
                for slug in dict.fromkeys([*named, *filter(None, cities), *archive.utilities[utility].home]):
                    found[slug].append(household)
    return found
