"""A bill that a filing works out, as it prints it."""

from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.views.price_table import (
    PriceRow,
    PriceTable,
    RowAnchor,
    RowGroup,
    RowName,
    ShownAmount,
    figure_note,
)
from tariff_archive.wording.citations import our_label, sheet_citation
from tariff_archive.wording.sources import printed_place


@dataclass(frozen=True)
class ExampleView:
    name: str
    given: str
    places: list[str]
    table: PriceTable


def example_view(archive: Archive, version: AnyVersion) -> ExampleView | None:
    example = version.sheet.example
    if example is None:
        return None
    rows = []
    for key, amount in example.amounts.items():
        anchor = RowAnchor(
            f"example-{key}",
            our_label(f"{example.name}, {amount.name}"),
            corrected=(),
            cited_in=sheet_citation(archive, version, amount),
            waivers=[amount.waiver] if amount.waiver else [],
        )
        rows.append(PriceRow([RowName(amount.name)], [ShownAmount.of(amount)], figure_note(amount), anchor))
    places = dict.fromkeys(printed_place(version.source_of(amount)) for amount in example.amounts.values())
    table = PriceTable("Charge", "Amount as printed", [RowGroup(rows)], is_indexed=False)
    return ExampleView(example.name, example.given, list(places), table)
