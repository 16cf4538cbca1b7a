"""Jinja, set up so that printed values stay text."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from tariff_archive import resources
from tariff_archive.views import markdown
from tariff_archive.wording import words


def template_environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(resources.site_source() / "templates"),
        autoescape=True,
        finalize=markdown.as_text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(words.FILTERS, separator=markdown.separator, compact=markdown.compact)
    return environment
