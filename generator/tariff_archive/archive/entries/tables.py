"""The fees of a fee schedule, and the cells of any sheet's tables."""

import re
from collections.abc import Iterator

from tariff_archive.archive.entries.entry import Entry, figure_fields
from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.price import Price


def fee_entries(version: Version[FeeSchedule]) -> Iterator[Entry]:
    for key, fee in version.sheet.items.items():
        per = fee.per or ""
        yield Entry(
            "fee",
            (key,),
            fee.section or "Fees",
            fee.name,
            f"fee-{key}",
            **figure_fields(fee),
            detail=per,
            basis=per.lower(),
        )


def cell_entries(version: AnyVersion) -> Iterator[Entry]:
    for key, table in version.tables.items():
        for row in table.rows:
            label = f"{table.headings[0]} {row.label}".strip() if row.label[:1].isdigit() else row.label
            for heading, cell in zip(table.headings[1:], row.cells, strict=False):
                # Brackets in a heading list the rates it serves, which come and go.
                column, _, scope = re.sub(r"\)$", "", heading).partition(" (")
                if cell:
                    yield Entry(
                        "cell",
                        (key, row.label, column),
                        version.sheet.tables[key].name,
                        ": ".join(filter(None, (label, column))),
                        f"table-{key}",
                        price=cell if isinstance(cell, Price) else None,
                        words=cell if isinstance(cell, str) else "",
                        detail=scope,
                        hints=(heading,),
                    )
