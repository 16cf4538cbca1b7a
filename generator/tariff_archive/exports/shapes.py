"""The old home of `files`."""

from tariff_archive.exports.files import Files, Json, asset_file

__all__ = ["Files", "Json", "asset_file"]
