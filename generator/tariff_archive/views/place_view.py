"""What a place's page says: who serves it, a household's bills there, and each utility's fees."""

from collections import defaultdict
from dataclasses import dataclass

from tariff_archive.archive import Archive
from tariff_archive.archive.service import Service, services_by_place
from tariff_archive.model.catalogue import Commodity, Place
from tariff_archive.views.cross_links import Link, place_link
from tariff_archive.views.household import USE_INPUTS, HouseholdBill, Households
from tariff_archive.views.place_fees import PlaceFee, PlaceFees, not_held_fee
from tariff_archive.views.place_names import kind_in_words, similar_names
from tariff_archive.views.timeline import LISTED
from tariff_archive.wording.sources import CLOSENESS_NAMES
from tariff_archive.wording.words import listed, sentences

_COMMODITY_NAMES: dict[Commodity, str] = {"electricity": "Electricity", "gas": "Natural gas"}


@dataclass(frozen=True)
class PlaceBill:
    heading: str
    anchor: str
    bill: HouseholdBill
    doubt: str
    query: dict[str, str]


@dataclass(frozen=True)
class FeeHistory:
    name: str
    fees: list[PlaceFee]
    more: Link | None


@dataclass(frozen=True)
class UtilityFees:
    key: str
    utility: Link
    remark: str
    riders: list[FeeHistory]
    is_aside: bool
    """Another utility delivers this commodity here."""


@dataclass(frozen=True)
class PlaceView:
    place: Place
    eyebrow: str
    lede: str
    source: Link | None
    """The document that says who serves it."""
    became: Link | None
    formerly: list[Link]
    similar: list[Link]
    distributors: list[str]
    bills: list[PlaceBill]
    fees: list[UtilityFees]
    spellings: list[str]


class Gazetteer:
    """What is known of every place, gathered once."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._services, self._households = services_by_place(archive), Households(archive)
        self._fees, self._similar = PlaceFees(archive), similar_names(archive.places)
        self._formerly = defaultdict(list)
        for place in archive.places.values():
            self._formerly[place.became].append(place.slug)

    def view(self, place: Place) -> PlaceView:
        archive, services = self._archive, self._services[place.slug]
        printed = {mention.row.printed for mention in archive.place_mentions.get(place.slug, ())}
        return PlaceView(
            place,
            " · ".join(filter(None, ("Place", kind_in_words(place)))),
            sentences(*(self._who_delivers(place, commodity) for commodity in USE_INPUTS)),
            self._source(place),
            place_link(archive, place.became) if place.became else None,
            [place_link(archive, slug) for slug in self._formerly[place.slug]],
            [place_link(archive, other.slug) for other in self._similar[place.slug]],
            list(dict.fromkeys(self._name(service) for service in services)),
            self._bills(place, services),
            self._utility_fees(place, services),
            [f"“{name}”" for name in sorted(printed - {place.name})],
        )

    def _source(self, place: Place) -> Link | None:
        if not place.source:
            return None
        document = self._archive.documents[place.source]
        label = ", ".join(filter(None, (document.issuer, document.label)))
        closeness = CLOSENESS_NAMES[document.closeness].lower()
        return Link(f"{label} ({closeness})", self._archive.document_address(place.source))

    def _name(self, service: Service) -> str:
        """A city's own utility may have the city's name."""
        utility = self._archive.utilities[service.rate.utility]
        is_namesake = any(utility.name == self._archive.places[slug].name for slug in utility.home)
        return (is_namesake and utility.legal_name) or utility.name

    def _who_delivers(self, place: Place, commodity: Commodity) -> str:
        if place.own_system == commodity:
            return f"{place.name} runs its own {commodity} system, whose rates the archive does not hold."
        services = [service for service in self._services[place.slug] if service.commodity == commodity]
        names = list(dict.fromkeys(map(self._name, services)))
        if len(names) > 1:
            return f"{listed(names, 'or')} may deliver your {commodity}: your bill says which."
        if names:
            verb = "may deliver" if services[0].evidence == "property" else "delivers"
            return f"{names[0]} {verb} {commodity} here."
        is_covered = any(utility.commodity == commodity for utility in self._archive.utilities.values())
        return f"The archive does not show who delivers {commodity} here." if is_covered else ""

    def _bills(self, place: Place, services: list[Service]) -> list[PlaceBill]:
        found = []
        for service in services:
            if not (bill := self._households.bill(service)):
                continue
            is_alone = sum(other.commodity == service.commodity for other in services) == 1
            heading = _COMMODITY_NAMES[service.commodity]
            doubt = (
                f"Check that your bill names {self._name(service)}. The last list held of its franchise fees "
                f"does not name {place.name}, and some towns and co-ops run their own systems."
            )
            found.append(
                PlaceBill(
                    heading if is_alone else f"{heading}, {self._name(service)}",
                    f"bill-{service.rate.utility}-{service.rate.code}",
                    bill,
                    doubt if service.evidence == "property" else "",
                    {"place": service.place, **bill.query},
                )
            )
        return found

    def _utility_fees(self, place: Place, services: list[Service]) -> list[UtilityFees]:
        by_utility: dict[str, list[PlaceFee]] = {service.rate.utility: [] for service in services}
        for fee in self._fees.of(place.slug):
            by_utility.setdefault(fee.utility, []).append(fee)
        return [self._of_utility(place, key, fees, services) for key, fees in by_utility.items() if fees]

    def _of_utility(
        self, place: Place, key: str, fees: list[PlaceFee], services: list[Service]
    ) -> UtilityFees:
        utility, latest = self._archive.utilities[key], self._archive.latest_with_rates.get(key)
        by_rider = defaultdict(list)
        for fee in fees:
            by_rider[fee.rider, fee.name if ": " in fee.name else ""].append(fee)
        riders, is_current = [], False
        for (code, _), own in by_rider.items():
            name, is_listed = own[0].name, latest and own[0].start >= latest.effective
            sheet = latest.riders.get(code) if latest else None
            is_unheld = latest and (
                code in latest.not_held("riders") or (sheet and sheet.sheet.tables_not_held)
            )
            if latest and is_unheld and not (is_listed or place.became):
                own = [not_held_fee(latest, code, name), *own]
            is_current |= bool(is_listed or is_unheld or (latest and latest.lacks("riders", code)))
            starts = list(dict.fromkeys(fee.start for fee in own))
            more = (
                Link("Earlier versions of this rider", f"{key}/riders/{code}/")
                if len(starts) > LISTED
                else None
            )
            riders.append(FeeHistory(name, [fee for fee in own if not more or fee.start in starts[:3]], more))
        serves_it = any(service.rate.utility == key for service in services)
        is_served = place.own_system == utility.commodity or any(
            service.commodity == utility.commodity for service in services
        )
        remark = ""
        if latest and not (is_current or place.became):
            remark = (
                f"Its latest tariff held, of {latest.effective.year}, does not name {place.name.rstrip('.')}."
            )
        elif not serves_it:
            remark = "It is not the distributor, so these apply only to any sites that it does serve."
        return UtilityFees(key, Link(utility.name, f"{key}/"), remark, riders, is_served and not serves_it)
