"""Names each line in the given folders that is longer than djlint's limit, which djlint does not enforce."""

import sys
import tomllib
from pathlib import Path

LIMIT = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["tool"]["djlint"]["max_line_length"]

too_long = [
    f"{file}:{number}: has {len(line)} characters, and the limit is {LIMIT}"
    for folder in sys.argv[1:]
    for file in sorted(Path(folder).rglob("*.*"))
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), start=1)
    if len(line) > LIMIT
]
sys.exit("\n".join(too_long) or None)
