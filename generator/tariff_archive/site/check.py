"""What `check` asks of the redirects and the register, without building the whole site."""

from tariff_archive.archive import Archive
from tariff_archive.pages import render_pages
from tariff_archive.site.build import content_of
from tariff_archive.site.files import write_files
from tariff_archive.site.pipeline import refuse_faults
from tariff_archive.site.programs import run_mkdocs
from tariff_archive.site.register import REGISTER_NAME, Register
from tariff_archive.site.staging import scratch_project, stage_pages, stage_theme
from tariff_archive.site.survey import Survey


def check_addresses(archive: Archive) -> None:
    """Refuse a register that cannot be read, and each redirect that a build would refuse."""
    Register(archive.root / REGISTER_NAME)
    if not archive.redirects:
        return
    content = content_of(archive)
    named = content.redirects.paths
    with scratch_project() as project:
        stage_pages(project, render_pages(archive, only=named))
        stage_theme(project, assets="assets/")
        run_mkdocs(project, content.last_changed)
        write_files(project / "site", (file for file in content.files if file[0] in named))
        faults = list(content.redirects.faults(Survey(project / "site", base_url="")))
    refuse_faults(faults, "The site would not build.")
