"""Each variant of a rate, with its URDB prices or the reason that it has none."""

from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.plan_types import Plan
from tariff_archive.exports.urdb.costs import Costs, LeftOut
from tariff_archive.exports.urdb.formulas import NotExpressibleError
from tariff_archive.exports.urdb.structures import Fields, price_fields
from tariff_archive.model.rate import Rate


@dataclass(frozen=True)
class Translation:
    """One variant of a rate. It has either an address or a reason for having none."""

    variant: str | None
    variant_name: str | None
    address: str | None = None
    why_not: str | None = None
    prices: Fields = field(default_factory=dict)
    left_out: tuple[LeftOut, ...] = ()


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
    try:
        costs = Costs(plan, variant)
        prices = price_fields(costs, version.sheet)
    except NotExpressibleError as error:
        return Translation(variant or None, name, why_not=str(error))
    path = "/".join(filter(None, (version.utility, version.code, version.id, variant)))
    return Translation(
        variant or None, name, f"data/v1/urdb/{path}.json", None, prices, tuple(costs.left_out)
    )
