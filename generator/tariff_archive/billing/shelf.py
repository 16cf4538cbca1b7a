"""A tariffs folder that is open for billing. Each utility is read and checked when it is first asked for."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from tariff_archive.archive.checks import find_billing_problems
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.load import Loader
from tariff_archive.archive.rate_loading import load_rates_of
from tariff_archive.archive.versions import Version
from tariff_archive.billing.audit.vocabulary import RateNames, SheetNames, rate_names, sheet_names
from tariff_archive.billing.names import find_id
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.plan_types import Plan
from tariff_archive.errors import DataError, RequestError
from tariff_archive.model.rate import Rate


class Shelf:
    def __init__(self, root: Path) -> None:
        loader = Loader(root)
        loader.load_places()
        loader.load_registers()
        for utility in loader.utility_ids():
            loader.load_utility(utility)
        self.index = loader.finish()
        """Places, classes, utilities and tariffs, with no sheets."""
        self._archives: dict[str, Archive] = {}
        self._names: dict[str, RateNames] = {}
        self._plans: dict[tuple[str, str], list[Plan]] = {}

    @cached_property
    def sheet_names(self) -> SheetNames:
        return sheet_names(self.index)

    def archive_of(self, utility: str) -> Archive:
        if utility not in self._archives:
            self._archives[utility] = load_rates_of(self.index.root, utility)
        return self._archives[utility]

    def names(self, utility: str) -> RateNames:
        if utility not in self._names:
            self._names[utility] = rate_names(self.archive_of(utility), utility, self.index.classes)
        return self._names[utility]

    def versions(self, utility: str, code: str) -> list[Version[Rate]]:
        return [tariff.rates[code] for tariff in self.archive_of(utility).tariffs if code in tariff.rates]

    def plans(self, utility: str, code: str) -> Sequence[Plan]:
        if (utility, code) not in self._plans:
            archive, versions = self.archive_of(utility), self.versions(utility, code)
            if not versions:
                raise RequestError("rate", f"The rate {code} exists, but no version of it is held.")
            if problems := [problem for rate in versions for problem in find_billing_problems(archive, rate)]:
                raise DataError(problems)
            self._plans[utility, code] = [plan_rate(archive, rate) for rate in versions]
        return self._plans[utility, code]

    def find_utility(self, typed: str) -> str:
        return find_id("utility", str(typed), self.sheet_names["utilities"])

    def find_rate(self, utility: str, rate: str) -> tuple[str, str]:
        """Their ids, from ids or names."""
        utility = self.find_utility(utility)
        return utility, find_id("rate", str(rate), self.names(utility)["spellings"])

    def find_place(self, typed: str | None) -> str | None:
        return find_id("place", typed, self.sheet_names["places"]) if typed else None
