"""The fields in a site's data/v1, each as a line such as `rates.charges[].price str`.

Usage: python tests/release/fields.py SITE > tests/release/fields.txt, which was run on the first release.
"""

import csv
import io
import json
import sys
from pathlib import Path

_KINDS = ("urdb", "decisions", "documents", "places", "rates", "riders", "options", "fees", "terms", "supply")


def _within(value, path):
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _within(inner, f"{path}.{name}")
    elif isinstance(value, list) and value:
        for item in value:
            yield from _within(item, f"{path}[]")
    elif value is not None:
        yield f"{path} {type(value).__name__}"


def fields_of(files):
    """From pairs of address and content."""
    fields = set()
    for address, content in files:
        parts = address.removesuffix(".json").split("/")[2:]
        if address == "data/v1/prices.csv":
            columns = next(csv.reader(io.StringIO(content.decode("utf-8-sig"))))
            fields |= {f"prices.csv {number} {name}" for number, name in enumerate(columns, start=1)}
        elif address.startswith("data/v1/") and address.endswith(".json") and parts[0] != "schemas":
            kind = next((part for part in parts if part in _KINDS), "tariff" if parts[1:] else parts[0])
            fields.update(_within(json.loads(content), kind))
    return fields


def fields_in(site):
    files = filter(Path.is_file, site.glob("data/v1/**/*"))
    return fields_of((file.relative_to(site).as_posix(), file.read_bytes()) for file in files)


if __name__ == "__main__":
    print(*sorted(fields_in(Path(sys.argv[1]))), sep="\n")
