"""What an open archive says that it holds."""

from dataclasses import dataclass


@dataclass(frozen=True)
class UtilityListing:
    id: str
    name: str
    commodity: str


@dataclass(frozen=True)
class RateListing:
    code: str
    title: str
    customer_class: str | None
    versions: list[str]
    """Their ids, oldest first. Empty for a rate that exists and is not held."""


@dataclass(frozen=True)
class VersionListing:
    id: str
    start: str
    until: str
    status: str
    source: str
    replaced: bool
    """A later decision replaced it from the same date."""
    variants: dict[str, str]
    """Names by id."""
    default_variant: str | None
    options: dict[str, str]
    charges: dict[str, str]
    """Names by the id that takes a price of your own."""


@dataclass(frozen=True)
class InputListing:
    name: str
    label: str
    unit: str | None
    kind: str
    help: str
    default: str | None
    required: bool
    instead: list[str]
    """The inputs that would do in place of a required one."""
