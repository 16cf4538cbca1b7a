"""Search on a partial tariff, its documents and supply prices, and a utility that is named for its city."""

import pytest

from made_up import MadeUp
from partial_tariff import add_partial_tariff


@pytest.fixture(scope="module")
def search(searcher_of, tmp_path_factory):
    return searcher_of(add_partial_tariff(MadeUp(tmp_path_factory.mktemp("partial"))).load())


@pytest.mark.parametrize("query", ["R1", "prairie r1 2032", "prairie home service"])
def test_a_rate_that_is_not_held_offers_the_latest_that_is_with_its_year(search, query):
    assert search.ask(query)[0] == "prairie/rates/r1/2031-01-01/"
    assert search.results[0]["notHeld"] == "Not held for 2032. The latest version held is for 2031."


def test_a_version_that_was_asked_for_needs_no_warning(search):
    assert search.ask("R1 2030") == ["prairie/rates/r1/2030-01-01/"]
    assert "notHeld" not in search.results[0]


@pytest.mark.parametrize(
    ("query", "page"),
    [("R7", "prairie/rates/r7/"), ("greenhouse", "prairie/rates/r7/"), ("rider s", "prairie/riders/storm/")],
)
def test_a_sheet_that_was_never_held_is_found_and_says_so(search, query, page):
    assert search.ask(query)[0] == page
    assert search.results[0]["notHeld"].startswith("Not held. It is in the tariff for 2032")


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("Rate Book 2032", "documents/book/"),
        ("777-D01-2031", "documents/book/"),
        ("decision 888-D01-2032", "documents/rider-sheet/"),
        ("12.34 cents", "prairie/supply/default/2032-01-01/#price-energy"),
        ("rate of last resort", "prairie/supply/default/2032-01-01/"),
        ("prairie retail administration", "prairie/supply/default/2032-01-01/"),
        ("0.13¢", "prairie/riders/pool/2032-01-01/#price-greenhouses"),
        ("Red Elm", "places/red-elm/"),
        ("red elm power bill 2032", "places/red-elm/"),
        ("Red Elm County", "places/red-elm-county/"),
        ("red creek", "places/red-creek/"),
        ("City of Red Elm", "red-elm/"),
        ("rate 1.1", "red-elm/rates/1.1/2032-01-01/"),
        ("red elm 1.1", "red-elm/rates/1.1/2032-01-01/"),
        ("rate 1000", "red-elm/rates/1000/2032-01-01/"),
        ("rate 9", "red-elm/rates/9/2032-01-01/"),
        ("red elm mills", "red-elm/rates/1000/2032-01-01/"),
    ],
)
def test_the_right_result_comes_first(search, query, first):
    assert search.ask(query)[0] == first


def test_a_point_is_part_of_a_code(search):
    assert search.ask("rate 11") == ["red-elm/rates/11/2032-01-01/"]
    assert search.ask("rate 1.2") == []


@pytest.mark.parametrize("words", ["red elm county", "city", "red"])
def test_words_that_only_resemble_a_citys_utility_do_not_limit_a_search_to_it(search, words):
    assert "prairie/riders/pool/2032-01-01/" in search.ask(f"{words} pool rider")
