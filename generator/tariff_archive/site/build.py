"""The whole build, from a folder of tariffs to a site."""

from collections.abc import Callable, Iterator
from pathlib import Path

from tariff_archive import resources
from tariff_archive.archive import Archive, check_archive, load_archive
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.errors import ArchiveError, DataError
from tariff_archive.exports import export_files
from tariff_archive.exports.files import Files, asset_file
from tariff_archive.filings.wording import Wording
from tariff_archive.pages import render_pages
from tariff_archive.site.output import check_replaceable
from tariff_archive.site.pipeline import BuildOptions, BuiltSite, Content, publish
from tariff_archive.site.progress import Progress
from tariff_archive.site.redirects import Redirects
from tariff_archive.site.register import REGISTER_NAME, Register

# Addresses that people guess from the words in the menus.
SHORTCUTS = {"terms/": "topics/", "downloads/": "data/"}

WordingSource = Callable[[Archive], Wording | None]


def build_site(
    tariffs: Path,
    options: BuildOptions,
    progress: Progress | None = None,
    wording: WordingSource | None = None,
) -> BuiltSite:
    """Build the site into `options.out`. `wording` fetches the clauses' own text for the loaded archive."""
    progress = progress or Progress()
    check_replaceable(options.out, tariffs)
    if options.update_register and resources.is_installed_copy(tariffs):
        raise ArchiveError("The installed package's register is fixed. Name your own data with --tariffs.")
    archive = load_checked(tariffs, progress)
    if unverified := VerifiedRecord(archive).changed():
        raise DataError(unverified)
    register = Register(tariffs / REGISTER_NAME)
    content = content_of(archive, options.base_url, wording(archive) if wording else None)
    return publish(content, options, register, progress)


def load_checked(tariffs: Path, progress: Progress) -> Archive:
    with progress.stage("load"):
        archive = load_archive(tariffs)
    with progress.stage("check"):
        check_archive(archive)
    return archive


def content_of(archive: Archive, base_url: str = "", wording: Wording | None = None) -> Content:
    """Pages and files are made as they are read, and pages are read first."""
    shortcuts = {old: new for old, new in SHORTCUTS.items() if old.rstrip("/") not in archive.utilities}

    def locate(old: str, fault: str) -> str:
        return str(archive.origins["archive"].problem(fault, "redirects", old))

    addresses: list[str] = []

    def pages() -> Iterator[tuple[str, str]]:
        for path, markdown in render_pages(archive, base_url, wording=wording):
            addresses.append(path.removesuffix("index.md"))
            yield path, markdown

    def files() -> Files:
        yield from export_files(archive, base_url)
        # The 404 page looks here for the nearest real address.
        yield asset_file("assets/addresses.json", sorted([*addresses, *shortcuts]))

    return Content(
        pages=pages(),
        files=files(),
        last_changed=archive.last_changed,
        redirects=Redirects(shortcuts | archive.redirects, locate),
    )
