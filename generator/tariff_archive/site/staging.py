"""Lays out a MkDocs project in a scratch folder: configuration, overrides, assets and pages."""

import shutil
from collections.abc import Iterable
from pathlib import Path

import yaml

from tariff_archive import resources
from tariff_archive.errors import ArchiveError
from tariff_archive.site.addresses import is_plain_path

_ASSET_FOLDERS = {"static": "assets", "styles": "assets/styles", "scripts": "assets/scripts"}


def stage_pages(project: Path, pages: Iterable[tuple[str, str]]) -> None:
    write_files(project / "docs", ((path, text.encode()) for path, text in pages))


def stage_theme(project: Path, base_url: str = "", repository_url: str = "") -> None:
    """Write `project/mkdocs.yml` and all that it needs beside the pages. Building it fills `project/site`."""
    source, docs = resources.site_source(), project / "docs"
    for name, target in _ASSET_FOLDERS.items():
        _copy_folder(source / name, docs / target)
    _copy_folder(_vendor_scripts(), docs / "assets/vendor")
    _copy_folder(source / "overrides", project / "site_src/overrides")
    if (source / "pagefind.yml").exists():
        shutil.copyfile(source / "pagefind.yml", project / "pagefind.yml")

    shutil.copyfile(resources.mkdocs_config(), project / "base.yml")
    config = {
        "INHERIT": "base.yml",
        "docs_dir": "docs",
        "site_dir": "site",
        "extra": {"repository_url": repository_url},
        **({"site_url": base_url} if base_url else {}),
    }
    (project / "mkdocs.yml").write_text(yaml.safe_dump(config), encoding="utf-8")


def write_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    """Add files to the folder. Paths come from the data, so none may leave it or replace another."""
    made: set[str] = set()
    for path, content in files:
        if not is_plain_path(path):
            raise ArchiveError(f"{path!r} cannot be an address: use letters, digits, dots and hyphens.")
        target, parent = folder / path, path.rpartition("/")[0]
        try:
            if parent not in made:
                target.parent.mkdir(parents=True, exist_ok=True)
                made.add(parent)
            with target.open("xb") as file:
                file.write(content)
        except (FileExistsError, NotADirectoryError):
            raise ArchiveError(f"Two pages or files have the address {path}. Rename one.") from None


def _vendor_scripts() -> Path:
    folder = resources.vendor_scripts()
    for stub in (resources.site_source() / "vendor").glob("*.js"):
        if not (folder / stub.name).exists():
            raise ArchiveError(f"site_src/vendor/{stub.name} has not been bundled. Run `make vendor`.")
    return folder


def _copy_folder(source: Path, target: Path) -> None:
    # Not copytree, which would carry over the modes of a read-only installation.
    target.mkdir(parents=True, exist_ok=True)
    for file in source.rglob("*"):
        if file.is_file() and not file.name.endswith(".d.ts"):
            copy = target / file.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
