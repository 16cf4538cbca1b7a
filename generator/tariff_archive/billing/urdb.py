"""The old home of `exports.urdb`."""

from tariff_archive.exports.urdb import translations

__all__ = ["translations"]
