"""The ways in which the parts of a charge make one amount, and how each way is said."""

from dataclasses import dataclass
from typing import Literal

Pick = Literal["sum", "greater", "lesser"]


@dataclass(frozen=True)
class Combination:
    pick: Pick
    field: str
    """The field of a charge that lists the parts."""
    joiner: str
    """The word between the parts' prices."""
    outcome: str
    """What is billed, as the subject of a sentence."""
    clause: str
    """What is billed, as a clause that follows the parts."""


COMBINATIONS: dict[Pick, Combination] = {
    way.pick: way
    for way in (
        Combination("greater", "greater_of", "or", "The greatest amount", "the greater applies"),
        Combination("lesser", "lesser_of", "or", "The amount nearest to zero", "the smaller applies"),
        Combination("sum", "sum_of", "plus", "Their sum", "they are added"),
    )
}
