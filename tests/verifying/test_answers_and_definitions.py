"""Answers and defined terms are compared with the real filings, and a mistake in one is caught."""

import shutil

from folders import LIVE
from tariff_archive.filings.defined_terms import defined_terms

TARIFF = "enmax/2026-01-01"
ANSWERS, DEFINITIONS = f"{TARIFF}/answers.yaml", f"{TARIFF}/terms/customer.definitions.csv"


def test_terms_are_found_however_they_are_set():
    printed = [
        "These words have these meanings:",
        "“**Site**” means a place; “Point”, or “P” means a spot;",
        "- *late fee* means 2% of",
        "what is owed;",
        "Meter\tis a device",
        "Network",
        "",
        "means downtown",
    ]
    found = defined_terms(dict(enumerate(printed, 1)))
    assert [term.term for term in found] == ["Site", "Point", "late fee", "Meter", "Network"]
    assert "".join(found[2].lines.values()) == "- late fee means 2% ofwhat is owed;"


def test_every_definitions_clause_of_the_real_filings_has_its_terms(shared, verify):
    status, output, _ = verify(LIVE, shared / "filings", "--only", TARIFF)
    assert status == 0
    assert "defined terms\n" in output
    assert "no line yet" not in output


def test_mistakes_in_answers_and_definitions_are_caught(shared, verify, edit, tmp_path):
    tariffs = tmp_path / "tariffs"
    others = [
        path.parent.name for path in LIVE.glob("*/utility.yaml") if not TARIFF.startswith(path.parent.name)
    ]
    shutil.copytree(LIVE, tariffs, ignore=lambda folder, _: others if folder == str(LIVE) else [])
    mistakes = {
        "Up to 24 months => Up to 42 months": (ANSWERS, "42 months is not in"),
        "October 15 to April 15 => April 15 to November 15": (ANSWERS, "November 15 is not in"),
        "$58.00 after => $85.00 after": (ANSWERS, "$85.00 is not in"),
        "s-glossary,network,": (DEFINITIONS, "defines 'Network', which is not in"),
        "of 60 minutes => of 30 minutes": (DEFINITIONS, "30 minutes is not printed in this definition"),
        ",csa,CSA, => ,csa,CXQ,": (DEFINITIONS, "does not print 'CXQ'"),
    }
    for mistake, (file, _) in mistakes.items():
        edit(tariffs / file, mistake)
    status, _, errors = verify(tariffs, shared / "filings", "--only", TARIFF)
    assert status == 1
    assert [cause for _, cause in mistakes.values() if cause not in errors] == []
