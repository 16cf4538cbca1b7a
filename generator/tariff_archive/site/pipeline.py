"""Pages and data files in, a published site out. Knows nothing of tariffs."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from tariff_archive.errors import ArchiveError
from tariff_archive.site.addresses import is_page, web_address
from tariff_archive.site.assets import gather_assets
from tariff_archive.site.files import move_files, write_files
from tariff_archive.site.links import link_faults
from tariff_archive.site.output import swap_into_place
from tariff_archive.site.page_cache import PageCache
from tariff_archive.site.programs import run_mkdocs, run_pagefind
from tariff_archive.site.progress import Progress
from tariff_archive.site.pruning import drop_unused_assets
from tariff_archive.site.redirects import Redirects
from tariff_archive.site.register import Register
from tariff_archive.site.staging import scratch_project, stage_pages, stage_theme
from tariff_archive.site.survey import Survey


@dataclass
class BuildOptions:
    out: Path
    base_url: str = ""
    """Ends in a slash. Without one, the site works under any path but has no canonical addresses."""
    repository_url: str = ""
    update_register: bool = False
    assets_name: str = ""
    """A fixed name for the folder of assets, where nothing is cached. Otherwise its content names it."""

    def __post_init__(self) -> None:
        self.base_url = self.base_url and web_address(self.base_url, "base URL") + "/"
        self.repository_url = web_address(self.repository_url, "repository URL")


@dataclass(frozen=True)
class Content:
    pages: Iterable[tuple[str, str]]
    files: Iterable[tuple[str, bytes]]
    last_changed: date
    redirects: Redirects = field(default_factory=lambda: Redirects({}))


@dataclass(frozen=True)
class BuiltSite:
    pages: int
    files: int
    size: int
    """In bytes."""
    new_addresses: list[str]
    """Those that the register did not list before this build."""


def publish(
    content: Content,
    options: BuildOptions,
    register: Register,
    progress: Progress,
    cache: PageCache | None = None,
) -> BuiltSite:
    with scratch_project() as project:
        site, files, redirects = project / "site", project / "files", content.redirects
        with progress.stage("render"):
            stage_pages(project, cache.unconverted(content.pages) if cache else content.pages)
        with progress.stage("export"):
            write_files(files, content.files)
        with progress.stage("theme"):
            assets = gather_assets(files, options.assets_name)
            stage_theme(project, assets, options.base_url, options.repository_url)
        with progress.stage("mkdocs"):
            run_mkdocs(project, content.last_changed)
            if cache:
                cache.complete(site)
        with progress.stage("pagefind"):
            run_pagefind(project)
        with progress.stage("links"):
            move_files(files, site)
            survey = Survey(site, options.base_url)
            drop_unused_assets(site, survey)
            refuse_faults(
                [*register.lost(survey, redirects), *redirects.faults(survey), *sorted(link_faults(survey))],
                "The site was not replaced.",
            )
            redirects.write(site, options.base_url)
        with progress.stage("swap"):
            built = BuiltSite(
                pages=sum(map(is_page, survey.ids)),
                files=len(survey.files),
                size=sum((site / file).stat().st_size for file in survey.files),
                new_addresses=register.unlisted(survey),
            )
            swap_into_place(site, options.out)
    if options.update_register:
        register.add(built.new_addresses)
    return built


def refuse_faults(faults: list[str], outcome: str) -> None:
    if faults:
        tally = f"{len(faults)} problem{'' if len(faults) == 1 else 's'} with links and addresses."
        raise ArchiveError("\n".join([*faults, f"{tally} {outcome}"]))
