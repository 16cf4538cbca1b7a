"""The estimator's page. Its scripts fill it from the files of exports/plans.py."""

from collections.abc import Iterator

from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    yield Page(
        address="estimator/",
        template="estimator.md.j2",
        title="Estimate a bill",
        description="A calculator for Alberta electricity and gas delivery charges. Enter your town and "
        "your use, or drop in a usage file, and see each charge with its source.",
        kind="Guide",
        styles=["estimator-form.css", "estimator-bill.css"],
        scripts=["estimator/main.js"],
    )
