"""Progress lines and the time that each stage of a build took."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

STAGES = {
    "load": "Loading the data",
    "check": "Checking the data",
    "render": "Rendering pages",
    "export": "Writing data files",
    "theme": "Staging the theme and scripts",
    "mkdocs": "Running MkDocs",
    "pagefind": "Indexing for search",
    "links": "Checking links and addresses",
    "swap": "Moving the site into place",
}


class Progress:
    """Silent unless given `say`. A benchmark reads `seconds`, or extends `stage` to measure more."""

    def __init__(self, say: Callable[[str], None] | None = None) -> None:
        self.seconds: dict[str, float] = {}
        self._say = say

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        if self._say:
            self._say(f"[{list(STAGES).index(name) + 1}/{len(STAGES)}] {STAGES[name]}")
        started = time.perf_counter()
        yield
        self.seconds[name] = time.perf_counter() - started
