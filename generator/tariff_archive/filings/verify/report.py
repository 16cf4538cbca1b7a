"""What `verify` checked, and what failed."""

from collections import Counter
from dataclasses import dataclass, field

from tariff_archive.archive.records import Origin
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.errors import Problem


@dataclass
class Report:
    checked: Counter[str] = field(default_factory=Counter)
    """By the plural name of what was checked."""
    problems: list[Problem] = field(default_factory=list)
    waivers: list[Problem] = field(default_factory=list)
    needless_waivers: list[Problem] = field(default_factory=list)
    read: set[str] = field(default_factory=set)
    """The documents that were compared."""
    absent: set[str] = field(default_factory=set)
    """The documents that were needed and are not in the folder."""

    def add(self, other: "Report") -> None:
        self.checked += other.checked
        self.problems += other.problems
        self.waivers += other.waivers
        self.needless_waivers += other.needless_waivers
        self.read |= other.read
        self.absent |= other.absent

    @property
    def figures(self) -> int:
        """Those that were looked for, waived or not."""
        return sum(
            self.checked[what] for what in ("prices and other figures", "table cells", "municipal rows")
        )

    @property
    def passed(self) -> bool:
        return not (self.problems or self.needless_waivers or self.absent)


@dataclass
class Audit:
    """One data file being compared with its filings."""

    origin: Origin
    prefix: Keys = ()
    """The keys that lead to the record, where it does not have the file to itself."""
    report: Report = field(default_factory=Report)

    def count(self, what: str, number: int = 1) -> None:
        self.report.checked[what] += number

    def fail(self, keys: Keys, message: str) -> None:
        self.report.problems.append(self.origin.problem(message, *self.prefix, *keys))

    def fail_row(self, file: str, line: int, message: str) -> None:
        self.report.problems.append(self.origin.row_problem(file, line, message))

    def needless_waiver(self, keys: Keys) -> None:
        message = "is found without its waiver: take the waiver out"
        self.report.needless_waivers.append(self.origin.problem(message, *self.prefix, *keys))

    def waive(self, keys: Keys, reason: str, *, is_printed: bool) -> None:
        digits = "are" if is_printed else "are NOT"
        message = f"{reason.rstrip('.')}. Its digits {digits} in the cited source."
        self.report.waivers.append(self.origin.problem(message, *self.prefix, *keys))
