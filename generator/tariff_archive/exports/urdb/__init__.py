"""Put an electricity rate in the terms of the Utility Rate Database (URDB), or say why it will not go."""

from tariff_archive.exports.urdb.translation import Translation, translations

__all__ = ["Translation", "translations"]
