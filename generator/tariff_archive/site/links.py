"""The link check: every internal link and anchor resolves, ids are unique, and no other host is used."""

from collections.abc import Iterator

from tariff_archive.site.addresses import shown
from tariff_archive.site.survey import Survey

# Browsers take these to the head of any page.
_BUILT_IN_ANCHORS = ("", "top")


def link_faults(survey: Survey) -> Iterator[str]:
    yield from survey.faults
    for target, sources in survey.targets.items():
        if not survey.resolves(target):
            hint = " (add a closing slash)" if survey.resolves(f"{target}/") else ""
            yield f"{shown(min(sources.values()))}: links to {shown(target)}, which does not exist{hint}"
            continue
        for anchor, source in sources.items():
            if anchor not in _BUILT_IN_ANCHORS and not survey.resolves(target, anchor):
                yield f"{shown(source)}: links to {shown(target)}#{anchor}, but that page has no such anchor"
