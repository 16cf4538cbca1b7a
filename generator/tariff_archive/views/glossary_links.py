"""The glossary's words that a rate's page uses."""

import re

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.archive.rider_spans import rider_spans
from tariff_archive.model.rate import Rate
from tariff_archive.views.cross_links import Link


class GlossaryLinks:
    def __init__(self, archive: Archive) -> None:
        self._links = {
            spelling.lower(): Link(entry.term, f"glossary/#{key}")
            for key, entry in archive.glossary.items()
            for spelling in (entry.term, *entry.also)
        }
        spellings = "|".join(map(re.escape, sorted(self._links, key=len, reverse=True)))
        self._pattern = re.compile(rf"\b({spellings})s?\b")

    def on(self, rate: Version[Rate]) -> list[Link]:
        sheet = rate.sheet
        said = [sheet.name, sheet.summary, rate.status, *sheet.eligibility]
        said += [standing.rider.title for standing in rider_spans(rate)]
        for item in items_of(rate, ChargeItem):
            said += [item.name, *(str(part.priced_in) for part in item.parts)]
        for pricing in (sheet, *sheet.variants.values()):
            for key, quantity in pricing.quantities.items():
                said += [quantity.title(key), *quantity.greatest_of]
        found = self._pattern.findall(" . ".join(said).lower()) if self._links else []
        return sorted({self._links[word] for word in found}, key=lambda link: link.label.lower())
