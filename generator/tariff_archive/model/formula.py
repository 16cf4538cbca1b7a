"""Formulas, parsed once into a tree of lists that both bill evaluators run."""

import ast
import operator
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any

from pydantic import WithJsonSchema

from tariff_archive.model.base import from_text, undescribed

# ["num", "0.9"], ["var", "kw"], or an operator or function followed by its arguments.
Tree = list[Any]

MAX_FORMULA_LENGTH = 500
MAX_FORMULA_DEPTH = 30
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
}
COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
# The least and most arguments of each function.
_FUNCTIONS = {
    "max": (2, 20),
    "min": (2, 20),
    "first": (2, 20),
    "above": (2, 2),
    "block": (3, 3),
    "sqrt": (1, 1),
}


@undescribed
@dataclass(frozen=True)
class Formula:
    text: str
    tree: Tree

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(leaves(self.tree, "var")))

    @property
    def numbers(self) -> list[str]:
        return list(dict.fromkeys(leaves(self.tree, "num")))

    def __str__(self) -> str:
        return self.text


def leaves(tree: Tree, kind: str) -> Iterator[str]:
    if tree[0] not in ("num", "var"):
        for argument in tree[1:]:
            yield from leaves(argument, kind)
    elif tree[0] == kind:
        yield tree[1]


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Formula:
    text = " ".join(text.split())
    if len(text) > MAX_FORMULA_LENGTH:
        raise ValueError(f"the formula is longer than the limit of {MAX_FORMULA_LENGTH} characters")
    try:
        if not re.fullmatch(r"[A-Za-z0-9_ .,()+*/<>=-]+", text):
            raise SyntaxError
        node = ast.parse(text, mode="eval").body
    except (SyntaxError, MemoryError, RecursionError):
        raise ValueError(f"bad formula {text!r}: use numbers, names, + - * / and brackets") from None
    try:
        return Formula(text, _tree(node, text, 0))
    except ValueError as error:
        raise ValueError(f"bad formula {text!r}: {error}") from None


def _tree(node: ast.expr, text: str, depth: int) -> Tree:
    if depth > MAX_FORMULA_DEPTH:
        raise ValueError(f"it is nested deeper than the limit of {MAX_FORMULA_DEPTH}")
    written = text[node.col_offset : node.end_col_offset]

    def of(*nodes: ast.expr) -> list[Tree]:
        return [_tree(inner, text, depth + 1) for inner in nodes]

    match node:
        case ast.Constant() if re.fullmatch(r"[0-9]+(\.[0-9]+)?", written):
            return ["num", written]
        case ast.Name(id=name):
            return ["var", name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return ["-", ["num", "0"], *of(operand)]
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            first, second = of(left, right)
            if isinstance(op, ast.Div) and not _never_zero(second):
                raise ValueError("divide only by a number other than zero, or by days")
            return [_OPERATORS[type(op)], first, second]
        case ast.IfExp(test=ast.Compare(left=left, ops=[op], comparators=[right])) if type(op) in _OPERATORS:
            return ["if", [_OPERATORS[type(op)], *of(left, right)], *of(node.body, node.orelse)]
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            if name not in _FUNCTIONS:
                raise ValueError(f"unknown function {name}; the functions are {', '.join(_FUNCTIONS)}")
            least, most = _FUNCTIONS[name]
            if not least <= len(arguments) <= most:
                raise ValueError(f"{name} takes {least if least == most else f'{least} to {most}'} arguments")
            return [name, *of(*arguments)]
    raise ValueError(f"{written!r} is not allowed")


def _never_zero(tree: Tree) -> bool:
    return tree == ["var", "days"] or (tree[0] == "num" and bool(tree[1].strip("0.")))


FormulaField = Annotated[
    Formula, from_text(parse_formula, "0.9 * kva_12m"), WithJsonSchema({"type": ["string", "number"]})
]
