"""`new --fill` on a made-up rate book: what it settles, and what it must leave to a person."""

import pytest

from rate_book import PAGES, RateBook
from replays import prices_of, write_pdf, write_text

NEXT = "hill/2031-01-01"
SHUFFLED = ("cover", "Notice to customers", "towns", "shops", "quarters", "mills", "refund", "homes")
NEW_PRICES = {
    "86.79": "90.10",
    "6.15": "6.40",
    "8.93": "9.18",
    "$0.2710": "$0.2800",
    "$0.0650": "$0.0700",
    "$43.46": "$45.00",
    "-0.212": "0.050",
    "6.00%": "7.50%",
}


@pytest.fixture
def book(tmp_path, capsys):
    return RateBook(tmp_path, capsys)


def written(sheet):
    return [f"{'?' if price.unconfirmed else ''}{price}" for price in prices_of(sheet).values()]


@pytest.mark.parametrize("write", [write_text, write_pdf])
def test_new_prices_on_moved_pages_are_filled_and_then_verify(tmp_path, capsys, write):
    book = RateBook(tmp_path, capsys, write)
    tariff, review = book.fill(book.next_edition(NEW_PRICES, SHUFFLED))
    assert written(tariff.rates["1"]) == ["90.10¢/day", "6.40¢/kWh", "2.78¢/kWh", "9.18¢/kWh"]
    assert written(tariff.rates["3"]) == ["$45.00/day", "$0.0178/kWh"]
    assert written(tariff.riders["b"]) == ["0.050¢/kWh", "0.133¢/kWh"]
    assert written(tariff.riders["quarterly"]) == [
        "$0.0005/kWh",
        "-$0.0015/kWh",
        "-$0.0020/kWh",
        "$0.0001/kWh",
    ]
    assert tariff.riders["quarterly"].sheet.prices["homes-q1"].approved_in == "Decision 41-D01-2029"
    assert (tariff.rates["1"].sheet.source.pages, tariff.rates["2"].sheet.source.pages) == (
        ((8, 8),),
        ((4, 4),),
    )
    assert "unconfirmed" not in book.read(f"{NEXT}/rates/1.yaml") + book.read(f"{NEXT}/rates/2.yaml")
    assert "+7.7%  rates/2: Demand Charge, $0.0650/kW/day to $0.0700/kW/day" in review
    assert "rates/3: summary: This still says 2030." in review
    assert "Filled 17 of 17 prices, 2 table rows, on 6 sheets." in review
    book.answer_every_question()
    book.verifies()


UNSETTLED = {
    "a tenfold price": (
        {"$9.64": "$96.40"},
        "2",
        "?$9.64/day",
        "5 times over, or more. Candidates: 96.40 $/day on page 3",
    ),
    "a new sign": ({"$9.64": "($9.64)"}, "2", "?$9.64/day", "changed its sign"),
    "a new unit": ({"Daily $9.64 /day": "$290.00 /month"}, "2", "?$9.64/day", "no figure in $/day"),
    "a new label": (
        {"Service Charge Daily": "Meter Fee"},
        "2",
        "?$9.64/day",
        "No row prints 'Service Charge'",
    ),
    "a second row": (
        {"Charge Daily $9.64 /day": "Charge, town $9.64 /day\nService Charge, farm $11.00 /day"},
        "2",
        "?$9.64/day",
        "Candidates: 9.64 $/day on page 3; 11.00 $/day on page 3",
    ),
    "a new column": ({"6.15 ¢/kW.h": "9.00 ¢/kW.h 4.00 ¢/kW.h"}, "1", "?6.15¢/kWh", "Candidates: 9.00 ¢/kWh"),
    "columns that changed places": ({"$43.46 $0.0178": "$0.0178 $43.46"}, "3", "?$43.46/day", "times over"),
}


@pytest.mark.parametrize(("changes", "rate", "price", "said"), UNSETTLED.values(), ids=UNSETTLED)
def test_what_cannot_be_settled_stays_unconfirmed_with_its_candidates(book, changes, rate, price, said):
    tariff, review = book.fill(book.next_edition(changes))
    assert price in written(tariff.rates[rate])
    assert said in review
    assert said in book.read(f"{NEXT}/rates/{rate}.yaml")


FLAGGED = {
    "a total": ({"8.93": "9.93"}, "rates/1", "total, 9.93¢/kWh, is not the sum of 2.78¢/kWh, 6.15¢/kWh"),
    "a ratchet": ({"85%": "90%"}, "rates/2", "the constant 0.85 is not printed"),
    "a rule in words": ({"highest demand": "average demand"}, "rates/2", "'highest' became 'average'"),
    "a new charge": (
        {"$9.64 /day": "$9.64 /day\nMeter Fee $0.10 /day"},
        "rates/2",
        "0.10 $/day after 'Meter Fee'",
    ),
    "an old date": (
        {"MILLS\nEffective Date: January 1, 2031": "MILLS\nEffective Date: January 1, 2030"},
        "rates/3",
        "2030-01-01",
    ),
    "a new sheet": ({"RATE 3: MILLS": "RATE 4: KILNS"}, "tariff", "RATE 4, on page 4"),
}


@pytest.mark.parametrize(("changes", "file", "said"), FLAGGED.values(), ids=FLAGGED)
def test_a_cross_check_asks_in_the_file_and_in_the_review(book, changes, file, said):
    _, review = book.fill(book.next_edition(changes))
    assert said in review
    assert any(
        said in line for line in book.read(f"{NEXT}/{file}.yaml").splitlines() if "# unconfirmed" in line
    )


def test_a_sheet_that_is_gone_takes_nothing_from_one_like_it(book):
    tariff, review = book.fill(book.next_edition({"RATE 2: SHOPS\n": "RATE 20: SHOPS\n"}))
    assert all(price.startswith("?") for price in written(tariff.rates["2"]))
    assert "withdrawn, or printed elsewhere (1)\n    rates/2\n" in review


def test_two_editions_in_one_file_are_not_chosen_between(book):
    tariff, review = book.fill(book.next_edition(order=(*PAGES, PAGES["shops"].replace("9.64", "9.99"))))
    assert "?$9.64/day" in written(tariff.rates["2"])
    assert "different prices on page 3 of 2031.txt and page 8" in review


def test_last_year_s_own_file_is_pointed_out(book):
    _, review = book.fill(book.path)
    assert "2030.txt is the very file that 2030-01-01 was taken from." in review


def test_without_the_last_edition_a_person_reads_the_wording(book):
    book.path.unlink()
    _, review = book.fill(book.next_edition())
    assert "Compare its wording and rules" in book.read(f"{NEXT}/rates/2.yaml")
    assert "Wording to read (6 sheets)" in review


def test_quarters_that_are_not_printed_yet_are_missing(book):
    tariff, _ = book.fill(book.next_edition({" ($0.0015)/kWh $0.0020)/kWh $0.0001/kWh": ""}))
    prices = tariff.riders["quarterly"].sheet.prices.values()
    assert [(str(price.start), price.missing) for price in prices] == [
        ("2031-01-01", None),
        *((f"2031-{month}-01", "blank") for month in ("04", "07", "10")),
    ]


def test_quarters_that_cannot_be_told_apart_are_left(book):
    tariff, review = book.fill(book.next_edition({" $0.0020)/kWh $0.0001/kWh": ""}))
    assert written(tariff.riders["quarterly"]) == []
    assert "2 figures for 4 quarters" in review


def test_municipal_rows_go_by_code_and_name(book):
    rows = "01-0001\tElm, City of\t8.00%\t2031/01/01\n03-0003\tAsh\t1.00%\t2031/01/01\n"
    rows += "03-0004\tFir\t2.00%\t2031/01/01"
    _, review = book.fill(book.next_edition({PAGES["towns"].split("\n", 2)[2]: rows}))
    assert book.read(f"{NEXT}/riders/a.csv").splitlines()[1:] == [
        'elm,"Elm, City of",01-0001,8.00,2031-01-01,2031/01/01',
        "oak,Oak,03-0002,unconfirmed 4.25,2028-01-01,",
        "ash,Ash,03-0003,1.00,2031-01-01,2031/01/01",
        "unconfirmed,Fir,03-0004,2.00,2031-01-01,2031/01/01",
    ]
    assert "Oak is no longer printed" in review


def test_each_of_several_files_is_recorded_and_cited(book):
    rates = book.next_edition(order=[page for page in PAGES if page != "refund"])
    rider = book.next_edition({"0.133": "0.200"}, ["refund"], "rider b.txt")
    tariff, _ = book.fill(rates, "--filing", rider)
    assert (tariff.document, tariff.riders["b"].document) == (
        "hill-2031-2031-01-01",
        "hill-rider-b-2031-01-01",
    )
    book.answer_every_question()
    book.verifies()


def test_rate_starts_a_partial_tariff(book):
    tariff, _ = book.fill(book.next_edition(), "--rate=2")
    book.answer_every_question()
    assert [version.code for version in tariff.versions] == ["2", "b"]
    assert (list(tariff.not_held("rates")), tariff.not_held("riders")["a"].group) == (["1", "3"], "municipal")
    book.verifies()


def test_one_quarter_is_filled_for_a_rider(book):
    file = book.next_edition({"2031": "2030", "$0.0001": "$0.0009"}, ["quarters"])
    status, review = book.run(
        "new", "hill", "2030-10-01", "--rider=quarterly", "--status=final", "--fill", "--filing", file
    )
    assert (status, "Filled 1 of 1 prices" in review) == (0, True)
    assert "price: 0.0009 $/kWh" in book.read("hill/2030-01-01/riders/quarterly.2030-10-01.yaml")
    book.answer_every_question()
    book.verifies()


def test_a_rider_s_new_prices_are_filled(book):
    file = book.next_edition({"January 1, 2031": "July 1, 2030", "0.133": "-0.300"}, ["refund"])
    assert (
        book.run("new", "hill", "2030-07-01", "--rider=b", "--status=final", "--fill", "--filing", file)[0]
        == 0
    )
    assert "price: -0.300 ¢/kWh" in book.read("hill/2030-01-01/riders/b.2030-07-01.yaml")
    book.answer_every_question()
    book.verifies()


def test_verify_works_sheet_by_sheet_on_an_unfinished_tariff(book):
    book.fill(book.next_edition({"$9.64": "$96.40"}), "--kind=decision", "--decision=31-1")
    assert book.verify(f"--only={NEXT}/rates/1")[1].count("4 prices and other figures") == 1
    book.edit(f"{NEXT}/rates/3.yaml", "43.46", "43.47")
    status, printed = book.verify(f"--only={NEXT}")
    assert status == 1
    assert "4 of 6 files pass" in printed
    assert "1 of its 5 figures are still unconfirmed" in printed
    assert "prints 43.46 $: the digits differ" in printed
