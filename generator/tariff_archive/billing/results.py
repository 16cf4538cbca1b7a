"""A bill. Every figure is decimal text, so nothing is lost on the way to JSON."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

PARTIAL_BASE = "Its base leaves out charges that are missing."
JSON_NAMES = {"start": "from", "until": "to"}
RemarkKind = Literal[
    "version",
    "months",
    "assumed",
    "no-place",
    "place",
    "ratchet",
    "limit",
    "price",
    "export",
    "unused",
    "other",
    "readings",
    "demand",
    "gap",
    "overlap",
    "cheaper-rate",
]


@dataclass(frozen=True)
class Line:
    id: str
    name: str
    group: str
    start: str
    until: str
    quantity: str
    unit: str
    price: str
    """In dollars, or a percentage as a fraction."""
    printed: str
    amount: str
    source: str | None
    own: bool
    """True when it rests on a figure of the user's own."""
    why: str | None
    assumed: str | None = None
    """The day that its price is known for, when that price is assumed to run on."""
    document: str | None = None
    """The id of the document that prints its price."""


@dataclass(frozen=True)
class EarlierPrice:
    """The latest earlier figure that the archive holds for a missing charge."""

    printed: str
    as_of: str
    source: str


@dataclass(frozen=True)
class Missing:
    id: str
    name: str
    start: str
    until: str
    reason: str
    why: str
    unit: str | None
    """What a bare figure of the user's own would be in. None when something else is lacking."""
    source: str
    group: str = ""
    earlier: EarlierPrice | None = None


@dataclass(frozen=True)
class Determinant:
    """A billing demand or other quantity, and the rule that set it."""

    id: str
    name: str
    value: str
    unit: str
    rule: str | None
    version: str
    start: str = ""
    until: str = ""


@dataclass(frozen=True)
class VersionUsed:
    id: str
    start: str
    until: str
    status: str
    source: str
    riders_of: str | None
    """The day whose riders were used throughout, if not each day's own."""
    assumed: bool = False
    """These days are past the version's last."""


@dataclass(frozen=True)
class Remark:
    """Something that a reader must know, sorted so that a program need not read it."""

    kind: RemarkKind
    message: str
    field: str | None = None
    """The part of the request that would settle it."""


@dataclass(frozen=True)
class Bill:
    utility: str
    rate: str
    title: str
    start: str
    until: str
    total: str
    complete: bool
    """Nothing is missing or assumed."""
    lines: list[Line]
    missing: list[Missing]
    quantities: list[Determinant]
    versions: list[VersionUsed]
    notes: list[str]
    """The message of each of `remarks`."""
    extras: list[Line]
    """Energy, the retailer's fee, GST and any credit for exports, which are no part of `total`."""
    whole_total: str | None
    includes_energy: bool
    """Whether one of the lines is the electricity or gas itself."""
    assumed: bool = False
    """Whether some of it is billed at last known figures."""
    remarks: list[Remark] = field(default_factory=list)

    def as_json(self) -> dict[str, Any]:
        return as_json(self)

    def with_remarks(self, first: list[Remark]) -> "Bill":
        remarks = [*first, *self.remarks]
        return replace(self, remarks=remarks, notes=[remark.message for remark in remarks]) if first else self


@dataclass(frozen=True)
class Bills:
    """One for each billing period of some readings."""

    total: str
    whole_total: str | None
    complete: bool
    bills: list[Bill]

    def as_json(self) -> dict[str, Any]:
        return as_json(self)


@dataclass(frozen=True)
class ImpactRow:
    inputs: dict[str, str]
    before: str
    after: str
    """Both leave out whatever either side lacks, so they may be below the bills' totals."""
    difference: str
    percent: str | None
    before_bill: Bill
    after_bill: Bill


@dataclass(frozen=True)
class Impact:
    start: str
    until: str
    rows: list[ImpactRow]
    left_out: list[str]
    """The names of what is in neither side's amounts."""
    notes: list[str]

    def as_json(self) -> dict[str, Any]:
        return as_json(self)


@dataclass(frozen=True)
class AuditRow:
    """One row of a sheet of bills. With an `error` it has no `total`."""

    row: int
    """Its number in the sheet."""
    site: str
    utility: str
    rate: str
    start: str
    until: str
    total: str | None
    billed: str | None
    difference: str | None
    """Billed less total."""
    complete: bool
    error: str | None
    field: str | None
    """The column at fault."""
    missing: list[str]
    remarks: list[Remark]
    bill: Bill | None

    def as_json(self) -> dict[str, Any]:
        """Without the bill's own lines."""
        return {name: value for name, value in as_json(replace(self, bill=None)).items() if name != "bill"}


def as_json(result: Any) -> dict[str, Any]:
    """Of any result's dataclass."""
    return asdict(
        result, dict_factory=lambda pairs: {JSON_NAMES.get(name, name): value for name, value in pairs}
    )
