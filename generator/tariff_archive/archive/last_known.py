"""The latest earlier figure that the archive holds for a charge that is missing."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from tariff_archive.archive.applicable import Applicable, applicable
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.prices import ChargeItem
from tariff_archive.archive.rider_spans import RiderSpan
from tariff_archive.archive.versions import Tariff, Version
from tariff_archive.model.dates import ONE_DAY
from tariff_archive.model.not_held import EarlierFigure
from tariff_archive.model.rate import Rate


@dataclass(frozen=True)
class LastKnown:
    as_of: date
    spans: list[RiderSpan]
    """What stood on that day. Empty if the figure comes from outside any tariff."""
    figure: EarlierFigure | None = None


def tariffs_up_to(archive: Archive, tariff: Tariff) -> list[Tariff]:
    """Newest first, starting with this one."""
    earlier = [other for other in archive.tariffs_of(tariff.utility) if other.effective < tariff.effective]
    return [tariff, *(other for other in reversed(earlier) if not other.replaced_by)]


def _views_before(archive: Archive, view: Applicable, day: date) -> Iterator[Applicable]:
    """The rate and those that it succeeds, newest first, each up to the day before."""
    codes = {code for rate in view.rates for code in (rate.code, *rate.sheet.follows)}
    for tariff in tariffs_up_to(archive, view.rate.tariff):
        days = tariff.effective, min(tariff.until, day - ONE_DAY)
        for rate in [tariff.rates[code] for code in sorted(codes) if code in tariff.rates]:
            codes.update(rate.sheet.follows)
            if days[0] <= days[1]:
                variant = view.variant if view.variant in rate.sheet.variants else rate.sheet.default_variant
                yield applicable(rate, variant, days)


def last_rider(archive: Archive, view: Applicable, code: str, line_id: str, day: date) -> list[LastKnown]:
    """For one line of a rider that is missing from that day. The rider's own code asks for all its lines.

    The latest comes first. It may speak for only some places, so the others are kept too.
    """
    own = view.rate.tariff.riders.get(code)
    codes = (code, *own.sheet.follows) if own else (code,)
    found = [
        LastKnown(figure.as_of, [], figure)
        for tariff in tariffs_up_to(archive, view.rate.tariff)
        for figure in tariff.info.earlier_figures
        if figure.rider == code == line_id and figure.as_of < day
    ]
    for earlier in _views_before(archive, view, day):
        known = [
            span
            for span in earlier.riders
            if span.rider.code in codes and not (span.price and span.price.missing)
            if span.id == line_id or (line_id == code and not (own and span.slot))
        ]
        if known:
            last = max(span.days[1] for span in known)
            found.append(LastKnown(last, [span for span in known if span.days[1] == last]))
            break
    return sorted(found, key=lambda known: known.as_of, reverse=True)


def last_charge(archive: Archive, view: Applicable, key: str) -> ChargeItem | None:
    """The same charge on the latest earlier version of the rate that prices it."""
    for earlier in _views_before(archive, view, view.rate.tariff.effective):
        for item in earlier.charges:
            if item.key == key and not item.charge.missing:
                return item
    return None


def withdrawn_from(archive: Archive, rate: Version[Rate]) -> date | None:
    """The date of the next tariff that is known not to have the rate."""
    for tariff in archive.tariffs_of(rate.utility):
        if tariff.effective > rate.tariff.effective and tariff.rates:
            if rate.code in tariff.rates:
                return None
            if not tariff.lacks("rates", rate.code):
                return tariff.effective
    return None
