"""Gathers the scripts, styles and private data into one folder, named by what it holds.

Pages are cached for minutes and stay open for days. A page that outlives its build therefore finds its own
assets or none, and never a mixture of old and new. `scripts/guard.js` deals with none.
"""

import re
from hashlib import sha256
from pathlib import Path

from tariff_archive import resources
from tariff_archive.errors import ArchiveError
from tariff_archive.site.files import copy_folder, files_in

_SOURCES = {"static": "", "styles": "styles", "scripts": "scripts"}
# Hidden files, editors' backups, and declarations of types.
_NOT_PUBLISHED = re.compile(r"(^|/)\.|~$|\.d\.ts$")


def gather_assets(files: Path, fixed_name: str = "") -> str:
    """Add ours to the data in `files/assets`, move it all a level down, and return its new address."""
    folder = files / "assets"
    for source, target in _SOURCES.items():
        copy_folder(resources.site_source() / source, folder / target, _NOT_PUBLISHED)
    copy_folder(_vendor_scripts(), folder / "vendor")
    address = f"assets/{fixed_name or _digest(folder)}/"
    gathered = folder.rename(files / ".gathered")
    folder.mkdir()
    gathered.rename(files / address)
    return address


def _digest(folder: Path) -> str:
    digest = sha256()
    for name in sorted(files_in(folder)):
        digest.update(f"{name}\0".encode() + sha256((folder / name).read_bytes()).digest())
    return digest.hexdigest()[:12]


def _vendor_scripts() -> Path:
    folder = resources.vendor_scripts()
    for stub in (resources.site_source() / "vendor").glob("*.js"):
        if not (folder / stub.name).exists():
            raise ArchiveError(f"site_src/vendor/{stub.name} has not been bundled. Run `make vendor`.")
    return folder
