"""Jinja, set up so that printed values stay text, and without the work that our templates do not need."""

from collections.abc import Callable, MutableMapping
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.compiler import CodeGenerator
from jinja2.runtime import Context

from tariff_archive import resources
from tariff_archive.pages import words


class _EscapeOnce(CodeGenerator):
    """`as_text` escapes all that Jinja would, so its result is printed as it is."""

    def _output_child_pre(self, *_: Any) -> None:
        self.write("environment.finalize(")

    def _output_child_post(self, *_: Any) -> None:
        self.write(")")


class _PlainCalls(Context):
    """No function that a template calls takes the context, so no call needs inspecting. Filters still may."""

    def call(self, function: Callable[..., Any], /, *args: Any, _loop_vars: Any = None, **kwargs: Any) -> Any:
        return function(*args, **kwargs)


class Templates(Environment):
    code_generator_class = _EscapeOnce
    context_class = _PlainCalls

    def __init__(self) -> None:
        super().__init__(
            loader=FileSystemLoader(resources.site_source() / "templates"),
            autoescape=True,
            finalize=words.as_text,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            # Folding constants takes longer than it saves.
            optimized=False,
        )
        self.filters.update(words.FILTERS)

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own is a ChainMap, which it walks for every page and every import."""
        return {**self.globals, **(d or {})}
