"""Report a name that nothing in the archive has."""

from collections.abc import Collection, Iterable, Iterator

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.records import Origin
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.errors import Problem, suggest

REGISTERS = {"place": "places", "class": "classes", "topic": "topics"}


def unknown_names(
    archive: Archive,
    origin: Origin,
    keys: Keys,
    what: str,
    names: Iterable[str | None],
    known: Collection[str],
) -> Iterator[Problem]:
    for name in names:
        if name and name not in known and not is_unread(archive, name, REGISTERS.get(what)):
            yield origin.problem(f"unknown {what} {name!r}.{suggest(name, known)}", *keys)


def is_unread(archive: Archive, *stems: str | None) -> bool:
    """A broken file has been reported already, and references to it would only repeat that."""
    return any(path.stem in stems for path in archive.unread)
