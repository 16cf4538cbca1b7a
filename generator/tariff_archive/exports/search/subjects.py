"""Search entries for utilities and their tariffs, places, topics, glossary terms and the site's tools."""

from collections.abc import Iterator
from itertools import chain

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.versions import Tariff, years_held
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.exports.search.tools import TOOLS
from tariff_archive.wording.words import listed


def subject_entries(archive: Archive) -> Iterator[SearchEntry]:
    return chain(_utilities(archive), _places(archive), _guides(archive), _tools())


def _utilities(archive: Archive) -> Iterator[SearchEntry]:
    tariffs: dict[str, list[SearchEdition]] = {}
    for tariff in archive.tariffs:
        title, held = f"{archive.utilities[tariff.utility].name} tariff", (tariff.effective, tariff.until)
        edition = SearchEdition(tariff.address, title, tariff.info.summary, held[0], held, years_held(tariff))
        edition.tags, edition.keys = "all rates prices", [keys.address(f"{tariff.utility}/")]
        tariffs.setdefault(tariff.utility, []).append(edition)
    for key, utility in archive.utilities.items():
        edition = SearchEdition(f"{key}/", utility.name, utility.summary, tags=" ".join(utility.aliases))
        yield SearchEntry("Utility", (key,), [edition])
        if key in tariffs:
            yield SearchEntry("Tariff", (key,), tariffs[key])


def _places(archive: Archive) -> Iterator[SearchEntry]:
    for slug, place in archive.places.items():
        riders = [mention.rider for mention in archive.place_mentions.get(slug, [])]
        home = set(archive.distributors_of(slug))
        utilities = tuple(sorted({rider.utility for rider in riders} | home))
        held: list[AnyVersion | Tariff] = [
            *riders,
            *(tariff for key in home for tariff in archive.tariffs_of(key)),
        ]
        years = sorted({year for source in held for year in years_held(source)})
        names = listed(archive.utilities[key].name for key in utilities)
        text = place.note or (f"Named in the tariffs of {names}." if names else "")
        kinds_of_charge = sorted({rider.title for rider in riders})
        edition = SearchEdition(f"places/{slug}/", place.name, text, years=years)
        edition.tags = " ".join([place.kind or "", *kinds_of_charge])
        commodities = (archive.utilities[key].commodity for key in utilities)
        edition.hints = " ".join(
            ["rates prices delivery charge utility residential bill", *commodities, *place.aliases]
        )
        edition.keys = keys.place_names(place)
        yield SearchEntry("Place", utilities, [edition])


def _guides(archive: Archive) -> Iterator[SearchEntry]:
    for key, topic in archive.topics.items():
        edition = SearchEdition(f"topics/{key}/", topic.name, topic.summary, tags=" ".join(topic.also))
        edition.keys = [keys.name(name) for name in (topic.name, key, *topic.also)]
        yield SearchEntry("Topic", (), [edition])
    for key, word in archive.glossary.items():
        edition = SearchEdition(f"glossary/#{key}", word.term, word.meaning, tags=" ".join(word.also))
        edition.keys = [keys.name(name) for name in (word.term, *word.also)]
        yield SearchEntry("Glossary", (), [edition])


def _tools() -> Iterator[SearchEntry]:
    for tool in TOOLS:
        edition = SearchEdition(tool.address, tool.title, tool.text, tags=" ".join(tool.names))
        edition.keys = [keys.name(name) for name in (tool.title, *tool.names)]
        edition.keys += [f"tool:{word}" for word in tool.words]
        yield SearchEntry("Guide", (), [edition])
