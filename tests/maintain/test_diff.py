"""`diff` says what a change does. Expected figures are worked out from the made-up archive's prices."""

import re
import shutil
import subprocess
from html import unescape
from pathlib import Path

import markdown
import pytest
import yaml

from made_up import ORIGINAL, RATE, TARIFF
from tariff_archive.model.price import parse_price
from tariff_archive.review.report import ReportSection, as_markdown
from tariff_archive.review.typos import suspicion

SHEET = "prairie/rates/r1/2030-01-01"
MOVED = "Prices and rules that moved"
UNCORRECTED = "Published figures changed with no correction"


def sections(report):
    """Each section's rows of cells, by title."""
    parts = re.findall(r"(?s)### (.*?) \([\d,]+\)\n(.*?)(?=\n###|$)", report)
    return {
        title: [[cell.strip() for cell in row.split("|")] for row in re.findall(r"(?m)^\|(.*)\|$", body)[2:]]
        for title, body in parts
    }


@pytest.fixture
def diff(data, run):
    def against(base=ORIGINAL):
        ran = run("diff --markdown --against", base)
        assert ran.status == 0, ran.err
        return sections(ran.out)

    return against


def git(*arguments):
    identity = ("-c", "user.name=Test", "-c", "user.email=test@archive.example", "-c", "commit.gpgsign=false")
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)


def test_resaving_a_file_changes_nothing(data, run):
    (data.root / RATE).write_bytes(data.read(RATE).replace("\n", "\r\n").encode("utf-16"))
    data.edit(f"{TARIFF}/riders/town-fee.csv", "\n", "\n\n")
    assert run("diff --against", ORIGINAL).out == "Nothing in the tariffs has changed.\n"


def test_a_new_tariff_is_compared_with_the_one_before_while_still_unconfirmed(data, run, diff):
    run("new prairie 2032-01-01 --decision 2032-1")
    data.edit("prairie/2032-01-01/rates/r1.yaml", "unconfirmed 0.60", "0.66")
    found = diff()
    assert found[MOVED] == [
        ["prairie/rates/r1/2032-01-01", "Distribution: Service Charge", "$0.60/day", "$0.66/day", "+10.0%"]
    ]
    # 30 days at 0.60 then 0.66, 4 kW at 0.10 a day, and 500 kWh at 5 cents.
    assert found["Typical bills"] == [
        ["prairie/2032-01-01", "R1 Home Service", "30 days", "$55.00", "$56.80", "+3.3%"]
    ]
    assert not {"Check these first", UNCORRECTED, "Removed addresses"} & set(found)
    assert "Still marked unconfirmed" in run("diff --against", ORIGINAL).out


def test_a_slipped_decimal_comes_first(data, diff):
    data.edit(RATE, "0.50 $/day", "5.10 $/day")
    title, rows = next(iter(diff().items()))
    assert (title, rows[0][2:]) == (
        "Check these first",
        ["$0.50/day", "$5.10/day", "10 times larger: a slipped decimal?"],
    )


@pytest.mark.parametrize(
    ("before", "after", "why"),
    [
        ("2.00 ¢/kWh", "2.10 $/kWh", "105 times larger: ¢ and $ mixed up?"),
        ("0.021 $/kWh", "0.021 ¢/kWh", "100 times smaller: ¢ and $ mixed up?"),
        ("12.5 %", "1.25 %", "10 times smaller: a slipped decimal?"),
        ("-3.00 $/month", "3.00 $/month", "The sign changed: a lost or stray minus?"),
        ("15 $/month", "15 $/day", "The unit was $/month."),
        ("2.00 ¢/kWh", "0.021 $/kWh", ""),
        ("2.00 ¢/kWh", "21 $/MWh", ""),
        ("1.00 $/day", "1.90 $/day", ""),
        ("0 $/day", "1.90 $/day", ""),
    ],
)
def test_what_looks_like_a_typo(before, after, why):
    assert suspicion(parse_price(before), parse_price(after), may_change_sign=False) == why


@pytest.mark.parametrize(
    ("correction", "is_flagged"),
    [
        ("", True),
        ("corrections: [{date: 2031-02-01, anchor: distribution-energy, text: Mended.}]\n", True),
        ("corrections: [{date: 2031-02-01, anchor: distribution-service, text: Mended.}]\n", False),
    ],
)
def test_a_published_figure_needs_its_own_correction(data, diff, correction, is_flagged):
    data.write(RATE, data.read(RATE).replace("0.50 $/day", "0.55 $/day") + correction)
    found = diff()
    flagged = [[SHEET, "Distribution: Service Charge", "$0.50/day", "$0.55/day"]]
    assert found.get(UNCORRECTED) == (flagged if is_flagged else None)
    assert found["Typical bills"][0][3:] == ["$52.00 (incomplete)", "$53.50 (incomplete)", "+2.9%"]


def test_an_old_correction_does_not_cover_a_new_change(data, diff):
    data.write(RATE, data.read(RATE) + "corrections: [{date: 2031-02-01, text: Mended.}]\n")
    shutil.copytree(data.root, "base")
    data.edit(RATE, "0.8 * kw_12m", "0.9 * kw_12m")
    data.edit(f"{TARIFF}/riders/town-fee.csv", "12.5", "13")
    found = diff("base")
    assert [row[1] for row in found[UNCORRECTED]] == ["Billing rules: Billing demand", "ELM"]
    assert found[MOVED][-1][2:] == ["12.5%", "13%", "+0.5 points"]


def test_a_quarter_is_billed_in_its_own_days_and_measured_against_the_last(data, diff):
    data.write(
        f"{TARIFF}/riders/quarterly.2030-07-01.yaml",
        "decision: 2030-001\nuntil: 2030-09-30\nsource: {part: Q, lines: 1}\n"
        "prices: {all: {price: 11 ¢/kWh}}",
    )
    found = diff()
    assert found["Check these first"][0][2:] == [
        "1.00¢/kWh",
        "11¢/kWh",
        "11 times larger: a slipped decimal?",
    ]
    assert [row[2:5] for row in found["Typical bills"]] == [
        ["2030-07-01 to 2030-07-30", "$52.00 (incomplete)", "$107.00"]
    ]
    assert UNCORRECTED not in found


@pytest.mark.parametrize(
    ("file", "old", "new", "row"),
    [
        ("riders/quarterly.yaml", "prices:", "billed: false\nprices:", ["billed", "true", "false"]),
        (
            "riders/quarterly.yaml",
            "prices:",
            "by_agreement: true\nprices:",
            ["by_agreement", "false", "true"],
        ),
        ("riders/quarterly.yaml", "prices:", "place: elm\nprices:", ["place", "none", "elm"]),
        ("riders/town-fee.yaml", "group: municipal", "group: rider", ["group", "municipal", "rider"]),
        ("rates/r1.yaml", "riders:", "needs: [kwh]\nriders:", ["needs", "none", "kwh"]),
    ],
)
def test_a_setting_that_changes_bills_is_not_said_to_move_no_price(data, diff, file, old, new, row):
    data.edit(f"{TARIFF}/{file}", old, new)
    found = diff()
    moved = [[unescape(re.sub("</?code>", "", cell)) for cell in cells] for cells in found[MOVED]]
    assert [cells[1:] for cells in moved] == [[*row, "Can change a bill"]]
    assert "Other changes" not in found


def test_wording_alone_moves_no_price(data, diff):
    data.edit(RATE, "For houses.", "For homes.")
    assert diff() == {"Other changes": [[SHEET, "Edited: summary."]]}


@pytest.mark.parametrize("price", ["0.05 ¢/kWh", "-0.4 ¢/kWh", "2 %, of: [transmission]"])
def test_a_rider_that_swings_raises_no_alarm_and_is_reported_once(data, diff, price):
    data.write(
        f"{TARIFF}/riders/quarterly.2030-07-01.yaml",
        f"decision: 2030-001\nuntil: 2030-09-30\nsource: {{part: Q, lines: 1}}\n"
        f"prices: {{all: {{price: {price}}}}}",
    )
    found = diff()
    assert "Check these first" not in found
    assert len(found[MOVED]) == 1


def test_sheets_that_are_not_held_are_not_said_to_be_gone(data, diff):
    shutil.copytree(data.root, "base", ignore=shutil.ignore_patterns("2031-01-01"))
    listed = "not_held: {riders: {quarterly: {name: Quarterly Rider}}}\n"
    data.write("prairie/2031-01-01/tariff.yaml", data.read("prairie/2031-01-01/tariff.yaml") + listed)
    data.edit("prairie/2031-01-01/rates/r1.yaml", "[town-fee]", "[quarterly, town-fee]")
    found = diff("base")
    assert not re.search("No longer has|Removed", str(found))
    assert "Quarterly Rider" in next(
        row[1] for row in found["Other changes"] if row[1].startswith("Not held")
    )


def test_ending_a_tariff_early_is_no_correction(data, run, diff):
    run("new prairie 2030-03-01 --decision 2030-5")
    found = diff()
    assert UNCORRECTED not in found
    assert [TARIFF, "until was 2030-12-31, and is now 2030-02-28."] in found["Other changes"]


def test_removed_addresses_and_their_redirects(data, run):
    (data.root / TARIFF / "options/own-meter.yaml").unlink()
    data.edit(RATE, "  service:", "  daily:")
    data.edit(RATE, "  demand:", "  capacity:")
    moves = {f"{SHEET}/#distribution-service": f"{SHEET}/#distribution-daily"}
    data.write("archive.yaml", yaml.dump({"format": 1, "redirects": moves}))
    report = run("diff --against", ORIGINAL).out
    assert f"  {SHEET}/#distribution-service\n    Redirects to {SHEET}/#distribution-daily\n" in report
    assert "Demand Charge" in report
    assert "Service Charge" not in report
    assert re.findall(r"  (\S+)\n    Lost", report) == [
        "prairie/options/own-meter/",
        f"{SHEET}/#distribution-demand",
        "prairie/options/own-meter/2030-01-01/",
    ]


def test_a_line_taken_out_of_the_register_is_reported(data, diff):
    data.write("addresses.txt", "prairie/\nold/\n")
    shutil.copytree(data.root, "base")
    data.write("addresses.txt", "prairie/\n")
    assert [row[0] for row in diff("base")["Removed addresses"]] == ["old/"]


def test_a_broken_file_is_an_error_and_not_a_removal(data, run):
    data.edit(RATE, "0.50 $/day", "fifty")
    ran = run("diff --markdown --against", ORIGINAL)
    assert (ran.status, list(sections(ran.out))) == (1, ["Files that cannot be read"])
    assert "r1.yaml:17" in ran.err


def test_a_rate_that_cannot_be_billed_says_so(data, diff):
    data.edit(RATE, "times: billing_demand", "times: biling_demand")
    assert diff()["Typical bills"][0][-1] == "No bill: run check"


@pytest.mark.parametrize("base", ["./absent", "empty"])
def test_with_no_base_everything_is_new(data, run, base):
    Path("empty").mkdir()
    ran = run("diff --markdown --against", base)
    assert "Sheets: 10 new, 0 edited. The base is absent" in ran.out
    assert [row[3:5] for row in sections(ran.out)["Typical bills"]] == [
        ["none", "$52.00 (incomplete)"],
        ["$52.00 (incomplete)", "$55.00"],
    ]


def test_git_is_the_default_base_and_the_workflow_s_call_works(data, run, root):
    assert "--against DIR" in run("diff").err
    git("init")
    assert "everything is new" in run("diff").out
    git("commit", "--allow-empty", "-m", "Start")
    git("add", ".")
    git("commit", "-m", "Add the tariffs")
    assert run("diff").out.startswith("Nothing")
    assert "no such folder, branch, tag or commit" in run("diff --against mian").err

    call = re.search(r"tariff-archive (diff .*) >> ", (root / ".github/workflows/site.yml").read_text())[1]
    assert "everything is new" in run(call).out
    data.edit(RATE, "0.50 $/day", "0.55 $/day")
    assert "+10.0%" in run("diff").out
    git("commit", "-am", "Change a price")
    assert sections(run(call).out)["Prices and rules that moved"][0][-1] == "+10.0%"


@pytest.mark.parametrize(
    "name",
    ["<img src=x>", "[a](b) | `c` *d*", "a \\| b", "www.archive.example", "@all #1 :smile:", "$a$ &amp; _b_"],
)
def test_data_stays_text_in_markdown(data, run, name):
    data.edit(RATE, "name: Service Charge\n    price: 0.50", f"name: '{name}'\n    price: 0.55")
    html = markdown.markdown(run("diff --markdown --against", ORIGINAL).out, extensions=["tables"])
    cells = re.findall(r"<td><code>([^<]*)</code></td>", html)
    assert [unescape(cell) for cell in cells] == [f"Distribution: {name}"] * 2


def test_a_report_fits_a_job_summary_whatever_it_holds():
    section = ReportSection("Title", "Advice.", ("a",) * 6, [("<" * 4000,) * 6] * 1000)
    report = "\n".join(as_markdown("Summary.", [section] * 7, whole=False))
    assert len(report.encode()) < 1024 * 1024
    assert report.endswith(f"And {1000 - len(sections(report)['Title'])} more, which `diff --all` lists.")
