"""The register of published addresses. Once an address is in it, every build must still answer there."""

import re
from collections.abc import Iterator
from pathlib import Path

from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.archive.text_file import decode, refuse, replace_file
from tariff_archive.site.addresses import is_page, shown, split_anchor, with_anchor
from tariff_archive.site.redirects import Redirects
from tariff_archive.site.survey import Survey

REGISTER_NAME = "addresses.txt"
_HEADING = (
    "# Every published address. A build fails if one stops resolving, so redirect it and keep its line.\n"
    "# `tariff-archive build --update-register` adds new ones.\n"
)
_PROMISES_ANCHORS = re.compile(r"^decisions/|/\d{4}-\d\d-\d\d[^/]*/")


class Register:
    def __init__(self, file: Path) -> None:
        self.file = file
        self._lines = _read(file) if file.exists() or file.is_symlink() else {}

    @property
    def addresses(self) -> set[str]:
        return set(self._lines)

    def lost(self, survey: Survey, redirects: Redirects) -> Iterator[str]:
        """One message for each registered address that no longer resolves."""
        for address, line in self._lines.items():
            path, anchor = split_anchor(address)
            target = redirects.follow(path, anchor)
            # A lost page stands for all its anchors.
            page_is_reported = anchor and path in self._lines and not survey.resolves(target[0])
            if not survey.resolves(*target) and not page_is_reported:
                moved = f" ({with_anchor(*target)} does not exist)" if target != (path, anchor) else ""
                yield (
                    f"{self.file}:{line}: the published address {address} is lost{moved}. "
                    "Restore it or add a redirect."
                )

    def unlisted(self, survey: Survey) -> list[str]:
        return sorted(set(_promised(survey)) - self._lines.keys())

    def add(self, addresses: list[str]) -> None:
        text = _HEADING + "".join(f"{address}\n" for address in sorted({*self._lines, *addresses}))
        replace_file(self.file, text.encode())


def _promised(survey: Survey) -> Iterator[str]:
    for page, anchors in survey.cited_ids.items():
        if is_page(page):
            yield shown(page)
            if _PROMISES_ANCHORS.search(page):
                yield from (with_anchor(page, anchor) for anchor in anchors)
    for file in survey.files:
        if file.startswith(DATA_FOLDER) and not file.endswith(".html"):
            yield file


def _read(file: Path) -> dict[str, int]:
    """Each address with its line number."""
    if file.is_symlink() or not file.is_file():
        raise refuse(file, 0, "must be an ordinary file, not a link or a folder")
    try:
        lines = decode(file.read_bytes()).splitlines()
    except UnicodeDecodeError:
        raise refuse(file, 0, "is not readable text: save it as UTF-8") from None
    numbered = ((line.strip(), number) for number, line in enumerate(lines, start=1))
    return {address: number for address, number in numbered if address and not address.startswith("#")}
