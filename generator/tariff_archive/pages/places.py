"""A page for each place: who serves it, a household's bills, and its fees through time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive.addresses import data_address
from tariff_archive.views.cross_links import Link
from tariff_archive.views.place_names import kind_in_words, plain_name
from tariff_archive.views.place_view import Gazetteer, PlaceView
from tariff_archive.views.site import Page, Site


@dataclass(frozen=True)
class IndexRow:
    link: Link
    kind: str
    distributors: str
    aliases: str
    """Other spellings that the filter should match, parted by |."""


def pages(site: Site) -> Iterator[Page]:
    known, letters = Gazetteer(site.archive), defaultdict(list)
    for place in sorted(site.archive.places.values(), key=lambda place: (plain_name(place), place.slug)):
        view = known.view(place)
        letters[plain_name(place)[0].upper()].append(_index_row(view))
        yield Page(
            address=f"places/{place.slug}/",
            template="place.md.j2",
            title=f"{place.name}: power and gas bills, delivery charges and franchise fees",
            description=f"A household’s bills in {place.name}, and its fees through time. {view.lede}",
            kind="Place",
            searchable=False,
            values={"place": place, "view": view},
            crumbs=[Link("Places", "places/")],
            data=data_address(f"places/{place.slug}/"),
            styles=["charts.css"],
        )
    anchors = {
        letter: f"letter-{letter.lower() if letter.isalnum() else n}" for n, letter in enumerate(letters, 1)
    }
    yield Page(
        address="places/",
        template="places.md.j2",
        title="Places named in Alberta’s utility tariffs",
        description="Find a city, town or county, with its franchise fees and a household’s bill.",
        kind="Index",
        values={"letters": letters, "anchors": anchors},
        styles=["charts.css"],
        scripts=["table-filter.js"],
        searchable=False,
    )


def _index_row(view: PlaceView) -> IndexRow:
    place, kind = view.place, kind_in_words(view.place)
    if view.became:
        kind = f"Now part of {view.became.label}"
    own = [f"Its own {place.own_system} system"] if place.own_system else []
    return IndexRow(
        Link(place.name, f"places/{place.slug}/"),
        "" if kind.lower() in place.name.lower() else kind,
        ", ".join([*own, *view.distributors]),
        "|".join(alias for alias in place.aliases if place.name.lower() not in alias.lower()),
    )
