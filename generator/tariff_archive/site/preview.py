"""Keeps the site that `serve` shows in step with edits: an edited sheet's pages first, then all the rest."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TypeVar

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.text_file import replace_file
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.errors import Problem
from tariff_archive.filings.wording import Wording
from tariff_archive.pages import render_pages
from tariff_archive.site.addresses import file_of, html_of
from tariff_archive.site.build import WordingSource, content_of, load_checked
from tariff_archive.site.page_cache import PageCache
from tariff_archive.site.pipeline import BuildOptions, publish
from tariff_archive.site.programs import run_mkdocs
from tariff_archive.site.progress import Progress
from tariff_archive.site.register import REGISTER_NAME, Register
from tariff_archive.site.staging import scratch_project, stage_pages, stage_theme

T = TypeVar("T")
_ASSETS_NAME = "preview"
# Past this many, as after a change of branch, no one sheet is being looked at.
_MOST_SHEETS_FIRST = 5


class OvertakenError(Exception):
    """A later edit has made the rebuild pointless."""


class Preview:
    def __init__(self, tariffs: Path, site: Path, url: str, wording: WordingSource) -> None:
        self._tariffs = tariffs.absolute()
        self._options = BuildOptions(site, url, assets_name=_ASSETS_NAME)
        self._wording = wording
        self._cache = PageCache()
        self.unverified: list[Problem] = []
        """Figures that are shown here, but that a build would refuse."""

    def build(self, progress: Progress) -> None:
        archive = load_checked(self._tariffs, progress)
        self._publish(archive, self._wording(archive), progress, is_overtaken=lambda: False)

    def rebuild(
        self, edited: set[Path], shown: Callable[[str], None], is_overtaken: Callable[[], bool]
    ) -> None:
        """Calls `shown` with the address of each edited sheet, as soon as its page is served."""
        if not all(file.is_relative_to(self._tariffs) for file in edited):
            self._cache = PageCache()
        archive = load_checked(self._tariffs, Progress())
        wording = self._wording(archive)
        sheets = [version for version in archive.versions if edited & _files_of(version)]
        # A new page waits for the rebuild, which replaces only the files that a build made.
        sheets = [sheet for sheet in sheets if self._is_served(sheet)]
        if 0 < len(sheets) <= _MOST_SHEETS_FIRST:
            self._show(archive, wording, sheets)
            for sheet in sheets:
                shown(self._options.base_url + sheet.address)
        self._publish(archive, wording, Progress(lambda _: _give_way(is_overtaken)), is_overtaken)

    def _is_served(self, sheet: AnyVersion) -> bool:
        return (self._options.out / file_of(sheet.address)).exists()

    def _show(self, archive: Archive, wording: Wording | None, sheets: list[AnyVersion]) -> None:
        wanted = {address for sheet in sheets for address in (sheet.address, sheet.history_address)}
        rendered = render_pages(archive, self._options.base_url, wording, only=wanted)
        # Stopping at the last one spares the work behind later kinds of page.
        pages = list(islice(rendered, len(wanted)))
        with scratch_project() as project:
            stage_pages(project, pages)
            stage_theme(project, f"assets/{_ASSETS_NAME}/", self._options.base_url)
            run_mkdocs(project, archive.last_changed)
            for file in (html_of(path) for path, _ in pages):
                replace_file(self._options.out / file, (project / "site" / file).read_bytes())

    def _publish(
        self, archive: Archive, wording: Wording | None, progress: Progress, is_overtaken: Callable[[], bool]
    ) -> None:
        def giving_way(items: Iterable[T]) -> Iterator[T]:
            for item in items:
                _give_way(is_overtaken)
                yield item

        content = content_of(archive, self._options.base_url, wording)
        content = replace(content, pages=giving_way(content.pages), files=giving_way(content.files))
        publish(content, self._options, Register(self._tariffs / REGISTER_NAME), progress, self._cache)
        self.unverified = VerifiedRecord(archive).changed()


def _give_way(is_overtaken: Callable[[], bool]) -> None:
    if is_overtaken():
        raise OvertakenError


def _files_of(version: AnyVersion) -> set[Path]:
    """A sheet's own file, and the tables beside it."""
    path, sheet = version.origin.path, version.sheet
    tables = [sheet.tables[key].file for key in version.tables]
    tables += [sheet.places[key].file for key in version.place_rows]
    return {path.absolute(), *(path.with_name(file).absolute() for file in tables)}
