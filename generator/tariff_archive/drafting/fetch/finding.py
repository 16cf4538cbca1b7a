"""One line of the report that `fetch` prints."""

from dataclasses import dataclass
from enum import StrEnum


class Outcome(StrEnum):
    """The worst first. The weekly workflow looks for the first three at the start of a line."""

    FAILED = "Failed"
    CHANGED = "Changed"
    NEW_LINK = "New link"
    SAVED = "Saved"
    UNCHANGED = "Unchanged"
    NOT_CHECKED = "Not checked"


@dataclass(frozen=True)
class Finding:
    outcome: Outcome
    text: str

    def __str__(self) -> str:
        # Other people's words must not start a line of their own, or steer the terminal.
        return f"{self.outcome}: {''.join(filter(str.isprintable, self.text))}"
