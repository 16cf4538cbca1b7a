"""Small sites for testing the pipeline apart from the tariffs and the theme."""

from datetime import date

import pytest

from tariff_archive import resources
from tariff_archive.site.pipeline import BuildOptions, Content, publish
from tariff_archive.site.progress import Progress
from tariff_archive.site.register import Register
from tariff_archive.site.survey import Survey

PLAIN_CONFIG = """
site_name: Small site
theme: {name: material, font: false, custom_dir: site_src/overrides}
plugins: [{search: {enabled: false}}]
validation: {links: {not_found: ignore, unrecognized_links: ignore}}
markdown_extensions: [attr_list]
"""


@pytest.fixture
def survey_of(tmp_path):
    """Writes files to tmp_path/site, each page around the given body, and surveys them."""

    def survey(files, base_url=""):
        for name, text in files.items():
            file = tmp_path / "site" / name
            file.parent.mkdir(parents=True, exist_ok=True)
            page = f"<!doctype html><html><head><link rel=icon href=data:,></head><body>{text}</body></html>"
            file.write_text(page if name.endswith(".html") else text, encoding="utf-8")
        return Survey(tmp_path / "site", base_url)

    return survey


@pytest.fixture
def plain_theme(tmp_path, monkeypatch):
    source = tmp_path / "site_src"
    (source / "overrides").mkdir(parents=True)
    (tmp_path / "mkdocs.yml").write_text(PLAIN_CONFIG)
    monkeypatch.setattr(resources, "site_source", lambda: source)
    monkeypatch.setattr(resources, "mkdocs_config", lambda: tmp_path / "mkdocs.yml")
    return source


@pytest.fixture
def publish_small(tmp_path, plain_theme):
    """Runs the whole pipeline on the given pages, into tmp_path/out."""

    def run(pages, files=(), redirects=None, **options):
        content = Content(pages.items(), files, date(2024, 2, 29), redirects or {})
        options = BuildOptions(tmp_path / "out", **options)
        return publish(content, options, Register(tmp_path / "addresses.txt"), Progress())

    return run
