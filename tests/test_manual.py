"""The manual's examples run as written, and its links lead somewhere."""

import re
import shlex
import subprocess
import sys

import pytest

from tariff_archive.cli import main

# The others write files, need the filings, or would reach a publisher.
RUNS_HERE = re.compile(r"tariff-archive (bill|show) (?!.*--usage)")


def examples(root, language):
    text = (root / "docs/commands.md").read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_bill_and_show_examples_run(root, capsys):
    lines = [line for block in examples(root, "sh") for line in block.splitlines() if RUNS_HERE.match(line)]
    assert len(lines) >= 5
    for line in lines:
        assert main(shlex.split(line)[1:]) == 0, line
        assert re.search(r"\d\.\d\d", capsys.readouterr().out), line


def test_the_library_example_runs_from_any_folder(root, tmp_path):
    (code,) = examples(root, "python")
    assert subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=False).returncode == 0


@pytest.mark.parametrize("pattern", ["README.md", "docs/*.md"])
def test_links_between_pages_of_the_manual_resolve(root, pattern):
    links = [
        (page, target)
        for page in root.glob(pattern)
        for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8"))
    ]
    assert links
    for page, target in links:
        name, _, anchor = target.partition("#")
        file = page.parent / name if name else page
        assert file.exists(), f"{page.name}: {target}"
        if anchor:
            headings = re.findall("^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings
            ], target
