"""Tell a likely typing slip from a real change of price."""

from tariff_archive.archive.changes import in_unit
from tariff_archive.model.price import Price

# Halfway to a tenfold change, so that a slip still shows when the price also moved.
SLIPPED_DECIMAL = 5
_HUNDREDFOLD = range(50, 201)


def suspicion(before: Price, after: Price, may_change_sign: bool) -> str:
    """Why the later price looks mistyped, or nothing."""
    earlier = in_unit(before, after.unit)
    if earlier is None:
        return f"The unit was {before.unit}."
    old, new = abs(earlier.figure), abs(after.figure)
    if not (old and new):
        return ""
    times = max(old, new) / min(old, new)
    if times >= SLIPPED_DECIMAL:
        in_money = after.unit.currency != "%"
        cause = "¢ and $ mixed up" if in_money and round(times) in _HUNDREDFOLD else "a slipped decimal"
        return f"{times:,.0f} times {'larger' if new > old else 'smaller'}: {cause}?"
    if earlier.figure * after.figure < 0 and not may_change_sign:
        return "The sign changed: a lost or stray minus?"
    return ""
