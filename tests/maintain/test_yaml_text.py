"""Edits to YAML text change what they name and nothing else."""

import pytest
import yaml

from tariff_archive.drafting.yaml_text import YamlText, scalar


@pytest.mark.parametrize(
    ("before", "keys", "after"),
    [
        ("a: {x: 1, y: 2, z: 3}  # é\n", [("a", "y")], "a: {x: 1, z: 3}  # é\n"),
        ("a: {x: 1, y: 2, z: 3}\n", [("a", "x"), ("a", "z")], "a: {y: 2}\n"),
        ("a: [x, y]\nb: 1\n", [("a", 0), ("a", 1)], "b: 1\n"),
        ("a:\n  - x: ¢\n    y: 2\n", [("a", 0, "x")], "a:\n  - y: 2\n"),
        ("a:\n- x\n- y\nb: 1\n", [("a", 0)], "a:\n- y\nb: 1\n"),
        ("a: >-\n  one\n  two\n\n# kept\nb: 1", [("a",)], "\n# kept\nb: 1\n"),
        ("a:\n  b:\n    - {c: 1}\n# kept\nd: 1\n", [("a",)], "# kept\nd: 1\n"),
        ("a: 1\n", [("absent",)], "a: 1\n"),
    ],
)
def test_drop(before, keys, after):
    text = YamlText(before)
    text.drop(keys)
    assert text.text == after


def test_a_prefix_goes_inside_quotes_and_after_an_anchor():
    text = YamlText("a: '1 $'\nb: &same 2 ¢\nc: *same\nd: >-\n  3 $\n")
    text.prefix([(key,) for key in "abcd"], "new")
    assert text.text == "a: 'new 1 $'\nb: &same new 2 ¢\nc: *same\nd: >-\n  new 3 $\n"


def test_set_replaces_or_adds_in_the_mapping_s_own_style():
    text = YamlText("a: {x: 1}\nb:\n  - y: 2  # why\n")
    text.set({("a", "x"): "5", ("a", "n"): "6", ("b", 0, "m"): "7"})
    assert text.text == "a: {x: 5, n: 6}\nb:\n  - y: 2  # why\n    m: 7\n"


def test_a_comment_never_lands_inside_brackets():
    text = YamlText("a:\n  b: {c: long\n    text, d: 1}\n")
    text.comment([(("a", "b", "d"), "# look")])
    assert text.text == "a:\n  # look\n  b: {c: long\n    text, d: 1}\n"


@pytest.mark.parametrize("name", ["A: b", "# x", "*star", "[x", 'it\'s, "so"', "Énergie"])
def test_any_name_survives_as_a_value(name):
    assert yaml.safe_load(f"name: {scalar(name)}") == {"name": name}
