"""Small sites for testing the pipeline apart from the tariffs and the theme."""

from datetime import date

import pytest

from tariff_archive import resources
from tariff_archive.site.pipeline import BuildOptions, Content, publish
from tariff_archive.site.progress import Progress
from tariff_archive.site.redirects import Redirects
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
        content = Content(pages.items(), files, date(2024, 2, 29), Redirects(redirects or {}))
        options = BuildOptions(tmp_path / "out", **options)
        return publish(content, options, Register(tmp_path / "addresses.txt"), Progress())

    return run


SMALL_ARCHIVE = {
    "archive.yaml": "format: 1",
    "places.csv": "slug,name\nlakeview,Lakeview",
    "topics.yaml": "deposits: {name: Deposits, summary: Money held as security.}",
    "glossary.yaml": "rider: {term: Rider, meaning: A charge added to a rate.}",
    "classes.yaml": "homes: {name: Homes, summary: Houses., commodity: electricity, typical: {kwh: 600}}",
    "decisions/2020-001.yaml": f"""
number: 2020-001
title: Made-up rates
tribunal: Made-up Commission
summary: Approves a made-up tariff.
how_to_get: It exists only in this test.
filing: {{sha256: {"a" * 64}}}""",
    "north/utility.yaml": "{name: North Power, commodity: electricity, summary: A made-up utility.}",
    "north/2020-01-01/tariff.yaml": """
decision: 2020-001
status: final
until: 2020-12-31
added: 2021-01-01
summary: A made-up tariff.""",
    "north/2020-01-01/rates/r1.yaml": """
code: R1
name: Homes
class: homes
source: {part: Rate R1, lines: 1-9}
summary: For houses.
distribution:
  service: {name: Service Charge, price: 0.512345 $/day}""",
}


@pytest.fixture
def small_tariffs(tmp_path):
    """One made-up utility with one rate, so that the real commands finish quickly."""
    for name, text in SMALL_ARCHIVE.items():
        file = tmp_path / "tariffs" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"{text}\n")
    return tmp_path / "tariffs"
