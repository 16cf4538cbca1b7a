"""The words that a visitor meets, explained."""

from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    by_letter = defaultdict(list)
    for key, entry in sorted(site.archive.glossary.items(), key=lambda item: item[1].term.casefold()):
        by_letter[entry.term[0].upper()].append((key, entry))
    yield Page(
        address="glossary/",
        template="glossary.md.j2",
        title="Glossary",
        description="The words used in Alberta’s electricity and gas tariffs, in plain language.",
        kind="Glossary",
        searchable=False,
        values={"by_letter": by_letter},
        styles=["terms.css"],
    )
