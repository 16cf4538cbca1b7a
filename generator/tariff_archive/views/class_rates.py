"""One class's typical month on its rates: one month of one year side by side, and the rest set apart."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.eligibility import month_qualifies
from tariff_archive.billing.months import fullest_month
from tariff_archive.billing.samples import SAMPLE_DAYS
from tariff_archive.model.catalogue import CustomerClass
from tariff_archive.model.dates import Days
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Bar, Breakdown, Chart, Scale
from tariff_archive.views.cross_links import Link
from tariff_archive.views.month_bills import month_bill
from tariff_archive.wording.plain_rules import limit_words, use_in_words
from tariff_archive.wording.words import listed, sentences, span

_TARIFFS_COMPARED = 2
_OWN_PRICE_LOST = ("unreadable", "blank", "billed-separately")


@dataclass(frozen=True)
class RateRemark:
    link: Link
    remark: str


def rates_by_class(archive: Archive) -> dict[str, list[Version[Rate]]]:
    """Newest first: those of each utility's latest tariffs, and the last version of any that they lack."""
    rates: dict[Version[Rate], None] = {}
    for utility in archive.utilities:
        tariffs = [
            tariff for tariff in archive.tariffs_of(utility) if tariff.rates and not tariff.replaced_by
        ]
        rates |= dict.fromkeys(
            rate for tariff in tariffs[-_TARIFFS_COMPARED:] for rate in tariff.rates.values()
        )
        rates |= dict.fromkeys(archive.latest_sheets(utility, "rates").values())
    found = defaultdict(list)
    for rate in sorted(rates, key=lambda rate: -rate.start.year):
        # The bill of the rate that names it holds both.
        if rate.sheet.billed_with or not rate.tariff.companion(rate.code):
            for key in (rate.sheet.customer_class, *rate.sheet.also_serves):
                found[key].append(rate)
    return found


def shared_month(rates: Sequence[Version[Rate]]) -> Days | None:
    """In the latest year that is held for at least half as many utilities as any year is."""
    held = {(year, rate.utility) for rate in rates for year in range(rate.start.year, rate.until.year + 1)}
    counts = Counter(year for year, _ in held)
    for year in sorted(counts, reverse=True):
        if 2 * counts[year] >= max(counts.values()):
            return fullest_month(
                [rate for rate in rates if rate.start.year <= year <= rate.until.year], SAMPLE_DAYS, year
            )
    return None


def is_held_for(rate: Version[Rate], month: Days | None) -> bool:
    return bool(month and rate.start <= month[0] and month[1] <= rate.until)


def cheapest_first(bars: Sequence[Bar]) -> list[Bar]:
    """A bar that lacks a charge cannot be ranked, so it comes last."""
    return sorted(bars, key=lambda bar: (bool(bar.parts.missing), bar.parts.total))


@dataclass
class ClassRates:
    archive: Archive
    about: CustomerClass
    rates: list[Version[Rate]]
    month: Days | None = None
    leading: list[Bar] = field(default_factory=list)
    restricted: list[Bar] = field(default_factory=list)
    other_years: list[Bar] = field(default_factory=list)
    wrong_size: list[RateRemark] = field(default_factory=list)
    unpriced: list[RateRemark] = field(default_factory=list)
    _charted: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        if self.about.typical:
            self.month = shared_month([rate for rate in self.rates if self._suits(rate)])
            for rate in self.rates:
                self._sort(rate)

    @property
    def use(self) -> str:
        """A rate with peak hours splits the total by its own."""
        use = self.about.typical
        parts = ("kwh_on_peak", "kwh_off_peak") if "kwh" in use else ()
        return use_in_words(self.rates[0].tariff, {name: use[name] for name in use if name not in parts})

    @property
    def month_in_words(self) -> str:
        return f"{self.month[0]:%B %Y}" if self.month else ""

    @property
    def charts(self) -> dict[str, Chart]:
        """On one scale."""
        scale = Scale([*self.leading, *self.restricted, *self.other_years])
        return {
            "leading": Chart(cheapest_first(self.leading), scale),
            "restricted": Chart(cheapest_first(self.restricted), scale),
            "other_years": Chart(self.other_years, scale),
        }

    @property
    def other_years_heading(self) -> str:
        is_newest = self.month and all(rate.start <= self.month[1] for rate in self.rates)
        return "Older versions" if is_newest else "Other years"

    @property
    def absent(self) -> list[Link]:
        """The utilities that have no bar in the leading chart."""
        return [
            Link(utility.name, f"{key}/")
            for key, utility in self.archive.utilities.items()
            if key not in self._charted and utility.commodity == self.about.commodity
        ]

    @property
    def listed(self) -> list[RateRemark]:
        return [RateRemark(self._link(rate), rate.sheet.summary) for rate in self.rates]

    def _link(self, rate: Version[Rate]) -> Link:
        return Link(
            f"{self.archive.utilities[rate.utility].name} {rate.title}, {rate.start.year}", rate.address
        )

    def _suits(self, rate: Version[Rate]) -> bool:
        return month_qualifies(rate.sheet, self.about.typical)

    def _sort(self, rate: Version[Rate]) -> None:
        sheet, is_leading = rate.sheet, is_held_for(rate, self.month)
        if not self._suits(rate):
            self.wrong_size.append(RateRemark(self._link(rate), " ".join(limit_words(sheet))))
            return
        variant = sheet.default_variant or next(
            (key for key, own in sheet.variants.items() if not own.closed), None
        )
        restriction = sheet.restricted.rstrip(".") if sheet.restricted else ""
        month = self.month if is_leading else None
        has_own_use = sheet.pricing(variant).sample
        sample = None if has_own_use else month_bill(self.archive, rate, self.about.typical, variant, month)
        if sample is None:
            why = sentences(restriction and f"{restriction}.", "The typical month does not suit it.")
            self.unpriced.append(RateRemark(self._link(rate), why))
            return
        parts, variant = Breakdown.of(sample.bill).in_no_place, sample.request.variant
        if not parts.amounts or any(
            lost.reason in _OWN_PRICE_LOST for lost in parts.missing.get("distribution", ())
        ):
            self.unpriced.append(RateRemark(self._link(rate), f"Too much is missing: {listed(parts.lacks)}."))
            return
        closure = "Closed to new sites" if sheet.pricing(variant).closed else ""
        companion = rate.tariff.companion(rate.code)
        about = (
            closure,
            restriction,
            sheet.code and sheet.name,
            companion and f"With {companion.label}",
            variant and sheet.variants[variant].name,
            "" if is_leading else span(sample.bill.start, sample.bill.until, short=True),
        )
        label = f"{self.archive.utilities[rate.utility].name} {rate.label}, {rate.start.year}"
        bar = Bar(label, rate.address, " · ".join(part for part in about if part), parts)
        if not is_leading:
            self.other_years.append(bar)
        elif closure or restriction:
            self.restricted.append(bar)
        else:
            self.leading.append(bar)
            self._charted.add(rate.utility)
