"""Where the files that ship with the program are: inside the wheel, or in the checkout when editable."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def _shipped(name: str) -> Path:
    bundled = _PACKAGE / "bundled"
    return (bundled if bundled.is_dir() else _PACKAGE.parents[1]) / name


def packaged_tariffs() -> Path:
    return _shipped("tariffs")


def site_source() -> Path:
    """Templates, written pages, theme overrides, styles and scripts."""
    return _shipped("site_src")


def mkdocs_config() -> Path:
    return _shipped("mkdocs.yml")


def vendor_scripts() -> Path:
    """The JavaScript libraries, bundled when the package was built."""
    return _PACKAGE / "vendor"


def is_installed_copy(path: Path) -> bool:
    """True for a file inside the installed package, which an upgrade would replace."""
    return path.resolve().is_relative_to(_PACKAGE)
