"""Slips of someone who copies a folder or names a file by hand."""

import shutil

import pytest

from made_up import TARIFF
from tariff_archive import DataError, bill

QUARTER = "source: {part: Q, pages: 1}\nuntil: 2030-06-30\nprices: {all: {price: 1 ¢/kWh}}\n"


def refusal(data, start, end):
    with pytest.raises(DataError) as raised:
        bill("prairie", "r1", start, end, {"kwh": 1, "kw": 1}, tariffs=data.root)
    return str(raised.value)


def test_a_copied_tariffs_old_last_day_is_one_problem(data):
    shutil.copytree(data.root / "prairie/2031-01-01", data.root / "prairie/2032-01-01")
    [problem] = data.problems()
    assert problem.startswith("prairie/2032-01-01/tariff.yaml:3: until: is before the effective date")
    assert problem in refusal(data, "2032-01-01", "2032-01-31")


def test_last_years_rider_period_is_not_read_as_no_charge(data):
    data.edit(
        f"{TARIFF}/riders/quarterly.yaml", "until: 2030-03-31", "from: 2029-01-01\n    until: 2029-03-31"
    )
    [problem] = data.problems()
    assert "prices.first: ends on 2029-03-31, before its sheet starts on 2030-01-01" in problem
    assert problem in refusal(data, "2030-01-01", "2030-01-31")


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("quarterly.2003-04-01", "is dated outside its tariff"),
        ("quarterly-2030-04-01", "go in quarterly.YYYY-MM-DD.yaml"),
        ("quarterly.2030-4-1", "go in quarterly.YYYY-MM-DD.yaml"),
    ],
)
def test_a_misnamed_quarter(data, name, cause):
    data.write(f"{TARIFF}/riders/{name}.yaml", QUARTER)
    [problem] = data.problems()
    assert cause in problem


def test_a_mistyped_year_cannot_stretch_a_tariff_over_decades(data):
    (data.root / TARIFF).rename(data.root / "prairie/2003-01-01")
    assert "more than five years after the folder's date" in refusal(data, "2010-01-01", "2010-01-31")


def test_a_folders_bad_name_is_blamed_on_the_folder(data):
    shutil.copytree(data.root / TARIFF, data.root / f"{TARIFF} copy")
    [problem] = data.problems()
    assert problem.startswith(f"{TARIFF} copy: cannot have this name")


def test_an_editors_backup_and_lock_are_not_data(data):
    before = len(data.load().versions)
    for name in ("~$town-fee.csv", "quarterly.yaml~"):
        data.write(f"{TARIFF}/riders/{name}", "[")
    assert len(data.load().versions) == before
