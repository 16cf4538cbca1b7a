"""What the default retailer charges a distributor's customers, beside delivery."""

from typing import Literal

from tariff_archive.model.base import Id, Text
from tariff_archive.model.rider import Rider, RiderPrice

SupplyPart = Literal["energy", "surcharge", "administration"]


class SupplyPrice(RiderPrice):
    part: SupplyPart
    """A surcharge goes with the energy price."""


class Supply(Rider):
    """Priced by rate and day like a rider, but no rate lists it, and a day without a price is unknown."""

    retailer: Text
    prices: dict[Id, SupplyPrice]  # type: ignore[assignment]
