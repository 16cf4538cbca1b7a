"""What `verify` checked, and what failed."""

from collections import Counter
from dataclasses import dataclass, field

from tariff_archive.archive.records import Origin
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.errors import Problem
from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.document import Document
from tariff_archive.filings.excerpt import Excerpt


@dataclass
class Report:
    checked: Counter[str] = field(default_factory=Counter)
    """By the plural name of what was checked."""
    problems: list[Problem] = field(default_factory=list)


@dataclass
class Audit:
    """One data file being compared with its filing."""

    report: Report
    origin: Origin
    document: Document
    prefix: Keys = ()
    """The keys that lead to the record, where it does not have the file to itself."""

    def count(self, what: str, number: int = 1) -> None:
        self.report.checked[what] += number

    def fail(self, keys: Keys, message: str) -> None:
        self.report.problems.append(self.origin.problem(message, *self.prefix, *keys))

    def fail_row(self, file: str, line: int, message: str) -> None:
        self.report.problems.append(self.origin.row_problem(file, line, message))

    def where(self, line: int) -> str:
        return f"{self.document.where(line)} of {self.document.path.name}"


@dataclass
class Claims:
    """The printed numbers of an excerpt that the data has been matched to."""

    excerpt: Excerpt
    taken: set[Amount] = field(default_factory=set)


class NotFoundError(ValueError):
    """A record's row or cell cannot be told from its locators."""
