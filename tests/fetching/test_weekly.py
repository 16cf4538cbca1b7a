"""The weekly workflow's script, with a stand-in for GitHub's `gh` that notes what it is asked."""

import os
import subprocess
from pathlib import Path

import pytest
import yaml

STAND_IN = """#!/bin/sh
[ "$2" = list ] || echo "$2" >> calls
case $2 in
  list) cat number 2> /dev/null || true ;;
  create) echo 7 > number; cp "$6" body ;;
  comment) [ "$3" = 7 ] && cp "$5" body ;;
esac
"""


@pytest.fixture
def weekly(root, data, command, tmp_path):
    """Runs the script, and returns all that `gh` has been asked to change so far."""
    (tmp_path / "gh").write_text(STAND_IN)
    (tmp_path / "gh").chmod(0o755)
    (tmp_path / "calls").touch()
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    path = os.pathsep.join([str(tmp_path), str(Path(command).parent), os.environ["PATH"]])

    def run():
        script = [root / "tools/weekly-check.sh", "originals"]
        subprocess.run(script, cwd=tmp_path, env=os.environ | {"PATH": path}, check=True)
        return (tmp_path / "calls").read_text().split()

    return run


def test_news_goes_into_one_issue_and_a_quiet_week_says_nothing(weekly, publisher, add_rates_page, tmp_path):
    add_rates_page()
    page = b'<a href="2031.pdf">@everyone ``` [2031](x)</a>'
    publisher.answers["/rates/"] = [page, page, 404]
    assert weekly() == ["create"]
    assert "\n    New link: Prairie Power: “@everyone ``` [2031](x)”" in (tmp_path / "body").read_text()
    assert weekly() == ["create"]
    assert weekly() == ["create", "reopen", "comment"]
    assert "    Failed: the rates page of Prairie Power" in (tmp_path / "body").read_text()


def test_no_deploy_waits_for_a_publisher(root):
    site, weekly = ((root / f".github/workflows/{name}.yml").read_text() for name in ("site", "weekly"))
    assert "weekly" not in site
    assert "tariff-archive fetch" not in site
    assert set(yaml.load(weekly, yaml.BaseLoader)["on"]) == {"schedule", "workflow_dispatch"}
