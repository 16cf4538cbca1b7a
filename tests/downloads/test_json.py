"""The JSON files and their schemas."""

import json
import re
from html import unescape
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

RATE = "enmax/rates/d300/2026-01-01"
SCHEMA_OF_FOLDER = {
    "decisions": "decision",
    "documents": "decision",
    "places": "place",
    "urdb": "urdb",
    "index.json": "index",
}
SCHEMA_OF_KIND = {
    "rates": "rate",
    "options": "option",
    "riders": "rider",
    "supply": "supply",
    "fees": "fees",
    "terms": "terms",
}
# As first published. They are never edited.
FIRST_SCHEMAS = dict(
    map(json.loads, Path(__file__).with_name("first-schemas.jsonl").read_text("utf-8").splitlines())
)


def documents(downloads):
    for address, content in downloads.files.items():
        if address.endswith(".json") and "/schemas/" not in address:
            parts = address.split("/")[2:]
            yield address, SCHEMA_OF_FOLDER.get(parts[0]) or SCHEMA_OF_KIND.get(parts[1], "tariff"), content


def restated(schema, change):
    if isinstance(schema, list):
        return [restated(part, change) for part in schema]
    if not isinstance(schema, dict):
        return schema
    return change({key: restated(value, change) for key, value in schema.items()})


def closed(schema):
    """Refusing any field that it does not describe."""
    return schema | {"additionalProperties": False} if "required" in schema else schema


def with_new_values(schema):
    """A list of values may grow."""
    return (
        schema | {"enum": [*schema["enum"], "not-held", "supply", "rate-book", "rider-sheet", "web-page"]}
        if "enum" in schema
        else schema
    )


def faults(downloads, schemas):
    validators = {name: Draft202012Validator(schema) for name, schema in schemas.items()}
    return [
        f"{address} at {error.json_path}: {error.message[:200]}"
        for address, name, content in documents(downloads)
        if name in validators
        for error in validators[name].iter_errors(json.loads(content))
    ]


def own_schemas(downloads):
    return {
        listed["id"]: restated(json.loads(downloads.files[listed["data"]]), closed)
        for listed in downloads.json("index")["schemas"]
    }


def values(node, key=None):
    if isinstance(node, dict | list):
        for name, child in node.items() if isinstance(node, dict) else ((key, item) for item in node):
            yield from values(child, name)
    else:
        yield key, node


def test_every_file_fits_its_schema_and_has_no_undescribed_field(live_downloads, partial):
    schemas = own_schemas(partial)
    for schema in schemas.values():
        Draft202012Validator.check_schema(schema)
    assert {name for _, name, _ in documents(partial)} == schemas.keys()
    assert faults(partial, schemas) == faults(live_downloads, schemas) == []


def test_files_still_fit_the_schemas_that_were_first_published(partial):
    assert (
        faults(partial, {name: restated(schema, with_new_values) for name, schema in FIRST_SCHEMAS.items()})
        == []
    )


def test_a_later_rider_filing_fits_too(export, later_rider):
    downloads = export()
    assert faults(downloads, own_schemas(downloads)) == []
    assert downloads.json(later_rider[:-1])["amends"] == "prairie/riders/quarterly/2030-01-01/"


@pytest.mark.parametrize(
    "damage",
    [
        {"value": 9.644493},
        {"value": "9,644"},
        {"value": None},
        {"unit": "¢/day"},
        {"state": "missing"},
        {"state": "missing", "missing_reason": "blank", "printed_figure": None, "value": "0"},
    ],
)
def test_the_schema_refuses_a_bad_price(downloads, damage):
    rate = downloads.json(RATE)
    rate["charges"][0]["parts"][0]["price"] |= damage
    assert not Draft202012Validator(downloads.json("schemas/rate")).is_valid(rate)


def test_the_schema_needs_every_field_and_allows_new_ones(downloads):
    validator, rate = Draft202012Validator(downloads.json("schemas/rate")), downloads.json(RATE)
    assert validator.is_valid(rate | {"added_later": 1})
    assert not any(validator.is_valid({key: rate[key] for key in rate if key != lost}) for lost in rate)


def test_the_index_leads_to_every_file(live_downloads):
    downloads = live_downloads
    listed = {value for key, value in values(downloads.json("index")) if key in ("data", "prices_csv")}
    assert listed - {None} == set(downloads.files) - {"data/v1/index.json", "feed.xml"}


def test_a_rate_has_the_filings_prices_and_rules(downloads):
    rate = downloads.json(RATE)
    parts = {charge["id"]: charge["parts"][0] for charge in rate["charges"]}
    assert parts["distribution-service"]["price"]["value"] == "9.644493"
    facilities = parts["distribution-facilities"]
    assert (facilities["price"]["value"], facilities["price"]["unit"]) == ("0.065473", "$/kVA/day")
    assert facilities["times"] == rate["quantities"][0]["id"]
    assert (rate["held_from"], rate["held_until"]) == ("2026-01-01", "2026-12-31")
    assert rate["source"]["label"] == "Decision 30299-D01-2025"


def test_a_place_has_its_fee_through_time(downloads):
    rows = downloads.json("places/airdrie")["rows"]
    fees = {row["rider"]["tariff"]: row["price"] for row in rows if row["rider"]["code"] == "franchise-fee"}
    assert {
        day: (float(price["value"]), price["unit"]) for day, price in fees.items() if day <= "2024-01-01"
    } == {
        "2013-04-01": (10, "%"),
        "2024-01-01": (20, "%"),
    }


def test_an_unchanged_clause_carries_the_earlier_summary(archive, downloads):
    repeated = [
        (version, anchor, clause.same_as)
        for version in archive.versions
        if version.kind == "terms"
        for anchor, clause in version.sheet.clauses.items()
        if clause.same_as and archive.earlier(version).sheet.clauses[clause.same_as].summary
    ]
    version, anchor, was = repeated[-1]
    earlier = archive.earlier(version)
    clause = next(
        clause for clause in downloads.json(version.address[:-1])["clauses"] if clause["anchor"] == anchor
    )
    assert clause["summary"] == earlier.sheet.clauses[was].summary
    assert (clause["since_earlier"], clause["earlier"]) == ("same", [f"{earlier.address}#{was}"])


def test_no_file_has_line_numbers_or_a_price_as_a_json_number(partial, downloads):
    found = {
        key
        for _, name, content in (*documents(downloads), *documents(partial))
        if name != "urdb"
        for key, value in values(json.loads(content))
        if type(value) in (int, float) or key in ("line", "lines")
    }
    assert found == {"weekdays", "demand_minutes", "pages", "pages_held"}


def test_every_address_in_the_files_is_on_the_site(live_downloads, live_site_dir, site_base_url):
    downloads, site_dir = live_downloads, live_site_dir
    addresses = {row["url"].removeprefix(site_base_url) for row in downloads.rows}
    for _, _, content in documents(downloads):
        document = json.loads(content)
        for key, value in values(document):
            if key in ("page", "related", "earlier", "later", "latest_held") and value:
                addresses.add(value)
            elif key == "anchor" and value and "version" in document:
                addresses.add(f"{document['page']}#{value}")
    held = set()
    for page in {address.partition("#")[0] for address in addresses}:
        html = (site_dir / page / "index.html").read_text(encoding="utf-8")
        held |= {page, *(f"{page}#{unescape(anchor)}" for anchor in re.findall(r' id="([^"]+)"', html))}
    assert len(addresses) > 5000
    assert addresses - held == set()
