"""A year of quarter-hours, and PySAM set up with ENMAX D310's printed prices. A benchmark uses it too."""

import random
from calendar import monthrange
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

# PySAM's year has 365 days and starts on a Monday, as 2018 did. It has no holidays or clock changes.
YEAR = 2018
HOLIDAYS = ["01-01", "02-19", "03-30", "05-21", "07-02", "09-03", "10-08", "11-12", "12-25"]
MONTHLY_PEAKS = [310, 300, 420, 280, 260, 400, 520, 470, 330, 290, 480, 300]
DAYS = [monthrange(YEAR, month)[1] for month in range(1, 13)]
ON_PEAK, OFF_PEAK, RIDERS = 0.012021, 0.009074, 0.00129 + 0.000165
RATCHETED = 0.154031 + 0.349342
NO_LIMIT = 1e38


def quarter_hours(years=1):
    """Each one's start on a clock with no changes, and its kWh. The site is shut at night and on holidays."""
    chance, first = random.Random(YEAR), datetime(YEAR, 1, 1)
    for time in (first + timedelta(minutes=15 * n) for n in range(35_040 * years)):
        shut = time.hour < 4 or f"{time:%m-%d}" in HOLIDAYS
        yield time, 0 if shut else round(MONTHLY_PEAKS[time.month - 1] / 4 * chance.uniform(0.3, 1), 3)


def usage_csv(readings):
    """On Alberta's clock, whose changes fall in the hours that the site is shut."""
    zone, rows = ZoneInfo("America/Edmonton"), ["Start,kWh"]
    for time, kwh in readings:
        early, late = (time.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
        # The skipped hour gives no row, and the repeated hour two.
        if early.utcoffset() >= late.utcoffset():
            rows += [f"{stamp},{kwh}" for stamp in {early.isoformat(): 0, late.isoformat(): 0}]
    return "\n".join(rows)


def pysam_model(readings):
    """The charges on energy and on billing demand. PySAM has no second demand and no daily charge."""
    from PySAM import Utilityrate5

    flat = [[1] * 24] * 12
    model = Utilityrate5.new()
    model.assign(
        {
            "Lifetime": {"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0},
            "SystemOutput": {"gen": [0] * len(readings), "degradation": [0]},
            "Load": {"load": [4 * kwh for _, kwh in readings]},
            "ElectricityRates": {
                "en_electricity_rates": 1,
                "rate_escalation": [0],
                "ur_metering_option": 4,
                "ur_monthly_fixed_charge": 0,
                "ur_ec_sched_weekday": [[2 if 8 <= hour < 21 else 1 for hour in range(24)]] * 12,
                "ur_ec_sched_weekend": flat,
                "ur_ec_tou_mat": [
                    [1, 1, NO_LIMIT, 0, OFF_PEAK + RIDERS, 0],
                    [2, 1, NO_LIMIT, 0, ON_PEAK + RIDERS, 0],
                ],
                "ur_dc_enable": 1,
                "ur_dc_sched_weekday": flat,
                "ur_dc_sched_weekend": flat,
                "ur_dc_tou_mat": [[1, 1, NO_LIMIT, 0]],
                "ur_dc_flat_mat": [[month, 1, NO_LIMIT, RATCHETED * days] for month, days in enumerate(DAYS)],
                "ur_enable_billing_demand": 1,
                "ur_billing_demand_minimum": 0,
                "ur_billing_demand_lookback_period": 11,
                "ur_billing_demand_lookback_percentages": [[90, 1]] * 12,
                "ur_dc_billing_demand_periods": [[1, 1]],
                "ur_yearzero_usage_peaks": [0] * 12,
            },
        }
    )
    return model
