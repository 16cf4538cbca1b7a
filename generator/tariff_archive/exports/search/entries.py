"""The things that search can find. Each is followed through its versions, so it is found only once."""

from dataclasses import dataclass, field
from datetime import date

from tariff_archive.exports.search.prices import FindablePrice


@dataclass
class SearchEdition:
    """One version of an entry."""

    address: str
    title: str
    text: str
    day: date | None = None
    held: tuple[date, date] | None = None
    years: list[int] = field(default_factory=list)
    within: str = ""
    """The document that it is part of, and its number there."""
    changes: str = ""
    """The address of the page that compares it with the version before."""
    parts: list[tuple[str, str]] = field(default_factory=list)
    """The anchor and the name of each of its charges or supply prices."""
    not_held: str = ""
    """Says which tariffs have a version of it that the archive lacks."""
    answers: list[tuple[str, int, str, list[tuple[str, str]]]] = field(default_factory=list)
    """For each utility: its id, the year, its answer, and the label and address of what that rests on."""
    subject: str = ""
    """Words that count as its title does, but are not shown."""
    phrasings: tuple[str, ...] = ()
    """Other ways of asking for it."""
    tags: str = ""
    """Words that describe it but are not shown."""
    hints: str = ""
    """Looser words than its tags, such as those of its topics."""
    keys: list[str] = field(default_factory=list)
    prices: list[FindablePrice] = field(default_factory=list)


@dataclass(eq=False)
class SearchEntry:
    kind: str
    utilities: tuple[str, ...]
    editions: list[SearchEdition]
    """Oldest first."""
    audience: str = ""
    """Whom its terms bind, or for a rate: households, or companion where another rate's page has its bill."""
    lapsed: bool = False
    """The utility's latest tariff no longer has it. One that is only not held has not lapsed."""
