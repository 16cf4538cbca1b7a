"""The whole build, from a folder of tariffs to a site."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tariff_archive import resources
from tariff_archive.archive import Archive, check_archive, load_archive
from tariff_archive.errors import ArchiveError
from tariff_archive.exports import export_files
from tariff_archive.filings.wording import Wording
from tariff_archive.pages import render_pages
from tariff_archive.site.output import check_replaceable
from tariff_archive.site.pipeline import BuildOptions, BuiltSite, Content, publish
from tariff_archive.site.progress import Progress
from tariff_archive.site.register import REGISTER_NAME, Register


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A build makes almost no cyclic garbage, and looking for it would walk the archive again and again."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@_collector_paused()
def build_site(
    tariffs: Path,
    options: BuildOptions,
    progress: Progress | None = None,
    wording: Callable[[Archive], Wording | None] | None = None,
) -> BuiltSite:
    """Build the site into `options.out`. `wording` fetches the clauses' own text for the loaded archive."""
    progress = progress or Progress()
    check_replaceable(options.out, tariffs)
    if options.update_register and resources.is_installed_copy(tariffs):
        raise ArchiveError("The installed package's register is fixed. Name your own data with --tariffs.")
    with progress.stage("load"):
        archive = load_archive(tariffs)
        register = Register(tariffs / REGISTER_NAME)
    with progress.stage("check"):
        check_archive(archive)
    content = Content(
        pages=render_pages(archive, options.base_url, wording=wording(archive) if wording else None),
        files=export_files(archive, options.base_url),
        last_changed=archive.last_changed,
        redirects=archive.redirects,
    )
    return publish(content, options, register, progress)
