"""Each fault is reported with its file, its line and its cause."""

import shutil

import pytest

from made_up import RATE, TARIFF
from tariff_archive.cli import main

QUARTERLY = f"{TARIFF}/riders/quarterly.yaml"
TOWNS = f"{TARIFF}/riders/town-fee.csv"


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (RATE, "summary: For houses.", "summary: For: houses", "broken YAML"),
        (RATE, "eligibility:", "eligibilty:", "unknown field. Did you mean eligibility?"),
        (RATE, "times: billing_demand", "time: billing_demand", "unknown field. Did you mean times"),
        (RATE, "times: billing_demand", "times: kwh", "the price is per kW, but kwh is in kWh"),
        (RATE, "0.50 $/day", "0.50 $/fortnight", "unknown unit"),
        (RATE, "2.00 ¢/kWh", "2.00 ¢/kW.h", "Did you mean kWh?"),
        (RATE, "0.50 $/day", "0,500 $/day", "is not a price"),
        (RATE, "0.50 $/day", "$0.50/day", "is not a price"),
        (RATE, "0.50 $/day", "unconfirmed 0.50 $/day", "is unconfirmed"),
        (RATE, "[quarterly,", "[quartely,", "unknown rider 'quartely'. Did you mean quarterly?"),
        (RATE, "[quarterly,", "[quarterly, quarterly,", "listed twice"),
        (RATE, "class: homes", "class: house", "unknown class"),
        (RATE, "summary: For houses.", "name: Again", "duplicate key 'name', first given on line 2"),
        (RATE, "0.8 * kw_12m", "0.8 * * kw_12m", "bad formula"),
        (RATE, "0.8 * kw_12m", "__import__(kw)", "unknown function"),
        (RATE, "0.8 * kw_12m", "kw / kva", "divide only by"),
        (RATE, "0.8 * kw_12m", "kw + " * 200 + "kw", "limit of 500"),
        (RATE, "price: 5.00 ¢", "price: 5.01 ¢", "does not add up to the printed total"),
        (RATE, "For houses.", "!!python/name:os.system x", "tags"),
        (RATE, "For houses.", "[" * 50 + "]" * 50, "limit of 20"),
        (RATE, "For houses.", '"For \\0 houses"', "control character"),
        (
            f"{TARIFF}/tariff.yaml",
            "until: 2030-12-31",
            "until: 2031-01-01",
            "overlaps the tariff of 2031-01-01",
        ),
        (f"{TARIFF}/tariff.yaml", "until: 2030-12-31", "until: 12/31/2030", "YYYY-MM-DD"),
        (f"{TARIFF}/tariff.yaml", "decision: 2030-001", "decision: 2029-001", "unknown decision"),
        (f"{TARIFF}/riders/town-fee.yaml", "file: town-fee.csv", "file: ../../x.csv", "in the same folder"),
        (f"{TARIFF}/terms/customer.yaml", "fees/service-charges", "fees/gone", "leads nowhere"),
        (TOWNS, "elm,ELM", "oak,ELM", "unknown place 'oak'"),
        (TOWNS, "lac-vert,Lac", "elm,Lac", "elm already has a row"),
        (TOWNS, "12.5,", "12,5,", "has 6 cells"),
        (TOWNS, "2029-01-01", "01/02/2029", "YYYY-MM-DD"),
        (TOWNS, "12.5,", ",", "percent: is required"),
        (TOWNS, "4.25,", "none,", "add a note on why nothing is charged"),
        (f"{TARIFF}/fees/investment.csv", "line,Term", "Term,line", "line must be the first column"),
        (TOWNS, "percent", "precent", "unknown column"),
        ("archive.yaml", "format: 1", "format: 3\nfuture: field", "newer than this program reads"),
    ],
)
def test_a_fault_is_named_on_its_own_line(data, file, old, new, cause):
    line = data.edit(file, old, new)
    assert [
        problem for problem in data.problems() if problem.startswith(f"{file}:{line}: ") and cause in problem
    ]


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (RATE, "0.8 * kw_12m", "0.8 * kw_13m", "unknown name in formula 'kw_13m'"),
        (RATE, "0.8 * kw_12m", "billing_demand", "depend on each other"),
        (RATE, "    times: billing_demand\n", "", "say what $/kW/day is charged on"),
        (RATE, "    price: 0.50 $/day\n", "", "give exactly one of"),
        (QUARTERLY, "from: 2030-04-01", "from: 2030-03-31", "overlaps first for rate r1"),
        (QUARTERLY, "    missing: to-be", "    price: 1 $/day\n    missing: to-be", "give exactly one of"),
    ],
)
def test_a_fault_between_fields_is_named(data, file, old, new, cause):
    data.edit(file, old, new)
    assert [problem for problem in data.problems() if problem.startswith(f"{file}:") and cause in problem]


def test_every_fault_is_reported_at_once_and_none_twice(data, capsys):
    data.edit(RATE, "0.50 $/day", "0.50 $/week")
    data.edit(RATE, "town-fee]", "city-fee]")
    data.edit(QUARTERLY, "name: Quarterly", "name: [Quarterly")
    data.edit("prairie/2031-01-01/rates/r1.yaml", "class: homes", "class: barns")
    assert main(["check", "--tariffs", str(data.root)]) == 1
    printed = capsys.readouterr()
    assert printed.out == ""
    assert printed.err.endswith("4 problems in the data.\n")


@pytest.mark.parametrize(
    "stray", [f"{TARIFF}/rate/r2.yaml", f"{TARIFF}/rates/r2.yaml.txt", f"{TARIFF}/riders/old.csv", "r2.yaml"]
)
def test_a_file_in_the_wrong_place_is_not_skipped(data, stray):
    data.write(stray, data.read(RATE))
    assert [problem.split(": ")[:2] for problem in data.problems()] == [[stray, "is not part of the archive"]]


def test_a_name_that_cannot_be_an_address_is_refused(data):
    data.write(f"{TARIFF}/rates/R 2.yaml", data.read(RATE))
    assert "is not an id" in data.problems()[0]


def test_a_utility_cannot_take_one_of_the_sites_addresses(data):
    shutil.copytree(data.root / "prairie", data.root / "search")
    assert "is an address of the site" in data.problems()[0]


def test_a_link_out_of_the_folder_is_refused(data, tmp_path):
    (tmp_path / "outside.yaml").write_text(data.read(RATE), encoding="utf-8")
    (data.root / TARIFF / "rates/r2.yaml").symlink_to(tmp_path / "outside.yaml")
    assert "is a link" in data.problems()[0]


def test_aliases_cannot_multiply_without_bound(data):
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 12)]
    data.write(RATE, "\n".join(["l0: &l0 x", *levels]))
    assert "limit of 200,000" in data.problems()[0]


def test_an_alias_may_repeat_a_value(data):
    data.edit(RATE, "summary: For", "summary: &words For")
    data.edit(RATE, "- Read monthly.", "- *words")
    assert data.load().tariffs[0].rates["r1"].sheet.notes == ("For houses.",)


def test_a_huge_file_is_refused_unread(data):
    data.write(RATE, "#" * 2_000_001)
    assert "larger than the limit" in data.problems()[0]


def test_a_sheet_carried_into_a_later_tariff_cannot_take_the_earlier_address(data):
    later = "prairie/2031-01-01/rates/r1.yaml"
    data.edit(later, "class:", "effective: 2030-01-01\nclass:")
    assert "add `version: 2030-01-01-2031-001`" in data.problems()[0]
    data.edit(later, "class:", "version: 2030-01-01-2031-001\nclass:")
    assert data.load().tariffs[1].rates["r1"].address == "prairie/rates/r1/2030-01-01-2031-001/"
