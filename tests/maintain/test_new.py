"""`new` carries a tariff forward without letting any of it pass as the new filing's."""

import hashlib
import re
import shutil
from datetime import date, timedelta
from pathlib import Path

import pytest

from made_up import RATE, TARIFF
from tariff_archive import bill, resources
from tariff_archive.archive import load_archive
from tariff_archive.archive.checks import find_problems
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.unfinished import read_folder
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling
from tariff_archive.drafting.new_tariff import TariffChoices, draft_tariff
from tariff_archive.model.price import Price
from tariff_archive.model.source import Printed
from tariff_archive.pages import render_pages

BLANKS = {
    "title": "Rates",
    "proceeding": "1",
    "issued": "2030-01-01",
    "summary": "Approved.",
    "how_to_get": "Ask.",
    "sha256": "a" * 64,
    "part": "Schedule Q",
    "pages": "2",
}


def contents(root):
    return {path: path.is_file() and path.read_bytes() for path in root.rglob("*")}


def confirm(root):
    """Do what the maintainer does when the filing turns out to say the same."""
    for path in (path for path in root.rglob("*") if path.is_file()):
        text = re.sub(r" *# unconfirmed:.*\n", "", path.read_text()).replace("unconfirmed ", "")
        for name, value in BLANKS.items():
            text = re.sub(rf"(?m)^( *{name}):( +#.*)?$", rf"\1: {value}", text)
        path.write_text(text)


@pytest.fixture
def only_2030(data):
    shutil.rmtree(data.root / "prairie/2031-01-01")
    (data.root / "decisions/2031-001.yaml").unlink()
    return data


def total(data, start, end):
    return bill("prairie", "r1", start, end, {"kwh": 100, "kw": 0}, tariffs=data.root).total


def test_the_copy_keeps_layout_and_comments_and_drops_what_was_the_old_filing_s(only_2030, run):
    only_2030.write(
        RATE,
        """\
# The main rate.
name: Home Service
class: homes
effective: 2029-07-01
status: interim
approved_in: Decision 2029-9
source: {part: Schedule R1, lines: "10-20, 25"}
summary: For houses.   # short on purpose

distribution:
  service: {name: Service Charge, line: 12, price: 0.50 $/day, column: 2}
  energy:
    name: Energy Charge
    missing: blank
    line: 13
riders: [quarterly, town-fee]
refs: [terms/customer#s-3.10, fees/service-charges]
slips:
  - The heading is misspelt.
corrections:
  - {date: 2030-02-01, text: Mended.}
other_figures:
  - {lines: 14, figures: [9], reason: example}
notes: [Read monthly.]
""",
    )
    assert run("new prairie 2031-01-01 --decision 2031-7").status == 0
    assert only_2030.read("prairie/2031-01-01/rates/r1.yaml") == (
        """\
# The main rate.
# unconfirmed: Copied from 2030-01-01. Compare its wording and rules with the filing.
# unconfirmed: The earlier sheet had effective: 2029-07-01, status: interim, approved_in: Decision 2029-9. \
Give this one its own, if the filing prints any.
name: Home Service
class: homes
# unconfirmed: Give the part and the pages on which the new filing prints this.
source: {part: Schedule R1, pages: 1}
summary: For houses.   # short on purpose

distribution:
  service: {name: Service Charge, price: unconfirmed 0.50 $/day, column: 2}
  # unconfirmed: Is this figure still missing, and for the same reason?
  energy:
    name: Energy Charge
    missing: blank
riders: [quarterly, town-fee]
refs: [fees/service-charges]
# unconfirmed: Are these notes true of the new filing?
notes: [Read monthly.]
"""
    )
    assert not (only_2030.root / "prairie/2031-01-01/terms").exists()


def test_tables_are_marked_however_they_were_saved(only_2030, run):
    table = "Line;Term;Investment;Factor;Who\r\n65;Five years;250,50 $/kW;0,8;Anyone\r\n"
    (only_2030.root / TARIFF / "fees/investment.csv").write_bytes(table.encode("utf-16"))
    only_2030.edit(f"{TARIFF}/riders/town-fee.csv", "4.25,2028-07-01,", "none,,Exempt.")
    run("new prairie 2031-01-01 --decision 2031-7")
    assert only_2030.read("prairie/2031-01-01/fees/investment.csv") == (
        "Term,Investment,Factor,Who\nFive years,unconfirmed 250.50 $/kW,unconfirmed 0.8,Anyone\n"
    )
    assert only_2030.read("prairie/2031-01-01/riders/town-fee.csv").splitlines()[1:] == [
        "elm,ELM,unconfirmed 12.5,2029-01-01,Under review.",
        "lac-vert,Lac Vért,none,,unconfirmed Exempt.",
    ]


def test_every_single_mark_stops_publication(only_2030, run):
    only_2030.write(f"{TARIFF}/fees/investment.csv", "Term,Factor\nFive years,0.8\n")
    only_2030.edit(f"{TARIFF}/riders/town-fee.csv", "4.25,2028-07-01,", "none,,Exempt.")
    run("new prairie 2031-01-01 --decision 2031-7 --terms")
    marks = {
        f"{path.relative_to(Path.cwd())}:{number}"
        for path in (only_2030.root / "prairie").rglob("*.*")
        for number, line in enumerate(path.read_text().splitlines(), 1)
        if "unconfirmed" in line
    }
    checked = run("check")
    assert len(marks) > 25
    assert marks == set(re.findall(r"(?m)^(\S+:\d+): .*unconfirmed", checked.err))
    assert "decisions/2031-7.yaml:3: title: is empty" in checked.err
    assert (checked.status, run("build").status, Path("site").exists()) == (1, 1, False)
    assert run("bill prairie r1 --from 2031-01-01 --to 2031-01-10 kwh=1 kw=1").status == 1
    assert total(only_2030, "2030-01-01", "2030-01-10") == "11.00"

    confirm(only_2030.root)
    tariff = only_2030.load().tariffs[-1]
    assert (tariff.info.status, tariff.until) == ("not-stated", date(2031, 12, 31))
    assert tariff.riders["quarterly"].sheet.prices["first"].until == date(2031, 3, 31)
    clause = tariff.terms["customer"].sheet.clauses["s-3.10"]
    assert (clause.same_as, clause.summary, clause.lines) == ("s-3.10", None, ())
    only_2030.edit("decisions/2031-7.yaml", "number", "# unconfirmed: Is it?\nnumber")
    assert "decisions/2031-7.yaml:1: unconfirmed: Is it?" in run("check").err


def test_the_decision_gets_the_filing_s_checksum_and_its_way_of_counting(data, run):
    Path("filing.txt").write_bytes(b"Rates for 2032")
    run("new prairie 2032-01-01 --filing filing.txt --status final --decision", "Decision 32000-D01-2031")
    record = data.read("decisions/32000-d01-2031.yaml")
    assert f"sha256: {hashlib.sha256(b'Rates for 2032').hexdigest()}" in record
    assert "number: 32000-D01-2031\n" in record
    assert "lines: 1}" in data.read("prairie/2032-01-01/rates/r1.yaml")
    assert "status: final\n" in data.read("prairie/2032-01-01/tariff.yaml")


def test_a_mid_year_tariff_ends_the_one_before(only_2030, run):
    only_2030.edit(RATE, "class:", "until: 2030-11-30\nclass:")
    ran = run("new prairie 2030-03-01 --decision 2030-5")
    assert "now ends on 2030-02-28" in ran.out
    confirm(only_2030.root)
    only_2030.edit("prairie/2030-03-01/rates/r1.yaml", "0.50 $/day", "1.50 $/day")
    assert [str(tariff.until) for tariff in only_2030.load().tariffs] == ["2030-02-28", "2030-12-31"]
    # One day at 0.50 and one at 1.50, and 100 kWh at 2, 3 and 1 cents.
    assert total(only_2030, "2030-02-28", "2030-03-01") == "8.00"


def test_a_rider_s_past_quarter_is_not_carried_into_a_later_one(only_2030, run):
    run("new prairie 2030-07-01 --decision 2030-5")
    confirm(only_2030.root)
    assert list(only_2030.load().tariffs[-1].riders["quarterly"].sheet.prices) == ["rest"]


def test_an_earlier_year_can_be_added_later(data, run):
    run("new prairie 2029-06-01 --decision 2029-1")
    confirm(data.root)
    assert [str(tariff.until) for tariff in data.load().tariffs] == ["2029-12-31", "2030-12-31", "2031-12-31"]


def add_second_quarter(data, run):
    before = set(contents(data.root))
    assert run("new prairie 2030-04-01 --decision 2030-2 --rider quarterly").status == 0
    (file,) = set(contents(data.root)) - before
    assert run("check").status == 1
    data.edit(file, "unconfirmed 1.00", "4.00")
    confirm(data.root)
    return file


def test_a_quarter_is_one_small_file_that_bills_use(data, run):
    file = add_second_quarter(data, run)
    assert file == data.root / TARIFF / "riders/quarterly.2030-04-01.yaml"
    assert "First quarter" not in file.read_text()
    assert data.load().decisions["2030-2"].tribunal == "Prairie Board"
    # 0.50 for the day, and 100 kWh at 2 and 3 cents, with the rider at 1 cent, then 4, then unknown.
    totals = [total(data, day, day) for day in ("2030-03-31", "2030-06-30", "2030-07-01")]
    assert totals == ["6.50", "9.50", "5.50"]


def test_a_municipal_rider_gets_its_own_table(data, run):
    run("new prairie 2030-07-01 --decision 2030-3 --rider town-fee")
    data.edit(f"{TARIFF}/riders/town-fee.2030-07-01.municipal.csv", "unconfirmed 12.5", "20")
    confirm(data.root)
    data.load()
    day = ("2030-12-31", "2030-12-31")
    assert bill("prairie", "r1", *day, {"kwh": 100, "kw": 0}, place="elm", tariffs=data.root).total == "6.60"


def test_a_final_decision_leaves_the_interim_files_and_keeps_the_quarter(data, run):
    add_second_quarter(data, run)
    interim = contents(data.root / TARIFF)
    run("new prairie 2030-01-01 --decision 2030-9 --status final")
    confirm(data.root)
    data.edit("prairie/2030-01-01-2030-9/rates/r1.yaml", "0.50 $/day", "0.75 $/day")
    assert contents(data.root / TARIFF) == interim
    assert [version.id for version in data.load().histories["prairie/rates/r1/"]][:2] == [
        "2030-01-01",
        "2030-01-01-2030-9",
    ]
    assert total(data, "2030-05-01", "2030-05-01") == "9.75"


def test_a_final_quarter_replaces_the_interim_one_and_both_keep_their_pages(data, run):
    add_second_quarter(data, run)
    assert run("new prairie 2030-04-01 --rider quarterly --decision 2030-9 --status final").status == 0
    confirm(data.root)
    final = f"{TARIFF}/riders/quarterly.2030-04-01-2030-9.yaml"
    data.write(final, re.sub(r"price: .*", "price: 7 ¢/kWh", data.read(final)))
    # Ten days at 50 cents, and 100 kWh at 5 and 7 cents.
    assert total(data, "2030-04-01", "2030-04-10") == "17.00"
    pages = dict(render_pages(data.load()))
    earlier, later = "prairie/riders/quarterly/2030-04-01/", "prairie/riders/quarterly/2030-04-01-2030-9/"
    assert "Decision 2030-9 replaces this version" in pages[f"{earlier}index.md"]
    assert earlier in pages[f"{later}index.md"]
    assert "once already" in run("new prairie 2030-04-01 --rider quarterly --decision 2030-10").err

    run("new prairie 2030-01-01 --decision 2030-11")
    confirm(data.root)
    data.load()
    assert total(data, "2030-04-01", "2030-04-10") == "17.00"


def test_a_quarter_that_straddles_a_mid_year_tariff_goes_on(data, run):
    add_second_quarter(data, run)
    assert "starts after 2030-02-28" in run("new prairie 2030-03-01 --decision 2030-5").err
    run("new prairie 2030-05-01 --decision 2030-5")
    confirm(data.root)
    data.load()
    assert total(data, "2030-04-30", "2030-05-01") == "10.00"


@pytest.mark.parametrize("folder_exists", [False, True])
def test_a_utility_starts_from_nothing(tmp_path, monkeypatch, run, folder_exists):
    monkeypatch.chdir(tmp_path)
    if folder_exists:
        Path("tariffs").mkdir()
    ran = run("new hill 2040-01-01 --decision 40-1 --commodity gas --rate g1 --name", "Hill: Gas & Co")
    assert ran.status == 0
    assert sorted(path.as_posix() for path in Path("tariffs").rglob("*.yaml")) == [
        "tariffs/archive.yaml",
        "tariffs/classes.yaml",
        "tariffs/decisions/40-1.yaml",
        "tariffs/hill/2040-01-01/rates/g1.yaml",
        "tariffs/hill/2040-01-01/tariff.yaml",
        "tariffs/hill/utility.yaml",
    ]
    assert "g1.yaml:12: distribution.service.price" in run("check").err
    confirm(Path("tariffs"))
    assert read_folder(tmp_path / "tariffs").archive.utilities["hill"].name == "Hill: Gas & Co"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("prarie 2032-01-01 --decision 1", "Did you mean prairie?"),
        ("prairie 2031-01-01 --decision 2031-001", "already exists"),
        ("prairie 2032-01-01 --decision ???", "is not a number"),
        ("prairie 2032-01-01 --decision 1 --until 2031-05-05", "before the effective date"),
        ("prairie 2030-06-01 --decision 1 --until 2031-05-05", "2030-12-31"),
        ("prairie 2032-01-01 --decision 1 --filing absent.pdf", "no such file"),
        ("prairie 2032-01-01 --decision 2031-001 --filing tariffs/archive.yaml", "checksums differ"),
        ("prairie 2030-04-01 --decision 1 --rider quartely", "Did you mean quarterly?"),
        ("prairie 2035-04-01 --decision 1 --rider quarterly", "no tariff for 2035-04-01"),
        ("prairie 2032-01-01 --decision 1 --name Prairie --commodity gas", "already holds"),
        ("search 2032-01-01 --decision 1 --name Search --commodity gas", "another id"),
        ("hill 2032-01-01 --decision 1 --name Hill", "needs --commodity"),
        ("prairie 2032-01-01 --decision 1 --tariffs elsewhere", "no tariffs in elsewhere"),
    ],
)
def test_a_refusal_says_why_and_writes_nothing(data, run, line, message):
    before = contents(data.root.parent)
    ran = run(f"new {line}")
    assert (ran.status, contents(data.root.parent)) == (1, before)
    assert message in ran.err


def test_a_broken_sheet_is_not_silently_left_behind(data, run):
    data.edit("prairie/2031-01-01/rates/r1.yaml", "0.60 $/day", "sixty")
    assert "r1.yaml:17" in run("new prairie 2032-01-01 --decision 1").err
    assert not (data.root / "prairie/2032-01-01").exists()


def test_the_package_s_copy_is_never_written_to(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    packaged = tmp_path / "package/tariffs"
    shutil.copytree(Path(__file__).parents[1] / "made-up-tariffs", packaged)
    monkeypatch.setattr(resources, "_PACKAGE", packaged.parent)
    monkeypatch.setattr(resources, "_shipped", lambda name: packaged.parent / name)
    before = contents(tmp_path)
    assert "Work in a clone" in run("new prairie 2032-01-01 --decision 1").err
    assert (
        "inside the installed package" in run("new prairie 2032-01-01 --decision 1 --tariffs", packaged).err
    )
    assert contents(tmp_path) == before


def test_an_interrupted_write_puts_everything_back(data):
    def interrupt():
        assert data.read(RATE) == "changed"
        raise KeyboardInterrupt

    before = contents(data.root)
    with pytest.raises(KeyboardInterrupt):
        Draft({data.root / "a/b/c.yaml": "new"}, {data.root / RATE: "changed"}).write(interrupt)
    assert contents(data.root) == before


def test_each_real_utility_s_latest_tariff_can_be_carried_forward(live_archive, tmp_path):
    folder = Path(shutil.copytree(live_archive.root, tmp_path / "tariffs"))
    copy = load_archive(folder)
    for n, utility in enumerate(live_archive.utilities):
        last = live_archive.tariffs_of(utility)[-1]
        day = (last.until + timedelta(days=1), last.until, last.effective)[n % 3]
        draft_tariff(copy, NewFiling(utility, day, f"next-{n}"), TariffChoices(with_terms=n < 2)).write(
            lambda: None
        )

    reading = read_folder(folder)
    carried = [version for version in reading.archive.versions if version.document.startswith("next-")]
    assert len(carried) > 100
    assert all(price.unconfirmed for version in carried for _, price in find_all(version.sheet, Price))
    assert not any(figure.line for version in carried for _, figure in find_all(version.sheet, Printed))
    problems = [*reading.problems, *find_problems(reading.archive)]
    others = [
        problem
        for problem in problems
        if "unconfirmed" not in problem.message and "decisions/" not in problem.file
    ]
    assert not others, "\n".join(map(str, others))


def test_a_rider_that_ended_early_is_not_renewed_unasked(only_2030, run):
    only_2030.edit(f"{TARIFF}/riders/town-fee.yaml", "group:", "until: 2030-05-31\ngroup:")
    assert run("new prairie 2031-01-01 --decision 2031-7").status == 0
    copied = {
        name: only_2030.read(f"prairie/2031-01-01/riders/{name}.yaml") for name in ("town-fee", "quarterly")
    }
    assert "# unconfirmed: This rider ended on 2030-05-31. Unless the filing renews it" in copied["town-fee"]
    assert "This rider ended" not in copied["quarterly"]


def test_defined_terms_and_answers_are_named_as_not_copied(data, run):
    terms = next((data.root / "prairie/2031-01-01/terms").glob("*.yaml"))
    clause = next(iter(data.load().tariffs[-1].terms[terms.stem].sheet.clauses))
    terms.with_suffix(".definitions.csv").write_text(
        f"clause,key,term,meaning\n{clause},site,Site,A place.\n"
    )
    (data.root / "prairie/2031-01-01/answers.yaml").write_text("deposit-size: {silent: true}\n")
    said = run("new prairie 2032-01-01 --decision 2032-001 --status final --terms").out
    folder = "tariffs/prairie/2031-01-01"
    assert f"new filing: {folder}/terms/{terms.stem}.definitions.csv, {folder}/answers.yaml." in said
