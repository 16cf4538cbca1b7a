"""Place pages. The made-up month's delivery is $55 in 2031, before a town's fee."""

import re
from urllib.parse import parse_qs, urlsplit

import pytest

from tariff_archive.archive import load_archive
from tariff_archive.pages import places
from tariff_archive.views.place_names import similar_names

LATER = "prairie/2031-01-01"
SUPPLY = """name: Default Supply
retailer: Prairie Retail
summary: For those with no contract.
source: {part: Supply, lines: 1}
prices:
  energy: {part: energy, price: 10 ¢/kWh}
  daily: {part: administration, price: 0.25 $/day}
"""


@pytest.fixture
def site(data, rendered):
    return lambda: rendered(load_archive(data.root), places)


@pytest.fixture(scope="module")
def frozen(archive, rendered):
    return rendered(archive, places)


def drop_the_table(data):
    for name in ("town-fee.yaml", "town-fee.csv"):
        (data.root / LATER / "riders" / name).unlink()
    listed = "not_held: {riders: {town-fee: {name: Town Fee, group: municipal}}}\n"
    data.write(f"{LATER}/tariff.yaml", data.read(f"{LATER}/tariff.yaml") + listed)


def test_each_place_has_its_own_fee_in_the_bill(site):
    # December has 31 days: $18.60 + $12.40 + $25 is $56, and the fees are 12.5% and 4.25% of it.
    assert "Municipal charges $7.00 Total $63.00" in site().text("places/elm/")
    assert "Municipal charges $2.38 Total $58.38" in site().text("places/lac-vert/")


def test_the_whole_bill_leads_and_opens_in_the_estimator(data, site):
    data.write(f"{LATER}/supply/default.yaml", SUPPLY)
    data.write("archive.yaml", "format: 2\ngst: {price: 5 %, document: 2031-001}\n")
    page = site().html("places/elm/")
    # $63 of delivery, $50 of energy and $7.75 for the retailer, and 5% on top.
    assert page.css_first(".total").text() == "$126.79 in all"
    assert parse_qs(urlsplit(page.css_first(".button").attributes["href"]).query) == {
        "place": ["elm"],
        "utility": ["prairie"],
        "rate": ["r1"],
        "from": ["2031-12-01"],
        "to": ["2031-12-31"],
        "kwh": ["500"],
        "kw": ["4"],
        "supply": ["default"],
        "price.gst": ["5"],
    }


def test_a_fee_that_is_not_held_is_offered_at_its_earlier_figure(data, site):
    drop_the_table(data)
    pages = site()
    said = pages.text("places/elm/")
    assert "$56.00 for delivery alone, without 1 missing charge" in said
    assert "Town Fee, which was 12.5% in 2030. With the earlier figures, it comes to $63.00" in said
    assert "Jan 1 to Dec 31, 2031 Not held Jan 1 to Dec 31, 2030" in said
    assert "does not name" not in said
    assert pages.html("places/elm/").css_first('a[href*="assume=last-known"]')


def test_a_place_that_the_latest_table_drops_gets_no_bill(data, site):
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent\nelm,ELM,15\n")
    said = site().text("places/lac-vert/")
    assert "Its latest tariff held, of 2031, does not name Lac Vért." in said
    assert "$" not in said


def test_a_town_with_its_own_system_gets_no_other_utility_s_total(data, site):
    data.write("places.csv", "slug,name,own_system\nelm,Elm,electricity\nlac-vert,Lac Vert,\n")
    said = site().text("places/elm/")
    assert "Elm runs its own electricity system" in said
    assert "$" not in said


def test_a_place_that_merged_leads_to_what_it_became(data, site):
    data.write("places.csv", "slug,name,became\nelm,Elm,\nlac-vert,Lac Vert,elm\n")
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent\nelm,ELM,25\n")
    pages = site()
    said = pages.text("places/lac-vert/")
    assert "Lac Vert is now part of Elm" in said
    assert "Total $70.00" in said
    assert "does not name" not in said
    assert pages.html("places/elm/").css_first('a[href$="places/lac-vert/"]')


def test_each_fee_has_its_rank_and_its_source(data, site):
    data.write("places.csv", "slug,name\nelm,Elm\nlac-vert,Lac Vert\nash,Ash\noak,Oak\n")
    table = "place,printed,percent\nelm,E,10\nlac-vert,L,2\nash,A,10.0\noak,O,20\n"
    data.write(f"{LATER}/riders/town-fee.csv", table)
    pages = site()
    ranks = [
        pages.html(f"places/{slug}/").css_first(".place-fees small").text()
        for slug in ("oak", "elm", "lac-vert")
    ]
    assert [rank.replace("Prairie Power", "…").partition(". ")[0] for rank in ranks] == [
        "The highest of …’s 4 places",
        "The 2nd highest of …’s 4 places, tied with 1 other",
        "The lowest of …’s 4 places",
    ]
    assert "Source: Decision 2031-001 , Rider T" in pages.text("places/oak/")


def test_a_city_gets_only_its_own_distributor_s_bill(frozen):
    page = frozen.html("places/calgary/")
    assert page.css_first(".lede").text() == "ENMAX delivers electricity here. ATCO Gas delivers gas here."
    assert [heading.id for heading in page.css("h3")] == ["bill-enmax-d100", "bill-atco-gas-south-low-use"]
    assert "Set by the city" in frozen.text("places/calgary/")


def test_places_with_like_names_point_to_each_other(archive):
    similar = similar_names(archive.places)
    assert "leduc-county" in [place.slug for place in similar["leduc"]]
    assert [place.slug for place in similar["taber-md"]] == ["taber"]
    assert similar["airdrie"] == []


def test_a_bill_names_the_source_of_every_price_and_earlier_figure(snapshot_archive, rendered):
    """Calgary's quarterly rider is from a copy of ENMAX's rate book, and its fee from the City's web page."""
    page = rendered(snapshot_archive, places).html("places/calgary/")
    said = " ".join(page.css_first(".sources").text().split())
    assert re.search("The filing itself: Decision 30299.*Second-hand copy: Distribution Tariff Rate", said)
    assert "Not verified: Energy costs" in said
    assert page.css_first(".total").text().endswith(" without 1 missing charge")


def test_the_fees_of_a_utility_that_does_not_serve_a_city_are_folded(frozen):
    page = frozen.html("places/calgary/")
    assert [fold.css_first("th").text() for fold in page.css("details")] == ["Rider A-1 Municipal Assessment"]
    assert frozen.html("places/airdrie/").css("details") == []
