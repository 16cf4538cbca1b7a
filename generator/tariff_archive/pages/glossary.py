"""The words that a visitor meets, explained."""

from collections.abc import Iterator

from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    words = sorted(site.archive.glossary.items(), key=lambda item: item[1].term.casefold())
    letters: dict[str, Link] = {}
    for key, word in words:
        letter = word.term[0].upper()
        letters.setdefault(letter, Link(letter, f"#{key}"))
    yield Page(
        address="glossary/",
        template="glossary.md.j2",
        title="Glossary",
        description="The words used in Alberta’s electricity and gas tariffs, in plain language.",
        kind="Glossary",
        searchable=False,
        values={"words": words, "letters": list(letters.values())},
        styles=["terms.css"],
    )
