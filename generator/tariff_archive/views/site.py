"""What every page module is given, and what it gives back."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property, partial
from typing import Any
from urllib.parse import urlencode

from jinja2 import TemplateError
from markupsafe import Markup

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.archive.versions import years_held
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.wording import Wording
from tariff_archive.model.charge import MISSING_REASONS
from tariff_archive.views import markdown
from tariff_archive.views.cross_links import CrossLinks, Link, Within
from tariff_archive.views.example_view import example_view
from tariff_archive.views.frame import Frame, frame_of
from tariff_archive.views.templates import template_environment
from tariff_archive.views.timeline import Timeline, full_list_link
from tariff_archive.wording import words
from tariff_archive.wording.citations import our_label, sheet_citation
from tariff_archive.wording.sources import CLOSENESS_NAMES


@dataclass
class Page:
    address: str
    template: str
    title: str
    """For the browser's tab and for search engines, so it names the utility and the date."""
    description: str
    kind: str
    """What search calls it: Rate, Place, Decision and so on."""
    values: dict[str, Any] = field(default_factory=dict)
    crumbs: Sequence[Link] = ()
    """The pages above it, without the home page."""
    utility: str | None = None
    day: date | None = None
    years: Sequence[int] = ()
    """Those that search finds it under, where there are more than its day's."""
    series: str | None = None
    """The undated address that its versions share."""
    citation: str | None = None
    """Without the address. An element with data-cite is cited as this, then its label."""
    data: str | None = None
    """The address of the page's own data."""
    styles: Sequence[str] = ()
    scripts: Sequence[str] = ()
    searchable: bool = True
    """Whether Pagefind indexes its text. Places, topics and the glossary are in the look-up index instead."""


class Site:
    def __init__(self, archive: Archive, base_url: str = "", wording: Wording | None = None) -> None:
        self.archive, self.base_url, self.wording = archive, base_url, wording
        self.page: Page | None = None
        self._root = ""
        self._templates = template_environment()
        self._templates.globals.update(
            site=self,
            archive=archive,
            url=self._printed_url,
            link=self._markdown_link,
            links=self._markdown_links,
            frame_of=self._frame_of,
            example_of=partial(example_view, archive),
            our_label=our_label,
            full_list_link=full_list_link,
            KIND_NAMES=words.KIND_NAMES,
            KIND_HEADINGS=words.KIND_HEADINGS,
            STATUS_NAMES=words.STATUS_NAMES,
            MISSING_REASONS=MISSING_REASONS,
            CLOSENESS_NAMES=CLOSENESS_NAMES,
        )

    @cached_property
    def links(self) -> CrossLinks:
        return CrossLinks(self.archive)

    @cached_property
    def verified(self) -> VerifiedRecord:
        return VerifiedRecord(self.archive)

    @cached_property
    def timeline(self) -> Timeline:
        return Timeline(self.archive)

    def url(self, address: str, query: dict[str, Any] | None = None) -> str:
        """An address, relative to the page being rendered. A lone #anchor or a web address is kept."""
        given = query and {name: value for name, value in query.items() if value}
        if self.page and not given and address.startswith(f"{self.page.address}#"):
            address = address.removeprefix(self.page.address)
        start = "" if address.startswith(("#", "http://", "https://")) else self._root
        return (start + address or "./") + (f"?{urlencode(given)}" if given else "")

    def _printed_url(self, address: str, query: dict[str, Any] | None = None) -> Markup:
        return markdown.as_url(self.url(address, query))

    def _markdown_link(
        self, target: Link | str, address: str = "", query: dict[str, Any] | None = None
    ) -> Markup:
        """Takes a label and an address, or anything that has both."""
        if not isinstance(target, str | int):
            return markdown.link(target.label, self.url(target.address, query))
        return markdown.link(target, self.url(address, query))

    def _markdown_links(self, targets: Iterable[Link]) -> Markup:
        targets = list(targets)
        between = markdown.separator([target.label for target in targets])
        return Markup(between).join(map(self._markdown_link, targets))

    def _frame_of(self, version: AnyVersion) -> Frame:
        return frame_of(self.archive, self.links, self.verified, version)

    def name_of(self, item: AnyVersion | Tariff) -> str:
        """The name of its utility."""
        return self.archive.utilities[item.utility].name

    def utility_crumb(self, item: AnyVersion | Tariff) -> Link:
        return Link(self.name_of(item), f"{item.utility}/")

    def wording_of(self, owner: Within, anchor: str) -> list[str] | None:
        """A clause's own paragraphs. None where the build leaves them out."""
        return self.wording.of(owner, anchor) if self.wording else None

    def version_page(self, version: AnyVersion, template: str, values: dict[str, Any], **more: Any) -> Page:
        """A sheet's dated page, with its title, crumbs, citation and data."""
        name, effective = self.name_of(version), words.day(version.effective)
        source = self.archive.documents[version.document]
        replacement = f" ({source.label})" if len(version.id) > len("YYYY-MM-DD") else ""
        return Page(
            address=version.address,
            template=template,
            title=f"{name} {version.title}, {effective}{replacement}",
            description=f"{name} {version.label}, effective {effective}. {version.sheet.summary}",
            kind=words.KIND_NAMES[version.kind],
            values={"version": version, "sheet": version.sheet, **values},
            crumbs=[
                self.utility_crumb(version),
                Link(f"{words.short_day(version.tariff.effective)} tariff", version.tariff.address),
                Link(version.label, version.history_address),
            ],
            utility=version.utility,
            day=version.effective,
            years=years_held(version),
            series=version.history_address,
            citation=sheet_citation(self.archive, version),
            data=data_address(version.address),
            **more,
        )

    def render(self, page: Page) -> str:
        self.page, self._root = page, "../" * page.address.count("/")
        try:
            body = self._templates.get_template(page.template).render(page=page, **page.values)
        except TemplateError as error:
            line = f":{error.lineno}" if hasattr(error, "lineno") else ""
            name = getattr(error, "name", None) or page.template
            raise ArchiveError(
                f"templates/{name}{line}: {error.message} (rendering {page.address})"
            ) from error
        meta = {
            "title": page.title,
            "description": page.description,
            "kind": page.kind,
            "address": page.address,
            "crumbs": [{"label": crumb.label, "address": crumb.address} for crumb in page.crumbs],
            "utility": self.archive.utilities[page.utility].name if page.utility else "",
            "day": str(page.day or ""),
            "years": list(page.years or ([page.day.year] if page.day else [])),
            "series": page.series or "",
            "citation": page.citation or "",
            "data": page.data or "",
            "styles": list(page.styles),
            "scripts": list(page.scripts),
            "searchable": page.searchable,
        }
        # JSON is YAML, and quotes every value.
        return f"---\n{json.dumps(meta, ensure_ascii=False)}\n---\n{body}\n"
