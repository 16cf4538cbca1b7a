"""The pages of the estimator and the audit. Their scripts read exports/estimator_index.py and plans.py."""

from collections.abc import Iterator

from tariff_archive.views.site import Page, Site

_STYLES = ("estimator-form.css", "estimator-bill.css")


def pages(site: Site) -> Iterator[Page]:
    yield Page(
        address="estimator/",
        template="estimator.md.j2",
        title="Estimate a bill",
        description="A calculator for Alberta electricity and gas bills. Enter your town and your use, or "
        "drop in a usage file, see each charge with its source, and check your own bill against it.",
        kind="Guide",
        styles=[*_STYLES, "estimator-usage.css"],
        scripts=["estimator/main.js"],
    )
    yield Page(
        address="audit/",
        template="audit.md.j2",
        title="Audit many bills",
        description="Check a spreadsheet of Alberta electricity and gas bills against the tariffs, for any "
        "number of sites, with the largest differences first.",
        kind="Guide",
        styles=[*_STYLES, "audit.css"],
        scripts=["audit/main.js"],
    )
