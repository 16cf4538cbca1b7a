"""The fields of a record that were edited, and which of them can change a bill."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeGuard

from pydantic import BaseModel

# These only describe or locate. Any other field counts as able to change a bill, so a new one is not missed.
_DESCRIPTIVE = frozenset(
    {"name", "code", "label", "help", "summary", "note", "notes", "slips", "corrections", "change_note"}
    | {
        "eligibility",
        "minimum",
        "restricted",
        "exemptions",
        "retailer",
        "section",
        "topics",
        "refs",
        "follows",
    }
    | {"customer_class", "also_serves", "sample", "totals", "clauses", "tables", "file", "franchise_fee"}
    | {"source", "row", "line", "under", "column", "nth", "waiver", "borrowed_from", "other_figures"}
    | {"decision", "document", "new_decision", "approved_in", "status", "version", "added", "partial"}
    | {"format", "redirects", "synonyms", "copiers", "advocate"}
)
# The comparison of two sheets prints these in full.
_COMPARED = frozenset(
    {"price", "missing", "no_charge", "formula", "greatest_of", "sets", "keep", "riders", "options"}
    | {"limits", "seasons", "on_peak", "demand_minutes", "closed"}
)


@dataclass(frozen=True)
class Edit:
    path: tuple[str, ...]
    field: str
    before: object
    after: object

    @property
    def can_change_a_bill(self) -> bool:
        return self.field not in _DESCRIPTIVE

    @property
    def is_compared(self) -> bool:
        """A whole record that came or went is compared too."""
        return self.field in _COMPARED or any(
            isinstance(value, BaseModel) for value in (self.before, self.after)
        )


def edits(before: object, after: object, path: tuple[str, ...] = (), field: str = "") -> Iterator[Edit]:
    if before == after:
        return
    if field in _DESCRIPTIVE:
        yield Edit(path, field, before, after)
    elif isinstance(before, BaseModel) and isinstance(after, BaseModel):
        for name, about in type(after).model_fields.items():
            yield from edits(getattr(before, name), getattr(after, name), (*path, about.alias or name), name)
    elif isinstance(before, dict) and isinstance(after, dict) and field not in _COMPARED:
        for key in before | after:
            yield from edits(before.get(key), after.get(key), (*path, key), field)
    elif _are_records(before) and _are_records(after) and len(before) == len(after):
        for n, (old, new) in enumerate(zip(before, after, strict=True), start=1):
            yield from edits(old, new, (*path, str(n)), field)
    else:
        yield Edit(path, field, before, after)


def _are_records(value: object) -> TypeGuard[tuple[BaseModel, ...]]:
    return isinstance(value, tuple) and all(isinstance(part, BaseModel) for part in value)


def as_typed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, BaseModel):
        return as_typed({name: inner for name, inner in vars(value).items() if inner})
    if isinstance(value, dict):
        return ", ".join(f"{key}: {as_typed(inner)}" for key, inner in value.items()) or "none"
    if isinstance(value, tuple):
        return ", ".join(map(as_typed, value)) or "none"
    return "none" if value is None else str(value)
