"""The base of every model, and the kinds of value that their fields hold."""

from collections.abc import Sequence
from datetime import date
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from tariff_archive.model.base import ID_PATTERN


class Published(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        use_attribute_docstrings=True,
        serialize_by_alias=True,
    )

    def encoded(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"


def _matching(pattern: str, **more: Any) -> WithJsonSchema:
    """For the schema alone: `check` has already tested the data, and names the file when it is wrong."""
    return WithJsonSchema({"type": "string", "pattern": f"^{pattern}$", **more})


Id = Annotated[str, _matching(ID_PATTERN)]
Ids = Sequence[Id]
Texts = Sequence[str]
Day = Annotated[date, _matching("[0-9]{4}-[0-9]{2}-[0-9]{2}", format="date")]
MonthDay = Annotated[str, _matching("[0-9]{2}-[0-9]{2}")]
TimeOfDay = Annotated[str, _matching("[0-9]{2}:[0-9]{2}")]
DecimalText = Annotated[str, _matching(r"-?[0-9]+(\.[0-9]+)?")]
DollarUnit = Annotated[str, _matching("[$%](/[A-Za-z]+){0,2}")]
PrintedUnit = Annotated[str, _matching("[$¢%](/[A-Za-z]+){0,2}")]
PageAddress = Annotated[str, _matching("([a-z0-9.-]+/)+(#[a-z0-9._-]+)?")]
FileAddress = Annotated[str, _matching(r"data/v1/[a-z0-9./-]+\.(json|csv)")]

FormulaName = Annotated[
    str, _matching("[a-z][a-z0-9_]*"), Field(description="The name by which formulas use it.")
]
Anchor = Annotated[Id, Field(description="Follows # in the page's address.")]
OwnPage = Annotated[PageAddress, Field(description="Relative to the site's root, like every address.")]
OwnData = Annotated[FileAddress, Field(description="Its own JSON file.")]
Related = Annotated[Sequence[PageAddress], Field(description="Pages that it refers to.")]
Slips = Annotated[Texts, Field(description="The filing's own mistakes.")]
HeldFrom = Annotated[Day, Field(description="The first day that the archive speaks for.")]
HeldUntil = Annotated[Day, Field(description="The last day that the archive speaks for.")]
ReplacedBy = Annotated[
    PageAddress | None,
    Field(description="The tariff that a later decision put in its place from the same date."),
]
PercentOf = Annotated[
    Ids,
    Field(description="For a percentage: distribution, transmission, riders, or charge ids and rider codes."),
]
ListedBy = Annotated[Ids, Field(description="The codes of the tariff's rates that it applies to.")]
OnlyVariants = Annotated[Ids, Field(description="Empty if it applies to every variant.")]
