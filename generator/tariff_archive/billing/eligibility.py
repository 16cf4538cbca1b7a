"""The one rule for whether a site is of the size that a rate is meant for."""

import operator
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.exact import ONE, exact
from tariff_archive.model.rate import Rate

Limits = Mapping[str, Mapping[str, str]]
Size = dict[str, Fraction]
_BOUNDS = {"at_least": operator.ge, "over": operator.gt, "at_most": operator.le, "under": operator.lt}
_LOWER_BOUNDS = ("at_least", "over")


class PassedLimit(NamedTuple):
    measure: str
    bound: str
    limit: str


def limits_of(rate: Rate) -> dict[str, dict[str, str]]:
    return {measure: limit.model_dump(exclude_none=True) for measure, limit in rate.limits.items()}


def size_of(use: Mapping[str, Fraction], months: Fraction) -> Size:
    """By the measures that limits use, as far as the use states them. kW and kVA stand in for each other."""
    kw, kva, kwh, gj = (use.get(name) for name in ("kw", "kva", "kwh", "gj"))
    if kwh is None and "kwh_on_peak" in use and "kwh_off_peak" in use:
        kwh = use["kwh_on_peak"] + use["kwh_off_peak"]
    sizes = {
        "kw": kva if kw is None else kw,
        "kva": kw if kva is None else kva,
        "kwh_month": kwh and kwh / months,
        "gj_year": gj and gj * 12 / months,
    }
    return {measure: size for measure, size in sizes.items() if size is not None}


def limits_passed(limits: Limits, size: Size) -> list[PassedLimit]:
    """The limits that the site is known to be outside."""
    return [
        PassedLimit(measure, bound, limit)
        for measure, bounds in limits.items()
        for bound, limit in bounds.items()
        if measure in size and not _BOUNDS[bound](size[measure], exact(limit))
    ]


def qualifies(limits: Limits, size: Size) -> bool:
    """A size that is not stated passes an upper limit, and cannot show that it meets a lower one."""
    unproven = any(
        bound in bounds
        for measure, bounds in limits.items()
        if measure not in size
        for bound in _LOWER_BOUNDS
    )
    return not unproven and not limits_passed(limits, size)


def month_qualifies(rate: Rate, use: Mapping[str, str]) -> bool:
    """For one month's use, as classes and samples state it."""
    return qualifies(limits_of(rate), size_of({name: exact(figure) for name, figure in use.items()}, ONE))
