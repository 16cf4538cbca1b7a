"""Search entries for utilities and their tariffs, and for places."""

from collections.abc import Iterator
from itertools import chain

from tariff_archive.archive import Archive
from tariff_archive.archive.service import services_by_place
from tariff_archive.archive.versions import years_held
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.wording.words import listed


def subject_entries(archive: Archive) -> Iterator[SearchEntry]:
    return chain(_utilities(archive), _places(archive))


def _utilities(archive: Archive) -> Iterator[SearchEntry]:
    tariffs: dict[str, list[SearchEdition]] = {}
    for tariff in archive.tariffs:
        title, held = f"{archive.utilities[tariff.utility].name} tariff", (tariff.effective, tariff.until)
        edition = SearchEdition(tariff.address, title, tariff.info.summary, held[0], held, years_held(tariff))
        edition.phrasings = ("all rates", "price schedules", "rate schedules", "distribution tariff")
        edition.keys = [keys.address(f"{tariff.utility}/")]
        if tariff.utility in tariffs:
            edition.changes = f"{tariff.address}changes/"
        tariffs.setdefault(tariff.utility, []).append(edition)
    for key, utility in archive.utilities.items():
        edition = SearchEdition(f"{key}/", utility.name, utility.summary, tags="service area territory")
        yield SearchEntry("Utility", (key,), [edition])
        if key in tariffs:
            yield SearchEntry("Tariff", (key,), tariffs[key])


def _places(archive: Archive) -> Iterator[SearchEntry]:
    services = services_by_place(archive)
    for slug, place in archive.places.items():
        serving = {service.rate.utility for service in services[slug]} | set(archive.distributors_of(slug))
        riders = [mention.rider for mention in archive.place_mentions.get(slug, [])]
        naming = sorted({rider.utility for rider in riders} | serving)
        names = listed(archive.utilities[key].name for key in naming)
        text = place.note or (f"Named in the tariffs of {names}." if names else "")
        edition = SearchEdition(f"places/{slug}/", place.name, text)
        edition.tags = " ".join([place.kind or "", *place.aliases])
        edition.keys = [keys.name(name) for name in keys.spellings(place)]
        yield SearchEntry("Place", tuple(sorted(serving)), [edition])
