"""Each variant of a rate, with its URDB prices or the reason that it has none."""

from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.plan_types import Plan
from tariff_archive.exports.urdb.costs import Costs, LeftOut
from tariff_archive.exports.urdb.formulas import NotExpressibleError
from tariff_archive.exports.urdb.structures import Fields, price_fields
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Rider


@dataclass(frozen=True)
class Translation:
    """One variant of a rate. It has either an address or a reason for having none."""

    variant: str | None
    variant_name: str | None
    address: str | None = None
    why_not: str | None = None
    prices: Fields = field(default_factory=dict)
    left_out: tuple[LeftOut, ...] = ()
    riders: tuple[Version[Rider], ...] = ()
    """The sheets of those that are in its prices."""


# Rate pages, the downloads page and the export all ask.
_DONE: WeakKeyDictionary[Version[Rate], list[Translation]] = WeakKeyDictionary()


def translations(archive: Archive, version: Version[Rate]) -> list[Translation]:
    """A gas rate has none."""
    if archive.utilities[version.utility].commodity != "electricity":
        return []
    if version not in _DONE:
        plan = plan_rate(archive, version)
        _DONE[version] = [_translate(version, plan, variant) for variant in plan["rate"]["variants"]]
    return _DONE[version]


def _translate(version: Version[Rate], plan: Plan, variant: str) -> Translation:
    name = version.sheet.variants[variant].name if variant else None
    rates = [version, *filter(None, [version.tariff.companion(version.code)])]
    try:
        for rate in rates:
            if rate.sheet.partial:
                raise NotExpressibleError(f"Part of {rate.label} is not held. {rate.sheet.partial}")
        costs = Costs(plan, variant)
        prices = price_fields(costs, [rate.sheet for rate in rates])
    except NotExpressibleError as error:
        return Translation(variant or None, name, why_not=str(error))
    priced = {cost.charge for cost in costs.held}
    riders = [span.rider for rate in rates for span in applicable(rate, variant).riders if span.id in priced]
    path = "/".join(filter(None, (version.utility, version.code, version.id, variant)))
    address = f"{DATA_FOLDER}urdb/{path}.json"
    return Translation(variant or None, name, address, None, prices, tuple(costs.left_out), tuple(riders))
