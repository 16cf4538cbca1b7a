"""Start a utility from nothing, and the archive around it if there is none."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from tariff_archive import resources
from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import RESERVED
from tariff_archive.archive.load import Loader
from tariff_archive.archive.text_file import as_typed, read_text
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling, new_documents
from tariff_archive.drafting.tariff_file import tariff_text
from tariff_archive.drafting.yaml_text import marker, scalar
from tariff_archive.errors import ArchiveError
from tariff_archive.model.base import FORMAT_VERSION
from tariff_archive.model.catalogue import Commodity, CustomerClass

_RATE = """\
{marker}
code:  # as people write it, such as Rate 11
name:
class:  # one of: {classes}
source:
  part:  # the printed place to cite
  {unit}:
summary:  # who it is for, in your own words
distribution:
  service:
    name:
    price:  # the printed digits, then the unit, such as $/day
  energy:
    name:
    price:  # the printed digits, then the unit, such as $/{measure}
"""


def blank_rate(classes: Mapping[str, CustomerClass], commodity: Commodity, unit: str) -> str:
    return _RATE.format(
        marker=marker("Fill in the blanks, and add or delete charges to match the filing."),
        classes=", ".join(key for key, kind in classes.items() if kind.commodity == commodity),
        unit=unit,
        measure="GJ" if commodity == "gas" else "kWh",
    )


@dataclass(frozen=True)
class NewUtility:
    name: str
    commodity: Commodity
    rates: tuple[str, ...]


def draft_utility(archive: Archive, filing: NewFiling, utility: NewUtility, is_empty: bool) -> Draft:
    if filing.utility in RESERVED:
        raise ArchiveError(f"{filing.utility} is an address of the site: give the utility another id.")
    draft, root = Draft(), archive.root
    if is_empty:
        draft.created[root / "archive.yaml"] = f"format: {FORMAT_VERSION}\n"
        draft.remarks.append(f"Started a new archive in {as_typed(root)}.")
    classes = archive.classes
    if "classes" not in archive.origins or not archive.origins["classes"].path.exists():
        packaged = Loader(resources.packaged_tariffs())
        packaged.load_registers()
        classes = packaged.archive.classes
        draft.created[root / "classes.yaml"] = read_text(packaged.archive.origins["classes"].path)
    draft.created[root / filing.utility / "utility.yaml"] = (
        f"name: {scalar(utility.name)}\ncommodity: {utility.commodity}\n"
        "summary:  # where it delivers, in your own words\n"
    )
    folder = root / filing.utility / str(filing.effective)
    until = filing.last_day(date(filing.effective.year, 12, 31), None)
    draft.name = filing.utility
    documents = new_documents(archive, filing, None)
    draft.created[folder / "tariff.yaml"] = tariff_text(filing, documents[0], until).text
    for code in utility.rates:
        draft.created[folder / "rates" / f"{code}.yaml"] = blank_rate(classes, utility.commodity, filing.unit)
    draft.add_documents(root, documents)
    return draft
