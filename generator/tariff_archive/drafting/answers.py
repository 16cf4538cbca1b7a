"""What reading a new document has settled about a carried sheet, as edits to its file."""

from dataclasses import dataclass, field

from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.yaml_text import YamlText, flow, scalar


@dataclass
class Answers:
    document: str | None = None
    """The id of the new document that prints it, if it was found."""
    source: dict[str, object] = field(default_factory=dict)
    approved_in: str | None = None
    values: dict[Keys, str] = field(default_factory=dict)
    dropped: list[Keys] = field(default_factory=list)
    blocks: dict[str, list[str]] = field(default_factory=dict)
    """The lines of each top-level field that is written afresh."""
    tables: dict[str, str] = field(default_factory=dict)
    """The text of its CSV files, by name."""
    settled: set[Keys] = field(default_factory=set)
    """Figures that were missing and now have a price."""
    questions: list[tuple[Keys, str]] = field(default_factory=list)
    is_compared: bool = False
    """Its wording has been compared with the earlier edition's."""
    is_unchanged: bool = False
    is_dated: bool = False
    """It prints the new tariff's date as its own."""

    def ask(self, keys: Keys, question: str) -> None:
        self.questions.append((keys, question))

    def replaces(self, keys: Keys) -> bool:
        """Whether what the earlier file had at these keys is gone."""
        return bool(keys) and (keys[0] in self.blocks or keys in self.settled or keys[:-1] in self.settled)

    def apply(self, text: YamlText, named: dict[str, str | None]) -> None:
        """`named` gives the document, or the decision, where it is not the tariff's own."""
        text.set(self.values)
        text.drop(self.dropped)
        for name, lines in self.blocks.items():
            text.set_block(name, lines)
        if self.document:
            text.set({("source",): flow({"document": named.get("document"), **self.source})})
            fields = {"decision": named.get("decision"), "approved_in": self.approved_in}
            text.set({(name,): scalar(value) for name, value in fields.items() if value})
