"""Lays out a MkDocs project in a scratch folder: configuration, overrides and pages."""

import errno
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import yaml

from tariff_archive import resources
from tariff_archive.errors import ArchiveError
from tariff_archive.site.files import copy_folder, write_files

HOME_PAGE = "index.md"
_INDENT_OR_COMMENT = re.compile(r"^\s*(?://.*\s*)*|/\*\*.*?\*/\s*", re.MULTILINE)


@contextmanager
def scratch_project() -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="tariff-archive-") as scratch:
            yield Path(scratch)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT):
            raise
        raise ArchiveError(
            f"The disk that holds {tempfile.gettempdir()} is full. Make room, or set TMPDIR to another."
        ) from None


def stage_pages(project: Path, pages: Iterable[tuple[str, str]]) -> None:
    docs = project / "docs"
    write_files(docs, ((path, text.encode()) for path, text in pages))
    # MkDocs needs a home page even when only a few others are wanted.
    if not (docs / HOME_PAGE).exists():
        write_files(docs, [(HOME_PAGE, b"# Home")])


def stage_theme(project: Path, assets: str, base_url: str = "", repository_url: str = "") -> None:
    """Write `project/mkdocs.yml` and all that it needs beside the pages. Building it fills `project/site`."""
    source, overrides = resources.site_source(), project / "site_src/overrides"
    copy_folder(source / "overrides", overrides)
    if (guard := source / "scripts/guard.js").exists():
        # It goes into every page, since it must work when no script can be loaded.
        compact = _INDENT_OR_COMMENT.sub("", guard.read_text(encoding="utf-8"))
        write_files(overrides, [("partials/guard.html", f"{{% raw %}}{compact}{{% endraw %}}".encode())])
    if (source / "pagefind.yml").exists():
        shutil.copyfile(source / "pagefind.yml", project / "pagefind.yml")

    shutil.copyfile(resources.mkdocs_config(), project / "base.yml")
    config = {
        "INHERIT": "base.yml",
        "docs_dir": "docs",
        "site_dir": "site",
        "extra": {"assets": assets, "repository_url": repository_url},
        **({"site_url": base_url} if base_url else {}),
    }
    (project / "mkdocs.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
