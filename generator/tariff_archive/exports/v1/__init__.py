"""The JSON under data/v1. Its models write the files and give the schemas, and their fields are promised."""

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.exports.files import Files
from tariff_archive.exports.v1 import schemas
from tariff_archive.exports.v1.clauses import TermsJson
from tariff_archive.exports.v1.documents import all_documents, named_as_decisions
from tariff_archive.exports.v1.fees import FeesJson
from tariff_archive.exports.v1.index import IndexJson
from tariff_archive.exports.v1.options import OptionJson
from tariff_archive.exports.v1.places import all_places
from tariff_archive.exports.v1.rates import RateJson
from tariff_archive.exports.v1.riders import RiderJson
from tariff_archive.exports.v1.sheets import SheetJson
from tariff_archive.exports.v1.supply import SupplyJson
from tariff_archive.exports.v1.tariffs import TariffJson
from tariff_archive.exports.v1.urdb import all_urdb

_MODEL_OF_KIND: dict[str, type[RateJson | OptionJson | RiderJson | SupplyJson | FeesJson | TermsJson]] = {
    "rates": RateJson,
    "options": OptionJson,
    "riders": RiderJson,
    "supply": SupplyJson,
    "fees": FeesJson,
    "terms": TermsJson,
}


def files(archive: Archive, base_url: str) -> Files:
    yield f"{DATA_FOLDER}index.json", IndexJson.build(archive, base_url, schemas.ADDRESSES).encoded()
    tariffs = (TariffJson.build(archive, tariff) for tariff in archive.tariffs)
    sheets = (_sheet(archive, version) for version in archive.versions)
    for kind in (tariffs, sheets, all_places(archive)):
        yield from ((content.data, content.encoded()) for content in kind)
    as_decisions = named_as_decisions(archive)
    for source in all_documents(archive):
        for address in dict.fromkeys((source.data, as_decisions.get(source.id, source.data))):
            yield address, source.encoded()
    yield from ((address, record.encoded()) for address, record in all_urdb(archive, base_url))
    yield from schemas.files(base_url)


def _sheet(archive: Archive, version: AnyVersion) -> SheetJson:
    return _MODEL_OF_KIND[version.kind].build(archive, version)
