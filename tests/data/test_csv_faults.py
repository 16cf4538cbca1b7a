"""A table that was typed or saved oddly gives the right fees or a refusal, never other fees."""

import pytest

from made_up import TARIFF
from tariff_archive.errors import suggest

TOWNS = f"{TARIFF}/riders/town-fee.csv"
CLEAN = "place,printed,percent\nelm,ELM,12.5\nlac-vert,Lac Vert,4.25\n"


def fees(data):
    rows = data.load().tariffs[0].riders["town-fee"].place_rows["municipal"]
    return [str(row.percent) for row in rows]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ('place,printed,percent,note\nelm,ELM,12.5,"Under review\nlac-vert,Lac Vert,4.25,\n', 2),
        ('place,printed,percent,note\nelm,ELM,12.5,"\nlac-vert,Lac Vert,4.25,"\n', 2),
        ('place;printed;percent\nelm;";12.5\nlac-vert;";4.25\n', 2),
        ('place, printed, percent, note\nelm, ELM, 12.5, "\nlac-vert, Lac Vert, 4.25, "\n', 2),
        ('place,printed,percent,note\nelm,ELM,12.5,\n\nlac-vert,Lac Vert,4.25,"New', 4),
    ],
)
def test_a_stray_quote_is_refused_on_its_line(data, text, line):
    data.write(TOWNS, text)
    assert data.problems()[0].startswith(f"{TOWNS}:{line}: has a quotation mark")


def test_a_note_may_run_over_two_lines(data):
    note = '"Under review.\nIn May, June, July, or later."'
    data.write(TOWNS, f"place,printed,percent,note\nelm,ELM,12.5,{note}\nlac-vert,Lac Vert,4.25,\n")
    assert fees(data) == ["12.5%", "4.25%"]


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("other", ['"4,250"', "4.25"])
def test_a_comma_in_a_percentage_is_never_thousands(data, separator, other):
    rows = [("place", "printed", "percent"), ("elm", "ELM", '"12,500"'), ("lac-vert", "Lac Vert", other)]
    data.write(TOWNS, "".join(separator.join(row) + "\n" for row in rows))
    assert data.problems()[0].startswith(f"{TOWNS}:2: ")


@pytest.mark.parametrize(
    "title", ["Town fees 2030\n\n", "Town fees,,\n,,\n", "Fees, 2030\nDraft; unsigned\n"]
)
@pytest.mark.parametrize("separator", [",", ";"])
def test_titles_above_the_header_are_passed_over(data, title, separator):
    data.write(TOWNS, title + CLEAN.replace(",", separator))
    assert fees(data) == ["12.5%", "4.25%"]


def test_a_row_above_the_header_is_not_taken_for_a_title(data):
    data.write(TOWNS, "elm,ELM,12.5\nplace,printed,percent\nlac-vert,Lac Vert,4.25\n")
    assert data.problems()[0].startswith(f"{TOWNS}:1: unknown column")


def test_a_huge_address_is_refused(data):
    data.edit("decisions/2030-001.yaml", "summary:", f"url: https://example.org/{'a' * 1_000_000}\nsummary:")
    assert "url: is longer than the limit" in data.problems()[0]


def test_the_nearest_of_many_names_is_offered(live_archive):
    for typed, meant in (("ardrie", "airdrie"), ("st-albrt", "st-albert"), ("calgray", "calgary")):
        assert suggest(typed, live_archive.places).startswith(f" Did you mean {meant}")


@pytest.mark.parametrize("damage", ["\0", "\0\0"])
def test_a_stray_zero_byte_is_refused_on_its_line_and_not_read_as_utf_16(data, damage):
    data.write(TOWNS, CLEAN.replace("Lac Vert", f"Lac{damage} Vert"))
    assert data.problems()[0].startswith(f"{TOWNS}:3: printed: contains the control character")
