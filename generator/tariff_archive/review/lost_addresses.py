"""Addresses that the base publishes and the changed archive does not."""

from collections.abc import Iterator

from tariff_archive.archive import Archive
from tariff_archive.archive.refs import anchors
from tariff_archive.review.pairs import Revision
from tariff_archive.review.report import Row
from tariff_archive.site.register import REGISTER_NAME, Register


def _pages(archive: Archive) -> dict[str, list[str]]:
    """Each page that the data gives rise to, with its promised anchors."""
    undated = (
        *(f"{name}/" for name in archive.utilities),
        *(tariff.address for tariff in archive.tariffs),
        *archive.histories,
        *(f"places/{slug}/" for slug in archive.places),
        *map(archive.document_address, archive.documents),
        *(f"topics/{key}/" for key in archive.topics),
    )
    return (
        {address: [] for address in undated}
        | {version.address: anchors(version) for version in archive.versions}
        | {f"decisions/{key}/": list(decision.paragraphs) for key, decision in archive.decisions.items()}
    )


def lost_addresses(revision: Revision) -> Iterator[Row]:
    base, now = revision.base, revision.now
    pages, redirects = _pages(now), revision.redirects

    def resolves(page: str, anchor: str) -> bool:
        return page in pages and (not anchor or anchor in pages[page])

    for page, own in _pages(base).items():
        for anchor in ("", *own):
            if resolves(page, anchor):
                continue
            address, target = f"{page}#{anchor}".rstrip("#"), redirects.follow(page, anchor)
            if not resolves(*target):
                yield address, "Lost: it has no working redirect."
                if not anchor:
                    break
            elif not anchor or page in pages:
                yield address, f"Redirects to {'#'.join(target).rstrip('#')}"
    kept = Register(now.root / REGISTER_NAME).addresses
    for address in sorted(Register(base.root / REGISTER_NAME).addresses - kept):
        yield address, f"Its line was taken out of {REGISTER_NAME}. Put it back."
