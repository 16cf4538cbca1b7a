"""Pick a utility and a day. The page's script reads what exports/on_date.py writes."""

from collections.abc import Iterator

from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    yield Page(
        address="on-date/",
        template="on-date.md.j2",
        title="Rates on a date",
        description="Pick an Alberta utility and a day, and see the rates and terms held for it.",
        kind="Tool",
        styles=["charts.css"],
        scripts=["on-date.js"],
    )
