"""A source of figures: what it is, where the original is, and how close our copy comes to it."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, WithJsonSchema, model_validator

from tariff_archive.model.base import Day, Id, Record, Text
from tariff_archive.model.sheet import Cited
from tariff_archive.model.source import RangesField

Closeness = Literal["filing", "second-hand", "unverified"]
DocumentKind = Literal["decision", "bylaw", "rate-book", "rider-sheet", "web-page"]
MAX_URL_LENGTH = 2000
_URL = r"^https?://[^\s<>\"'\x00-\x1f\x7f]+$"


def _url(text: str) -> str:
    if len(text) > MAX_URL_LENGTH:
        raise ValueError(f"is longer than the limit of {MAX_URL_LENGTH} characters")
    if not re.fullmatch(_URL, text):
        raise ValueError(f"{text[:100]!r} is not an address that starts with https:// or http://")
    return text


Url = Annotated[str, AfterValidator(_url), WithJsonSchema({"type": "string", "pattern": _URL})]


class Filing(Record):
    sha256: Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
    restricted: bool = False
    """Its wording stays out of every build that does not name it."""


class Document(Cited):
    title: Text
    kind: DocumentKind
    publisher: Text | None = None
    summary: Text
    how_to_get: Text | None = None
    """Needed where there is no `url`."""
    url: Url | None = None
    """The original's address, as recorded."""
    closeness: Closeness = "filing"
    """The filing itself, someone else's copy of its text, or a fact with no text to verify against."""
    retrieved: Day | None = None
    copied_by: Id | None = None
    """Who made a second-hand copy: a key of `copiers` in archive.yaml."""
    pages_held: RangesField = ()
    """Where our copy has only some of its pages."""
    filing: Filing | None = None
    """The file that figures are verified against."""

    @property
    def label(self) -> str:
        return self.title

    @property
    def issuer(self) -> str:
        return self.publisher or ""

    @model_validator(mode="after")
    def _can_be_traced(self) -> Self:
        if (self.closeness == "unverified") == bool(self.filing):
            raise ValueError("give filing, with its sha256, unless closeness is unverified")
        if self.closeness != "filing" and not self.url:
            raise ValueError(f"a source that is {self.closeness} needs the original's address, in url")
        if self.closeness == "second-hand" and not self.retrieved:
            raise ValueError("a second-hand copy needs the day that it was retrieved")
        if not (self.url or self.how_to_get):
            raise ValueError("say how to get it, with url or how_to_get")
        return self


class Copier(Record):
    """A project whose copies of documents we use."""

    name: Text
    url: Url
    method: Text | None = None
    """How its text reached the archive."""
    notice: Text | None = None
    """What its licence asks to be printed wherever it is named."""
