"""One module for each kind of page, to Markdown through Jinja."""

from collections.abc import Container, Iterator

from tariff_archive.archive import Archive
from tariff_archive.filings.wording import Wording
from tariff_archive.pages import (
    about,
    changes,
    compare,
    decisions,
    documents,
    downloads,
    estimator,
    fees,
    full_lists,
    glossary,
    history,
    home,
    not_held,
    on_date,
    option,
    places,
    rate,
    rider,
    search,
    supply,
    tariff,
    terms,
    terms_changes,
    topics,
    utility,
)
from tariff_archive.views.site import Site

KINDS_OF_PAGE = (
    home.pages,
    utility.pages,
    tariff.pages,
    history.pages,
    full_lists.pages,
    rate.pages,
    rider.pages,
    option.pages,
    fees.pages,
    supply.pages,
    not_held.pages,
    changes.pages,
    compare.pages,
    places.pages,
    on_date.pages,
    about.pages,
    downloads.pages,
    search.pages,
    terms.pages,
    terms_changes.pages,
    topics.pages,
    glossary.pages,
    decisions.pages,
    documents.pages,
    estimator.pages,
)


def render_pages(
    archive: Archive, base_url: str = "", wording: Wording | None = None, only: Container[str] | None = None
) -> Iterator[tuple[str, str]]:
    """Each page's path under the docs folder, and its Markdown. `only` names the addresses wanted."""
    site = Site(archive, base_url, wording)
    for pages in KINDS_OF_PAGE:
        for page in pages(site):
            if only is None or page.address in only:
                yield f"{page.address}index.md", site.render(page)
