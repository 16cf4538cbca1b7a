"""PySAM loads the URDB files, and its bills are compared with sums of the filings' prices."""

import json
from calendar import monthrange
from datetime import datetime, timedelta

import pytest

from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.request import Request

tools = pytest.importorskip("PySAM.UtilityRateTools", reason="needs the pysam extra")
engine = pytest.importorskip("PySAM.Utilityrate5")

# PySAM's year has 365 days and starts on a Monday, as 2018 did.
HOURS = [datetime(2018, 1, 1) + timedelta(hours=hour) for hour in range(8760)]
DAYS = [monthrange(2018, month)[1] for month in range(1, 13)]
# Below a least billing demand at first, then through every tier, then under the ratchet.
PEAKS = [8, 30, 120, 90, 260, 700, 610, 140, 75, 55, 48, 20]


def is_peak(hour):
    return hour.weekday() < 5 and 8 <= hour.hour < 21


LOAD = [PEAKS[hour.month - 1] * (1 if is_peak(hour) else 0.3) for hour in HOURS]
ON, OFF = [0] * 12, [0] * 12
for hour, use in zip(HOURS, LOAD, strict=True):
    (ON if is_peak(hour) else OFF)[hour.month - 1] += use
EARLIER = [max(PEAKS[:month], default=0) for month in range(12)]
MONTHS = list(zip(DAYS, ON, OFF, PEAKS, EARLIER, strict=True))


def pysam_year(record):
    model = engine.new()
    model.assign(
        {
            "ElectricityRates": tools.URDBv8_to_ElectricityRates(record),
            "Lifetime": {"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0},
            "SystemOutput": {"gen": [0] * 8760, "degradation": [0]},
            "Load": {"load": LOAD},
        }
    )
    # The settings that the downloads page advises.
    model.value("ur_metering_option", 2)
    if "lookbackpercent" in record:
        model.value("ur_yearzero_usage_peaks", [0] * 12)
        model.value("ur_billing_demand_lookback_percentages", [[100 * record["lookbackpercent"], 1]] * 12)
    model.execute()
    return model.Outputs.utility_bill_wo_sys_year1


def flat_price(days, on, off, peak, earlier):
    return 0.769463 * days + (0.015477 + 0.038996 + 0.00129 + 0.000483) * (on + off)


def time_of_use(days, on, off, peak, earlier):
    daily = 26.041806 + (0.154031 + 0.349342 + 0.050674) * peak
    return daily * days + 0.012021 * on + 0.009074 * off + (0.00129 + 0.000165) * (on + off)


def ratchet_and_least_demand(days, on, off, peak, earlier):
    return (25.04770 + 0.06372 * max(peak, 0.85 * earlier, 50)) * days + 0.00854 * on


def percentage_riders(days, on, off, peak, earlier):
    distribution = 0.018223 * (on + off) + 0.6469 * days
    return distribution * 1.0409 + (0.022808 * (1 - 0.0384) - 0.005594) * (on + off)


@pytest.mark.parametrize(
    ("file", "month_cost"),
    [
        ("enmax/d100/2026-01-01", flat_price),
        ("enmax/d310/2026-01-01", time_of_use),
        ("epcor/das-tou/2013-04-01", ratchet_and_least_demand),
        ("fortisalberta/11/2013-04-01", percentage_riders),
    ],
)
def test_pysam_agrees_with_a_sum_of_the_filings_prices(downloads, file, month_cost):
    expected = sum(month_cost(*month) for month in MONTHS)
    assert pysam_year(downloads.json(f"urdb/{file}")) == pytest.approx(expected, abs=0.01)


def our_year(plan, variant, record):
    """Our own bills for the same load, less what the file says that it leaves out."""
    left_out = {entry["name"] for entry in record["left_out"]}
    known, year, total = plan["rate"]["variants"][variant or ""]["inputs"], plan["rate"]["start"][:4], 0
    for month, (_, on, off, peak, earlier) in enumerate(MONTHS, start=1):
        use = {"kwh": on + off, "kwh_on_peak": on, "kwh_off_peak": off, "kw": peak, "kva": peak}
        use |= {} if "Ratchet" in left_out else {"kw_12m": earlier, "kva_12m": earlier}
        last = monthrange(int(year), month)[1]
        request = Request(
            start=f"{year}-{month:02}-01",
            until=f"{year}-{month:02}-{last}",
            inputs={name: f"{figure:.1f}" for name, figure in use.items() if name in known},
            variant=variant,
            version=plan["rate"]["id"],
        )
        lines = evaluate_bill([plan], request, {}).lines
        total += sum(float(line.amount) for line in lines if line.name not in left_out)
    return total


def test_pysam_agrees_with_our_own_bills_on_every_file(archive, downloads):
    versions = {version.address: version for version in archive.versions}
    files = [entry for entry in downloads.json("index")["urdb"] if entry["data"]]
    assert len(files) >= 50
    differing = {}
    for entry in files:
        record, version = json.loads(downloads.files[entry["data"]]), versions[entry["page"]]
        ours = our_year(plan_rate(archive, version), entry["variant"], record)
        # PySAM has no February 29.
        leap = monthrange(version.start.year, 2)[1] == 29 and record["fixedchargeunits"] == "$/day"
        theirs = pysam_year(record) + leap * record["fixedchargefirstmeter"]
        # Our bills round every line, twelve times.
        if abs(theirs - ours) > 0.25:
            differing[entry["data"]] = (theirs, ours)
    assert differing == {}, "\n".join(map(str, differing.items()))
