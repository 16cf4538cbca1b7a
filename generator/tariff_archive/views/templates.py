"""Jinja, set up so that printed values stay text, and without the work that our templates do not need."""

from collections.abc import MutableMapping
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, nodes
from jinja2.compiler import CodeGenerator, Frame

from tariff_archive import resources
from tariff_archive.wording import words


class _LeanCode(CodeGenerator):
    # `as_text` escapes all that Jinja would, so its result is printed as it is.
    def _output_child_pre(self, *_: Any) -> None:
        self.write("environment.finalize(")

    def _output_child_post(self, *_: Any) -> None:
        self.write(")")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:  # noqa: N802
        """Jinja asks at every call whether the function takes the context. None of ours does."""
        if forward_caller or node.dyn_args or node.dyn_kwargs:
            super().visit_Call(node, frame, forward_caller=forward_caller)
            return
        self.visit(node.node, frame)
        self.write("(")
        for argument in (*node.args, *node.kwargs):
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")


class Templates(Environment):
    code_generator_class = _LeanCode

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
