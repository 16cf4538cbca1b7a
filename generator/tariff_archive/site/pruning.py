"""Drops the files that Material and Pagefind add whether or not the site uses them."""

import os
from contextlib import suppress
from pathlib import Path

from tariff_archive.site.survey import Survey

_OPTIONAL = ("assets/javascripts/", "assets/stylesheets/", "assets/images/favicon.png", "pagefind/pagefind-")
# Pagefind's own script fetches these.
_NEEDED = ("pagefind/pagefind-entry.json", "pagefind/pagefind-worker.js")


def drop_unused_assets(site: Path, survey: Survey) -> None:
    scripts = "".join(file.read_text(encoding="utf-8") for file in site.glob("assets/*/scripts/**/*.js"))
    for file in [file for file in survey.files if file.startswith(_OPTIONAL)]:
        path = site / file
        if file not in _NEEDED and file not in survey.targets and path.name not in scripts:
            path.unlink()
            survey.files.remove(file)
            with suppress(OSError):
                os.removedirs(path.parent)
