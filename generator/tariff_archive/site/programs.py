"""Runs MkDocs and Pagefind on a staged project."""

import os
import subprocess
import sys
from datetime import date
from pathlib import Path

import pagefind_bin

from tariff_archive.errors import ArchiveError


def run_mkdocs(project: Path, last_changed: date) -> None:
    # MkDocs dates the sitemap by SOURCE_DATE_EPOCH. Without it, builds would differ from day to day.
    epoch = (last_changed - date(1970, 1, 1)).days * 86_400
    settings = {"SOURCE_DATE_EPOCH": str(epoch), "NO_MKDOCS_2_WARNING": "1", "PYTHONUTF8": "1"}
    _run("MkDocs", [sys.executable, "-m", "mkdocs", "build", "--strict"], project, settings)


def run_pagefind(project: Path) -> None:
    _run("Pagefind", [str(pagefind_bin.get_executable()), "--site", "site", "--quiet"], project, {})


def _run(name: str, arguments: list[str], project: Path, settings: dict[str, str]) -> None:
    inherited = {key: value for key, value in os.environ.items() if not key.startswith("PAGEFIND_")}
    finished = subprocess.run(
        arguments,
        cwd=project,
        env=inherited | settings,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if finished.returncode != 0:
        raise ArchiveError(f"{name} failed:\n{_complaints(finished.stdout)}")


def _complaints(output: str) -> str:
    """The program's own messages, with any traceback cut down to its templates and its last line."""
    messages, _, traceback = output.partition("Traceback (most recent call last):")
    lines = [line for line in messages.splitlines() if line.strip() and not line.startswith("INFO")]
    frames = traceback.strip().splitlines()
    return "\n".join([*lines, *(line for line in frames if '.html", line' in line), *frames[-1:]])
