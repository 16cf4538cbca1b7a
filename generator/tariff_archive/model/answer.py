"""The questions that people bring to a topic, and what one tariff's terms and fees answer."""

from typing import Self

from pydantic import model_validator

from tariff_archive.model.base import Record, Text


class Question(Record):
    ask: Text
    also: tuple[Text, ...] = ()
    """Other ways of asking it, for search."""


class Answer(Record):
    text: Text | None = None
    """A few words of our own."""
    refs: tuple[Text, ...] = ()
    """The clauses and fees that it rests on."""
    silent: bool = False
    """The terms do not say."""

    @model_validator(mode="after")
    def _rests_on_something(self) -> Self:
        if not (self.silent or self.text):
            raise ValueError("give text, or silent: true")
        if bool(self.text) != bool(self.refs):
            raise ValueError("text goes with refs, the clauses or fees that it rests on")
        return self
