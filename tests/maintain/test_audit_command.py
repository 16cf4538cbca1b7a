"""`audit` and `bill --usage`, on files as people save them."""

import csv
import json
from datetime import datetime

import openpyxl
import pytest

from folders import LIVE
from portfolio import as_csv, portfolio_rows
from tariff_archive import open_archive

HEADINGS = ["Site", "Utility", "Rate", "From", "To", "kWh", "kW", "Billed"]
# $5 for the days, and 6¢ on each kWh.
BILL = ["Café", "Prairie Power", "R1", "2030-01-01", "2030-01-10", "1,000", "0", "$66.50"]
TEXT = f'{",".join(HEADINGS)}\nCafé,Prairie Power,R1,2030-01-01,2030-01-10,"1,000",0,$66.50\n'


def audited(run, name):
    ran = run(f"audit {name} --json")
    assert ran.status == 0, ran.err
    return [
        (row["site"], row["from"], row["total"], row["difference"], row["complete"])
        for row in json.loads(ran.out)
    ]


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode(),
        TEXT.replace("\n", "\r\n").encode("cp1252"),
        f"Bills, 2030\n\n{TEXT},,,,,,,\nTotal,,,,,,,$66.50\n".encode("utf-8-sig"),
        "\n".join("\t".join(row) for row in (HEADINGS, BILL)).encode("utf-16"),
        f"sep=;\n{';'.join(HEADINGS)}\nCafé;prairie;r1;2030/01/01;2030/01/10;1 000,0;0;66,50 $\n".encode(),
    ],
)
def test_csv_as_spreadsheets_save_it(data, run, tmp_path, content):
    (tmp_path / "bills.csv").write_bytes(content)
    assert audited(run, "bills.csv") == [("Café", "2030-01-01", "65.00", "1.50", True)]


def test_a_workbook_whose_bills_are_on_its_second_sheet(data, run):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (
        ["Bills"],
        HEADINGS,
        [1042, "prairie", "r1", datetime(2030, 1, 1), datetime(2030, 1, 10), 1000, 0, 0.1 + 66.4],
    ):
        sheet.append(row)
    book.save("bills.xlsx")
    assert audited(run, "bills.xlsx") == [("1042", "2030-01-01", "65.00", "1.50", True)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "has no utility or rate or from or to"),
        (TEXT.splitlines()[0].encode(), "headings, and no bills"),
        (TEXT.replace('000"', "000").encode(), "bills.csv:2: a quotation mark"),
        (b"PK\x03\x04 cut short", "cannot be read as an xlsx"),
        (b"%PDF-1.7", "not a CSV file"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600), "CSV"),
    ],
)
def test_a_file_that_cannot_be_read_is_named(data, run, tmp_path, content, message):
    (tmp_path / "bills.csv").write_bytes(content)
    ran = run("audit bills.csv")
    assert (ran.status, ran.out) == (1, "")
    assert ran.err.startswith("bills.csv")
    assert message in ran.err


def test_an_unquoted_comma_spoils_only_its_row(data, run, tmp_path):
    (tmp_path / "bills.csv").write_text(f"{TEXT}{','.join(BILL)}\n", encoding="utf-8")
    assert [row[2] for row in audited(run, "bills.csv")] == ["65.00", None]
    assert "Row 3 (Café): The row has more cells" in run("audit bills.csv").out


def test_names_stay_text_in_what_is_saved(data, run, tmp_path):
    (tmp_path / "bills.csv").write_text(
        TEXT.replace("Café", "=1+1").replace("$66.50", "60"), encoding="utf-8"
    )
    assert run("audit bills.csv --out out.csv").status == run("audit bills.csv --out out.xlsx").status == 0
    [row] = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (row["site"], row["total"], row["difference"]) == ("'=1+1", "65.00", "-5.00")
    cells = openpyxl.load_workbook("out.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in (cells[0], cells[7])] == [("=1+1", "s"), (-5, "n")]
    assert "the sheet of bills itself" in run("audit bills.csv --out ./bills.csv").err


def test_an_overcharge_among_2400_rows_is_the_first_shown(run, tmp_path):
    """The bills are each right to within a dollar, but for one."""
    rows, file = list(portfolio_rows(8)), tmp_path / "bills.csv"
    file.write_text(as_csv(rows), encoding="utf-8")
    totals = [float(row.total) for row in open_archive(LIVE).audit(file)]
    rows = [
        [f"{row[0]} of {copy}", *row[1:-1], f"{total + (n + copy) % 7 / 7:.2f}"]
        for copy in range(25)
        for n, (row, total) in enumerate(zip(rows, totals, strict=True))
    ]
    rows[1234][-1] = f"{float(rows[1234][-1]) + 250:.2f}"
    file.write_text(as_csv(rows), encoding="utf-8")
    lines = run("audit", file, "--tariffs", LIVE).out.splitlines()
    assert lines[0].startswith("Bills: 2,400")
    assert lines[3].startswith(f"1236  {rows[1234][0]}")


READINGS = "Start,kWh\n" + "".join(
    f"2030-01-{day:02} {hour:02}:00,1\n" for day in range(1, 21) for hour in range(24)
)


def test_readings_are_billed_by_cycle_day(data, run, tmp_path):
    """Each day is 50¢, 10¢ on its 1 kW and 6¢ on each of its 24 kWh."""
    (tmp_path / "use.csv").write_text(READINGS, encoding="utf-8")
    result = json.loads(run("bill prairie r1 --usage use.csv --cycle-day 6 --json").out)
    assert (result["total"], [bill["total"] for bill in result["bills"]]) == ("40.80", ["10.20", "30.60"])
    shown = run("bill prairie r1 --usage use.csv --read-dates 2030-01-02,2030-01-12").out
    assert "2030-01-02 to 2030-01-11    $20.40" in shown


@pytest.mark.parametrize(
    ("text", "more", "message"),
    [
        ("Time,Usage\n2030-01-01,1\n", "", "use.csv:1: unknown column 'Time'"),
        ("Start,kWh\n2030-01-01,1\n01/02/2030,1\n", "", "use.csv:3: '01/02/2030' is not a time"),
        ("Start,kWh\n2030-01-01,1\n\n2030-01-02,1,5\n", "", "use.csv:4: it has more cells"),
        ("Start,kWh\n2030-01-01,1\n2030-01-02,two\n", "", "use.csv:3: 'two' is not a number"),
        ("Start,GJ\n2030-01-01,1\n", "", "readings are of gas"),
        (READINGS, "kwh=5", "The readings give kwh"),
    ],
)
def test_a_fault_in_the_readings_names_its_line(data, run, tmp_path, text, more, message):
    (tmp_path / "use.csv").write_text(text, encoding="utf-8")
    ran = run(f"bill prairie r1 --usage use.csv {more}")
    assert (ran.status, ran.out) == (1, "")
    assert message in ran.err


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "--from 2030-01-01",
        "--usage a.csv --to 2030-01-01",
        "--from 2030-01-01 --to 2030-01-02 --cycle-day 3",
    ],
)
def test_a_period_is_given_by_dates_or_by_readings(data, run, flags):
    with pytest.raises(SystemExit, match="2"):
        run(f"bill prairie r1 {flags}")


def test_an_open_archive_lists_what_it_holds(data):
    archive = open_archive()
    assert [(utility.id, utility.name) for utility in archive.utilities()] == [("prairie", "Prairie Power")]
    assert [(rate.code, rate.versions) for rate in archive.rates("Prairie Power")] == [
        ("r1", ["2030-01-01", "2031-01-01"])
    ]
    first, _ = archive.versions("prairie", "Home Service")
    assert (first.until, first.options) == ("2030-12-31", {"own-meter": "Own Meter Credit"})
    inputs = archive.inputs("prairie", "r1", version="2030-06-01")
    assert {given.name: given.required for given in inputs} == {"kwh": True, "kw": True, "kw_12m": False}
    assert archive.bill("prairie", "r1", "2030-01-01", "2030-01-10", {"kwh": 1000, "kw": 0}).total == "65.00"


def test_a_bill_with_a_missing_charge_is_not_counted_as_differing(data, run, tmp_path):
    """The rider is missing from April. Billing less than is expected cannot come from an earlier peak."""
    rows = "A,prairie,r1,2030-05-01,2030-05-10,1000,0,70\nB,prairie,r1,2030-01-01,2030-01-10,1000,0,60\n"
    (tmp_path / "bills.csv").write_text(f"{','.join(HEADINGS)}\n{rows}", encoding="utf-8")
    assert run("audit bills.csv").out.startswith("Bills: 2, differing: 1, cannot be judged: 1.")
