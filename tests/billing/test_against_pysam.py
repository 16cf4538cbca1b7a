"""A year of interval data on a time-of-use rate with a ratchet, billed here and by PySAM."""

import pytest

from pysam_year import pysam_model, quarter_hours, usage_csv

pytest.importorskip("PySAM.Utilityrate5", reason="needs the pysam extra")

ENERGY_LINES = {"transmission-on-peak", "transmission-off-peak", "balancing-pool", "tac-deferral"}
RATCHETED_LINES = {"distribution-facilities", "transmission-demand"}
HALF_CENT = 0.005001


def test_each_month_agrees_apart_from_the_rounding_of_lines(frozen):
    readings = list(quarter_hours())
    model = pysam_model(readings)
    model.execute()
    request = {"utility": "enmax", "rate": "d310", "version": "2026-01-01"}
    bills = frozen.monthly(usage_csv(readings), request, powerFactor="1")

    outputs = model.Outputs
    for ids, theirs in (
        (ENERGY_LINES, outputs.year1_monthly_ec_charge_without_system),
        (RATCHETED_LINES, outputs.year1_monthly_dc_fixed_without_system),
    ):
        ours = [sum(float(line["amount"]) for line in bill["lines"] if line["id"] in ids) for bill in bills]
        assert ours == pytest.approx(list(theirs), abs=HALF_CENT * len(ids))
    ratcheted = [n for n, bill in enumerate(bills, 1) if bill["quantities"][0]["rule"].startswith("Ratchet")]
    assert ratcheted == [4, 5, 9, 10, 12]
