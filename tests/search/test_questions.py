"""Plain questions: whom they are about, what they want, and the answer that the result shows."""

import pytest


@pytest.fixture(scope="module")
def snapshot(searcher_of, snapshot_archive):
    return searcher_of(snapshot_archive)


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("enmax vs epcor", "compare/residential/"),
        ("cheapest electricity delivery", "compare/residential/"),
        ("cheapest gas delivery", "compare/gas-residential/"),
        ("compare farm rates", "compare/farm/"),
        ("kw vs kva", "glossary/#kva"),
        ("my bill is $300 why so high", "estimator/"),
        ("1,200 kWh in Airdrie", "estimator/?place=airdrie&kwh=1200"),
        ("7200 kwh a year", "estimator/"),
        ("what is the transmission charge on my bill", "glossary/#transmission"),
        ("how were ENMAX 2026 rates set", "decisions/30299-d01-2025/"),
        ("fortis terms changes 2013 to 2024", "fortisalberta/terms/customer/changes/2024-01-01/"),
        ("what changed at epcor since 2001", "epcor/2013-04-01/changes/"),
        ("atco electric residential", "atco-electric/rates/d11/2013-04-01/"),
        ("onpeak", "glossary/#on-peak"),
        ("microgeneration", "glossary/#micro-generation"),
        ("enmx residential", "enmax/rates/d100/2026-01-01/"),
        ("Saint Albert", "places/st-albert/"),
        ("calgary gas delivery home", "atco-gas/rates/south-low-use/2013-04-01/"),
        ("edmonton gas delivery home", "atco-gas/rates/north-low-use/2013-04-01/"),
    ],
)
def test_a_question_goes_to_the_kind_of_page_that_it_wants(frozen, query, first):
    assert frozen.ask(query)[0] == first


@pytest.mark.parametrize(
    "query",
    [
        "no heat in winter",
        "what is the rule on deposits",
        "AUC Rule 021",
        "enmax charged me $61 to reconnect",
        "fortis section 99.9 deposits",
        "D999 reconnection",
        "can I schedule a meter test",
    ],
)
def test_one_token_never_ends_a_search(frozen, query):
    assert len(frozen.ask(query)) > 2


@pytest.mark.parametrize("query", ["$0.77", "77 cents a day enmax", "D100 $0.7695", "$0.769464"])
def test_a_rounded_price_offers_the_nearest_and_says_so(frozen, query):
    assert frozen.ask(query)[0] == "enmax/rates/d100/2026-01-01/#distribution-service"
    assert frozen.results[0]["title"].endswith("$0.769463/day")
    assert frozen.notice.endswith("These are the nearest prices.")


@pytest.mark.parametrize("whose", ["calgary", "edmonton", "enmax"])
def test_a_question_about_gas_gets_no_electricity_clause(frozen, whose):
    found = frozen.ask(f"{whose} gas cut off in winter")
    assert {address.split("/")[0] for address in found} - {"topics", "glossary", "places"} == {"atco-gas"}


def test_a_temperature_is_neither_a_code_nor_a_price(frozen):
    assert frozen.ask("can they cut me off at -30")
    assert not {"Rate", "Rider"} & {result["kind"] for result in frozen.results[:3]}


def test_old_terms_lead_only_when_their_year_is_asked_for(frozen):
    for words in ("epcor winter disconnection", "epcor deposit"):
        assert "/2013-04-01/" in next(found for found in frozen.ask(words) if found.startswith("epcor/"))
        assert "/2001-01-01/" in frozen.ask(f"{words} 2001")[0]


def test_a_clause_of_a_form_names_the_form(frozen, archive):
    version, anchor, form = next(
        (version, anchor, form.heading)
        for version in archive.versions
        if version.kind == "terms" and version.utility == "atco-gas"
        for schedule, form in version.sheet.clauses.items()
        for anchor in version.sheet.clauses
        if schedule.startswith("sch-") and anchor.startswith(f"{schedule}-") and form.heading
    )
    found = frozen.ask(f"atco gas {version.start.year} schedule {anchor[4:].replace('-', ' ')}")
    assert form in frozen.results[found.index(f"{version.address}#{anchor}")]["within"]


def test_each_of_a_topics_questions_finds_its_own_answer(snapshot, snapshot_archive):
    for key, topic in snapshot_archive.topics.items():
        for name, question in topic.questions.items():
            assert snapshot.ask(question.ask)[0] == f"topics/{key}/#q-{name}"


@pytest.mark.parametrize(
    ("query", "answer"),
    [
        ("no heat in winter", "disconnection/#q-winter"),
        ("what is the rule on deposits", "deposits/#q-deposit-size"),
        ("enmax charged me $60 to reconnect", "reconnection/#q-reconnection-fee"),
        ("who pays for spoiled food", "liability/#q-outage-loss"),
        ("cost to bring power to my acreage", "new-connections/#q-investment"),
    ],
)
def test_a_question_in_other_words_finds_the_answer(snapshot, query, answer):
    assert snapshot.ask(query)[0] == f"topics/{answer}"


def test_an_answer_shows_only_the_utilities_asked_about(snapshot, snapshot_archive):
    def rows(whose):
        assert snapshot.ask(f"can I be cut off in winter {whose}")[0] == "topics/disconnection/#q-winter"
        return {row["utility"]: row["text"] for row in snapshot.results[0]["rows"]}

    assert list(rows("by enmax")) == ["ENMAX"]
    assert list(rows("in Calgary")) == ["ENMAX", "ATCO Gas"]
    assert list(rows("gas in Edmonton")) == ["ATCO Gas"]
    assert set(rows("gas")) < set(rows(""))
    held = [tariff.answers["winter"] for tariff in snapshot_archive.tariffs_of("enmax") if tariff.answers]
    assert rows("by enmax")["ENMAX"] == held[-1].text


def test_a_utility_with_no_answer_is_not_given_anothers(snapshot, snapshot_archive):
    answering = {tariff.utility for tariff in snapshot_archive.tariffs if tariff.answers}
    snapshot.ask(
        "can my power be cut off in winter", utility=min(set(snapshot_archive.utilities) - answering)
    )
    assert [row["text"] for row in snapshot.results[0]["rows"]] == ["The archive holds no answer."]


def test_defined_terms_are_found(snapshot, snapshot_archive):
    defined = [(version, own) for version in snapshot_archive.versions for own in version.definitions]
    assert len(defined) > 1000
    missed = []
    for version, own in defined[::23]:
        query = f"{version.utility} {version.start.year} definition of {own.term}"
        if f"{version.address}#{own.anchor}" not in snapshot.ask(query):
            missed.append(query)
    assert missed == []


def test_definitions_follow_the_glossary_newest_first_and_do_not_crowd_it(snapshot):
    assert snapshot.ask("define force majeure")[0] == "glossary/#force-majeure"
    days = [result["day"] for result in snapshot.results[1:4]]
    assert days == sorted(days, reverse=True)
    assert days[0] > days[-1]
    assert sum("#def-" in address for address in snapshot.ask("retailer")) <= 2


@pytest.mark.parametrize("query", ["rolr", "rate of last resort"])
def test_a_term_comes_before_its_sheets_and_they_before_their_documents(snapshot, query):
    snapshot.ask(query)
    assert [result["kind"] for result in snapshot.results[:3]] == [
        "Glossary",
        "Default supply",
        "Default supply",
    ]
