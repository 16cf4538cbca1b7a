"""A clause's own words, and redlines."""

import argparse

import pytest

from made_up_filing import DECISION
from tariff_archive.archive import load_archive
from tariff_archive.commands import wording_options
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.cleaning import paragraphs
from tariff_archive.filings.wording import load_wording, redline


def test_a_clause_is_joined_across_a_page_without_its_header_or_heading(filing):
    archive = load_archive(filing.tariffs)
    wording, terms = load_wording(archive, filing.filings), archive.tariffs[0].terms["customer"]
    assert wording.of(terms, "s-1.2") == [
        "An overdue bill grows by 1.5% a month, and a second notice costs $25."
    ]
    assert wording.of(terms, "s-1") == []
    assert wording.of("2030-001", "p-2") == ["Prairie Power may collect $1.20 million more."]


def test_a_restricted_filing_stays_out_unless_it_is_named(filing, edit, capsys):
    edit(filing.tariffs / DECISION, "{sha256 => {restricted: true, sha256")
    archive = load_archive(filing.tariffs)
    wording = wording_options.load(argparse.Namespace(filings=filing.filings, include_restricted=[]), archive)
    assert wording.of("2030-001", "p-2") is None
    assert "Decision 2030-001 is restricted" in capsys.readouterr().out
    assert load_wording(archive, filing.filings, ["2030-001"]).of("2030-001", "p-2")


def test_a_request_that_cannot_be_met_is_refused(filing):
    archive = load_archive(filing.tariffs)
    with pytest.raises(ArchiveError, match="Did you mean 2030-001"):
        load_wording(archive, filing.filings, ["2030-01"])
    with pytest.raises(ArchiveError, match="no file there has the checksum"):
        load_wording(archive, filing.tariffs)
    with pytest.raises(ArchiveError, match="needs --filings"):
        wording_options.load(argparse.Namespace(filings=None, include_restricted=["2030-001"]), archive)


@pytest.mark.parametrize(
    ("converted", "clean"),
    [
        ("You owe **us** \\$5 for <u>*each*</u> O&amp;M visit.", ["You owe us $5 for each O&M visit."]),
        ("It ends\n\n***A note in\nthe margin***\n\nat noon.", ["It ends at noon."]),
        ("Either:\n- (a) one; or\n- two.", ["Either:", "(a) one; or", "• two."]),
        ("Size\tFee\nSmall\t\\$5", ["Size | Fee", "Small | $5"]),
        ("$$\\text{Cost} \\times \\frac{1}{2}$$", ["Cost × 1/2"]),
    ],
)
def test_conversion_noise_is_cleaned(converted, clean):
    assert paragraphs(converted.split("\n")) == clean


def test_a_redline_is_by_word_and_ignores_the_style_of_quotes():
    assert redline("the site's last 12 months", ["the site’s last", "8 years only"]) == [
        ("same", "the site’s last"),
        ("removed", "12 months"),
        ("added", "8 years only"),
    ]


def test_real_clauses_lose_their_page_headers_and_margin_notes(archive, shared):
    wording = load_wording(archive, shared / "filings")
    fortis = archive.tariffs_of("fortisalberta")[1].terms["customer"]
    assert not any(
        "Effective January" in text
        for anchor in fortis.sheet.clauses
        for text in wording.of(fortis, anchor)[1:]
    )
    notices = " ".join(wording.of(archive.tariffs_of("enmax")[0].terms["customer"], "s-15.8"))
    assert "Business Day provided" in notices
    assert "Default Supplier" not in notices
    assert wording.left_out == {"bylaw-12367": "restricted"}
