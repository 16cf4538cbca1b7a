"""A price, what it is charged on, and tables of prices."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import ConfigDict, Field

from tariff_archive.exports.v1.fields import Anchor, DecimalText, DollarUnit, PrintedUnit, Published, Texts
from tariff_archive.model.charge import Figure, MissingReason, Term
from tariff_archive.model.price import Price, Unit
from tariff_archive.model.tables import PlaceRow, Table, TableFile

_TEXT, _NULL = {"type": "string"}, {"type": "null"}
_FIELDS_BY_STATE: dict[str, dict[str, Any]] = {
    "priced": dict.fromkeys(("value", "unit", "printed_figure", "printed_unit"), _TEXT)
    | {"missing_reason": _NULL},
    "missing": {"value": _NULL, "printed_figure": _NULL, "missing_reason": _TEXT},
    "no-charge": {"value": {"const": "0"}, "printed_figure": _NULL, "missing_reason": _NULL},
}


class PriceJson(Published):
    model_config = ConfigDict(
        json_schema_extra={
            "oneOf": [
                {"properties": {"state": {"const": state}, **fields}}
                for state, fields in _FIELDS_BY_STATE.items()
            ]
        }
    )

    state: Literal["priced", "missing", "no-charge"]
    value: DecimalText | None
    """In Canadian dollars, or percent if the unit is %. Null if missing."""
    unit: DollarUnit | None
    """Of the value, such as $/kW/day."""
    printed_figure: DecimalText | None
    """The filing's digits, without thousands separators."""
    printed_unit: PrintedUnit | None
    """Of the printed figure, such as ¢/kWh."""
    missing_reason: MissingReason | None


def _in_dollars(unit: Unit) -> str:
    return str(unit).replace("¢", "$")


@lru_cache(maxsize=4096)
def printed_price(price: Price) -> PriceJson:
    """Cents become dollars. A percentage stays a percentage."""
    return PriceJson(
        state="priced",
        value=f"{price.value if price.unit.currency == '¢' else price.figure:f}",
        unit=_in_dollars(price.unit),
        printed_figure=price.digits.replace(",", ""),
        printed_unit=str(price.unit),
        missing_reason=None,
    )


def unprinted_price(reason: MissingReason | None, unit: Unit | None) -> PriceJson:
    return PriceJson(
        state="missing" if reason else "no-charge",
        value=None if reason else "0",
        unit=_in_dollars(unit) if unit else None,
        printed_figure=None,
        printed_unit=None,
        missing_reason=reason,
    )


def price_of(figure: Figure) -> PriceJson:
    return printed_price(figure.price) if figure.price else unprinted_price(figure.missing, figure.unit)


def price_of_row(row: PlaceRow) -> PriceJson:
    return printed_price(row.percent) if row.percent else unprinted_price(None, Unit("%"))


Times = Annotated[
    str | None, Field(description="The quantity, as a formula. Days, months or years follow from the unit.")
]


def times_of(term: Term) -> str | None:
    """A figure with no unit is not known to be charged on anything."""
    known = term.times or (not term.of and (term.price or term.unit))
    return term.multiplier.text if known else None


Cell = Annotated[PriceJson | str | None, Field(description="A price, or words or a plain number as text.")]


def cell_of(value: Price | str) -> Cell:
    return printed_price(value) if isinstance(value, Price) else value or None


class TableRowJson(Published):
    label: str
    cells: Sequence[Cell]


class TableJson(Published):
    anchor: Anchor
    name: str
    note: str | None
    row_heading: str
    columns: Texts
    """One heading for each cell of a row."""
    rows: Sequence[TableRowJson]

    @classmethod
    def all(cls, about: Mapping[str, TableFile], contents: Mapping[str, Table]) -> list[Self]:
        return [
            cls(
                anchor=f"table-{key}",
                name=about[key].name,
                note=about[key].note,
                row_heading=table.headings[0],
                columns=table.headings[1:],
                rows=[TableRowJson(label=row.label, cells=[*map(cell_of, row.cells)]) for row in table.rows],
            )
            for key, table in contents.items()
        ]
