"""tariff-archive schemas"""

import argparse
from pathlib import Path

from tariff_archive.drafting.editor_schemas import editor_settings, schema_files

HELP = "write the JSON Schemas with which an editor checks the data, into ./schemas"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It writes beside the tariffs, in the current folder."""


def run(args: argparse.Namespace) -> int:
    files = schema_files()
    Path("schemas").mkdir(exist_ok=True)
    for name, text in files.items():
        Path("schemas", name).write_bytes(text.encode())
    print(f"Wrote {len(files)} schemas into schemas/.")
    settings, wiring = Path(".vscode/settings.json"), editor_settings()
    if not settings.exists():
        settings.parent.mkdir(exist_ok=True)
        settings.write_bytes(wiring.encode())
        print(f"Wrote {settings}, so that VS Code's YAML extension uses them.")
    elif not all(name.encode() in settings.read_bytes() for name in files):
        print(f"Left {settings} as it is. Add this to it:\n{wiring}", end="")
    return 0
