"""The search page. Its script does the searching."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive.versions import years_held
from tariff_archive.views.site import Page, Site

_KINDS = {
    "rates": "Rates",
    "riders": "Riders",
    "options": "Options",
    "supply": "Default supply",
    "fees": "Fees",
    "terms": "Terms and clauses",
    "decisions": "Decisions",
    "documents": "Other documents",
    "places": "Places",
    "guides": "Answers and guides",
}


@dataclass(frozen=True)
class SearchFilter:
    name: str
    label: str
    choices: dict[str, str]


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    years = sorted({year for version in archive.versions for year in years_held(version)}, reverse=True)
    coded = [version for version in archive.versions if version.kind == "rates" and version.sheet.code]
    coded.sort(key=lambda version: version.effective, reverse=True)
    decisions = (archive.decisions[version.decision] for version in coded if version.decision)
    yield Page(
        address="search/",
        template="search.md.j2",
        title="Search",
        description="Find a rate, rider, fee, clause, decision or place by code, price or plain words.",
        kind="Search",
        values={
            "filters": [
                SearchFilter(
                    "utility", "Utility", {key: utility.name for key, utility in archive.utilities.items()}
                ),
                SearchFilter("kind", "Kind", _KINDS),
                SearchFilter("year", "Year", {str(year): str(year) for year in years}),
            ],
            "rate_example": next(
                (f"{site.name_of(rate)} {rate.label} {rate.start.year}" for rate in coded), None
            ),
            "decision_example": next((found.label for found in decisions if found.kind == "decision"), None),
        },
        styles=["search.css"],
        scripts=["search/page.js"],
        searchable=False,
    )
