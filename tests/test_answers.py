"""A topic's page opens with its questions, answered for each utility."""

import pytest

from made_up import TARIFF
from tariff_archive.archive.answers import latest_answer
from tariff_archive.pages import render_pages

ANSWERS = f"{TARIFF}/answers.yaml"
PHONE = {"width": 375, "height": 667}


@pytest.fixture
def asked(data):
    archive = data.load()
    topic, clause = next(iter(archive.topics)), next(iter(archive.tariffs[0].terms["customer"].sheet.clauses))
    questions = "  questions: {how: {ask: How much}, when: {ask: When}}\n"
    data.edit("topics.yaml", "  summary:", f"{questions}  summary:")
    data.write(
        ANSWERS, f"how: {{text: Very *little*, refs: [terms/customer#{clause}]}}\nwhen: {{silent: true}}\n"
    )
    return data, topic, clause


def test_an_answer_shows_its_year_and_clause_and_silence_is_said(asked):
    data, topic, clause = asked
    page = dict(render_pages(data.load()))[f"topics/{topic}/index.md"]
    assert page.index("## How much") < page.index("## When") < page.index("## The clauses")
    assert "Electricity, 2030</small> | Very &#42;little&#42;" in page
    assert f"prairie/terms/customer/2030-01-01/#{clause})" in page[: page.index("## When")]
    assert "The terms do not say." in page


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ("why: {silent: true}", "unknown question 'why'"),
        ("how: {text: A lot}", "text goes with refs"),
        ("how: {text: A lot, refs: [terms/customer#s-99]}", "is not a clause or a fee"),
        ("how: {text: A lot, refs: [rates/r1]}", "is not a clause or a fee"),
    ],
)
def test_an_answer_must_rest_on_a_clause_or_a_fee(asked, answer, cause):
    data = asked[0]
    data.write(ANSWERS, answer)
    assert data.problems()[0].startswith(f"{ANSWERS}:1: ")
    assert cause in data.problems()[0]


def test_every_question_is_answered_for_every_utility_whose_terms_are_held(live_archive):
    with_terms = [key for key in live_archive.utilities if live_archive.latest_sheets(key, "terms")]
    assert all(2 <= len(topic.questions) <= 4 for topic in live_archive.topics.values())
    assert not [
        (utility, question)
        for topic in live_archive.topics.values()
        for question in topic.questions
        for utility in with_terms
        if topic.concerns(live_archive.utilities[utility])
        and not latest_answer(live_archive, utility, question)
    ]


def test_a_clause_of_a_form_names_the_form(archive):
    page = dict(render_pages(archive))["topics/deposits/index.md"]
    assert ", in the Custom Service Letter Agreement](" in page


def test_a_phone_shows_each_winter_rule_in_its_first_two_screens(new_page, live_site_url, axe):
    page = new_page(viewport=PHONE)
    page.goto(f"{live_site_url}topics/disconnection/")
    rules = page.locator("#q-winter + .answers tbody tr", has_text="April 1")
    assert rules.count() >= 6
    last = rules.last.bounding_box()
    assert last["y"] + last["height"] <= 2 * PHONE["height"]
    assert axe(page) == []


def test_a_defined_term_has_its_own_anchor_and_stays_text(asked):
    data, _, clause = asked
    file = f"{TARIFF}/terms/customer.definitions.csv"
    data.write(file, f"clause,key,term,meaning\n{clause},site,Site,A <b>place</b>.\n")
    page = dict(render_pages(data.load()))["prairie/terms/customer/2030-01-01/index.md"]
    assert "**Site** A &#60;b&#62;place&#60;/b&#62;.\n{: #def-site " in page
    data.write(file, f"clause,key,term,meaning\n{clause},site,Site,A place.\ns-99,site,Lot,A place.\n")
    assert data.problems() == [
        f"{file}:3: the key site is already on line 2",
        f"{file}:3: unknown clause 's-99'",
    ]


def test_a_fact_from_a_web_page_says_that_it_is_not_verified(snapshot_archive):
    [(_, page)] = render_pages(snapshot_archive, only={"topics/solar/"})
    [fact] = [line for line in page.splitlines() if "under 150 kW" in line and "Source:" in line]
    assert fact.endswith("(not verified)</small>")
