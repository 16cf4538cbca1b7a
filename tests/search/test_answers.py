"""What search answers, on the frozen tariffs."""

from pathlib import Path

import pytest
import yaml

QUERIES = yaml.safe_load(Path(__file__).with_name("queries.yaml").read_text(encoding="utf-8"))
# Each question, and the clauses or fees that answer it according to the digests.
QUESTIONS = {
    "AltaGas security deposit": ["altagas/terms/service-rules/2013-04-01/#s-7.15"],
    "can AltaGas cut off my gas in winter": ["altagas/terms/service-rules/2013-04-01/#s-9.18"],
    "Fortis overbilled refund": [
        "fortisalberta/terms/customer/2024-01-01/#s-11.8.1",
        "fortisalberta/terms/customer/2024-01-01/#s-11.8.2",
    ],
    "EPCOR hard to read meter": ["epcor/terms/policies/2013-04-01/#sch-e"],
    "ENMAX meter test fee": [
        "enmax/terms/customer/2026-01-01/#s-9.9",
        "enmax/fees/service-charges/2026-01-01/#fee-meter-test-self-contained",
    ],
    "ATCO Gas 2011 payment terms": ["atco-gas/terms/access/2011-08-01/#s-7.2"],
}


@pytest.fixture(scope="module")
def search(frozen):
    return frozen


@pytest.mark.parametrize("group", QUERIES)
def test_the_right_result_comes_first(search, group):
    assert {query: next(iter(search.ask(query)), None) for query in QUERIES[group]} == QUERIES[group]


def test_a_question_finds_its_clause_among_the_first_three(search):
    for question, clauses in QUESTIONS.items():
        assert set(clauses) <= set(search.ask(question)[:3]), question


def test_a_code_that_is_not_held_says_so_and_matches_nothing(search):
    for code in ("D999", "D3100", "Rate 10", "rider a-9", "DAS-X", "rider 11", "2013-999", "$98765432.10"):
        assert search.ask(code) == [], code
        assert search.notice == f"The archive holds no “{code}”."
    assert search.ask("ENMAX rate 11") == ["enmax/", "enmax/2026-01-01/"]
    assert search.notice == "The archive holds no “rate 11” for ENMAX."
    assert search.ask("fortis 99")[0] == "fortisalberta/"
    assert search.notice == "The archive holds no “99” for FortisAlberta."


def test_a_word_for_a_kind_lists_that_kind_and_is_not_read_as_a_code(search):
    riders = ("balancing-pool", "local-access-fee", "quarterly-tac", "tac-deferral")
    assert sorted(search.ask("ENMAX riders")) == [f"enmax/riders/{code}/2026-01-01/" for code in riders]


def test_a_year_in_a_gap_says_so_and_offers_the_nearest(search):
    assert search.ask("fortis rate 11 2022") == ["fortisalberta/rates/11/2024-01-01/"]
    assert "no match for 2022" in search.notice
    assert search.ask("fortis rate 11 2015") == ["fortisalberta/rates/11/2013-04-01/"]


def test_everyday_words_find_the_tariffs_own(search):
    assert "enmax/riders/local-access-fee/2026-01-01/" in search.ask("ENMAX franchise fee")[:2]
    assert "altagas/riders/a/2013-04-01/" in search.ask("Apex franchise fee")[:2]


def test_customer_terms_come_first_unless_retailers_are_asked_for(search):
    assert "/customer/" in search.ask("fortis billing error")[0]
    assert "/retailer/" in search.ask("fortis retailer billing error")[0]


def test_a_query_is_relaxed_when_nothing_has_all_its_words(search):
    assert search.ask("fortis irrigation zeppelin")[0] == "fortisalberta/rates/26/2024-01-01/"
    assert "No result has all of your words" in search.notice
