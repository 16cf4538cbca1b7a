"""Open a folder of format 1, which left to names and to code what later formats state."""

from typing import get_args

from tariff_archive.archive.versions import AnyVersion
from tariff_archive.model.catalogue import CustomerClass, Sector, TariffInfo
from tariff_archive.model.rider import Rider

_INPUT_SEASONS = {"gj_day_winter": ("11-01", "03-31"), "gj_day_summer": ("04-01", "10-31")}


def upgrade_class(key: str, customer_class: CustomerClass) -> CustomerClass:
    named = next((sector for sector in get_args(Sector) if sector in key.split("-")), None)
    return customer_class.model_copy(update={"sector": customer_class.sector or named})


def upgrade_tariff(info: TariffInfo) -> TariffInfo:
    return info.model_copy(update={"input_seasons": _INPUT_SEASONS | info.input_seasons})


def upgrade_sheet(version: AnyVersion) -> None:
    if isinstance(version.sheet, Rider) and "franchise" in version.sheet.name.lower():
        version.sheet = version.sheet.model_copy(update={"franchise_fee": True})
