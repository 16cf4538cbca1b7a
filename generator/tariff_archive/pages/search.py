"""The search page. Its script does the searching."""

from collections.abc import Iterator

from tariff_archive.archive.versions import years_held
from tariff_archive.views.site import Page, Site

_KINDS = {
    "rates": "Rates",
    "riders": "Riders",
    "options": "Options",
    "fees": "Fees",
    "terms": "Terms and clauses",
    "decisions": "Decisions",
    "places": "Places",
    "guides": "Topics and glossary",
}


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    years = sorted({year for version in archive.versions for year in years_held(version)}, reverse=True)
    coded = [each for each in archive.versions if each.kind == "rates" and each.sheet.code]
    yield Page(
        address="search/",
        template="search.md.j2",
        title="Search",
        description="Find a rate, rider, fee, clause, decision or place by code, price or plain words.",
        kind="Search",
        values={
            "years": years,
            "kinds": _KINDS,
            "rate": max(coded, key=lambda each: each.effective, default=None),
        },
        styles=["search.css"],
        scripts=["search/page.js"],
        searchable=False,
    )
