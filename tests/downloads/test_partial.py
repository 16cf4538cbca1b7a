"""What the downloads say of second-hand sources, and of what is not held."""

from xml.etree import ElementTree

import pytest

from partial_tariff import BOOK_URL, PARTIAL, add_partial_tariff

WIRES = "prairie/rates/wires/2032-01-01"
QUARTERLY = "prairie/riders/quarterly/2032-01-01"


def picked(record, *names):
    return tuple(record[name] for name in names)


@pytest.fixture(scope="module")
def rows(partial):
    return {row["id"]: row for row in partial.rows}


def test_a_sheet_cites_its_document_pages_and_printed_decision(partial, rows):
    source = partial.json(WIRES)["source"]
    assert picked(source, "label", "kind", "tribunal", "pages") == ("Rate Book 2032", "rate-book", "", [2, 3])
    expected = ("Decision 777-D01-2031", "second-hand", BOOK_URL, "2032-11-05")
    provenance = ("approved_in", "closeness", "original_url", "retrieved")
    row = rows[f"{WIRES}/distribution-energy"]
    assert picked(source, *provenance) == picked(row, *provenance) == expected
    assert picked(row, "decision", "document", "cited_pages") == ("", "Rate Book 2032", "pages 2 3")


def test_a_price_printed_elsewhere_cites_that_place_and_its_own_decision(partial, rows):
    earlier, fourth = partial.json(QUARTERLY)["prices"]
    assert earlier["source"] is None
    assert picked(fourth["source"], "label", "approved_in") == ("Fourth Quarter Sheet", "888-D01-2032")
    cited = ("document", "cited_part", "cited_pages", "approved_in")
    assert picked(rows[f"{QUARTERLY}/price-fourth/wires"], *cited) == (
        "Fourth Quarter Sheet",
        "Table 1",
        "page 1",
        "Decision 888-D01-2032",
    )
    assert rows["prairie/rates/shop/2032-01-01/distribution-energy"]["cited_part"] == "Schedule W2"
    assert [sheet["code"] for sheet in partial.json("documents/rider-sheet")["schedules"]] == ["quarterly"]


def test_a_waiver_stays_with_its_figure(partial, rows):
    assert [charge["parts"][0]["waiver"] for charge in partial.json(WIRES)["charges"]] == [
        "The row is garbled.",
        None,
    ]
    assert [key for key, row in rows.items() if row["waiver"]] == [f"{WIRES}/distribution-service"]


def test_a_document_names_its_copier_with_the_notice(partial):
    book = partial.json("documents/book")
    assert picked(book, "number", "pages_held") == ("", [2, 3, 4, 5])
    assert book["copied_by"]["notice"] == "Copied with thanks."


def test_every_id_in_a_decision_field_still_leads_to_a_file(partial):
    index = partial.json("index")
    listed = {source["id"] for source in index["decisions"]}
    named = {tariff["decision"] for tariff in index["tariffs"]}
    assert "book" in named
    assert named <= listed
    assert all(partial.json(f"decisions/{key}")["id"] == key for key in listed)


def test_what_is_not_held_is_listed_with_the_latest_version_that_is(partial):
    tariff = partial.json(PARTIAL)
    assert tariff["partial"]
    assert {sheet["code"]: sheet["latest_held"] for sheet in tariff["not_held"]} == {
        "r1": "prairie/rates/r1/2031-01-01/",
        "r7": None,
        "town-fee": "prairie/riders/town-fee/2031-01-01/",
        "storm": None,
        "own-meter": "prairie/options/own-meter/2030-01-01/",
    }
    assert [sheet["code"] for sheet in partial.json(WIRES)["not_held"]] == ["town-fee", "storm", "own-meter"]
    shop = partial.json("prairie/rates/shop/2032-01-01")
    assert picked(shop, "partial", "tables_not_held") == ("Its ratchet is cut off.", ["Loss multipliers"])


def test_a_rates_rows_show_each_price_that_is_not_held(rows):
    missing = [row for row in rows.values() if row["missing_reason"] == "not-held"]
    assert {picked(row, "state", "value") for row in missing} == {("missing", "")}
    assert {picked(row, "code", "rate") for row in missing} == {
        *((code, "wires") for code in ("quarterly", "storm", "town-fee", "own-meter")),
        *((code, code) for code in ("r1", "r7", "shop")),
    }
    assert picked(rows["prairie/riders/pool/2032-01-01/price-greenhouses/r7"], "value", "class") == (
        "0.0013",
        "",
    )


def test_an_earlier_figure_is_held_for_no_days(partial, rows):
    [row] = [row for row in rows.values() if row["type"] == "earlier-figure"]
    assert picked(row, "value", "effective", "held_from", "closeness") == (
        "7.5",
        "2031-06-01",
        "",
        "unverified",
    )
    assert (
        partial.json(PARTIAL)["earlier_figures"][0]["source"]["original_url"] == "https://elm.example/costs"
    )


def test_rates_billed_together_name_each_other(partial, rows):
    assert partial.json(WIRES)["billed_with"]["code"] == "grid"
    assert rows["prairie/rates/grid/2032-01-01/transmission-energy"]["billed_with"] == "wires"


def test_supply_is_kept_apart_from_delivery(partial, rows):
    [link] = partial.json(WIRES)["supply"]
    prices = partial.json(link["page"][:-1])["prices"]
    assert {price["part"]: price["price"]["value"] for price in prices} == {
        "energy": "0.1234",
        "administration": "0.31",
    }
    assert "supply" not in {sheet["kind"] for sheet in partial.json("index")["schedules"]}
    row = rows[f"{link['page']}price-energy/wires"]
    assert picked(row, "type", "group", "supply_part") == ("supply-price", "supply", "energy")


@pytest.mark.parametrize("code", ["wires", "grid"])
def test_a_urdb_file_prices_both_rates_and_their_shared_rider_once(partial, code):
    record = partial.json(f"urdb/prairie/{code}/2032-01-01")
    assert record["energyratestructure"] == [[{"rate": 0.065, "adj": 0.001, "unit": "kWh"}]]
    assert record["fixedchargefirstmeter"] == 0.6
    assert {source["part"] for source in record["sources"]} == {"Schedule W2", "Schedule G2", "Rider P"}
    assert all(words in record["source"] for words in ("second-hand", BOOK_URL, "page 4"))
    missing = {omitted["name"] for omitted in record["left_out"] if omitted["missing"]}
    assert missing >= {"Quarterly Rider", "Rider S Storm Recovery"}


def test_urdb_refuses_a_rate_whose_own_rules_or_prices_are_not_held(data, export):
    add_partial_tariff(data).edit(f"{PARTIAL}/rates/grid.yaml", "price: 4.00 ¢/kWh", "missing: not-held")
    listed = [
        record
        for record in export().json("index")["urdb"]
        if record["page"].startswith("prairie/") and record["version"] == "2032-01-01"
    ]
    assert {record["code"]: record["data"] for record in listed} == dict.fromkeys(("wires", "grid", "shop"))
    reasons = {record["code"]: record["why_not"] for record in listed}
    assert "ratchet is cut off" in reasons["shop"]
    assert "Grid Charge" in reasons["wires"]


def test_the_feed_says_what_is_lacking_and_how_close_the_source_is(partial):
    atom = {"": "http://www.w3.org/2005/Atom"}
    summaries = {
        entry.find("link", atom).get("href"): entry.findtext("summary", namespaces=atom)
        for entry in ElementTree.fromstring(partial.files["feed.xml"]).findall("entry", atom)
    }
    assert "Not held: 2 rates, 2 riders and 1 option." in summaries[f"{PARTIAL}/"]
    assert f"second-hand text copy of {BOOK_URL}" in summaries[f"{PARTIAL}/"]
    assert "Supply, page 5" in summaries["prairie/supply/default/2032-01-01/"]
    assert "Not held" not in summaries["prairie/2030-01-01/"]
