"""Files as Windows, Excel and people save them give the same site as clean ones."""

import re

import pytest

from made_up import RATE, TARIFF
from tariff_archive.exports import export_files
from tariff_archive.pages import render_pages


def semicolons(text):
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text.replace(",", ";"))


def shouted_header(text):
    header, rest = text.split("\n", 1)
    return f"{header.upper() if 'Term' not in header else header}\n{rest}"


ANY_FILE = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "blank lines and trailing spaces": lambda text: ("\n" + text.replace("\n", "  \n\n")).encode(),
}
CSV_FILE = {
    "semicolons and decimal commas": lambda text: semicolons(text).encode(),
    "a declared separator": lambda text: f"sep=;\n{semicolons(text)}".encode(),
    "tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "header case": lambda text: shouted_header(text).encode(),
    "stray spaces": lambda text: text.replace(",", " , ").encode(),
    "empty cells around": lambda text: (",,,\n" + text.replace("\n", ",,\n") + ",,,\n").encode(),
}


def site_of(data):
    archive = data.load()
    return dict(render_pages(archive)), dict(export_files(archive))


@pytest.mark.parametrize("form", [*ANY_FILE, *CSV_FILE])
def test_a_saved_form_gives_the_same_site(data, form):
    clean = site_of(data)
    for path in data.root.rglob("*.csv" if form in CSV_FILE else "*.*[lv]"):
        path.write_bytes((ANY_FILE | CSV_FILE)[form](path.read_text(encoding="utf-8")))
    assert site_of(data) == clean


@pytest.mark.parametrize(("encoding", "line_end"), [("cp850", "\r\n"), ("cp437", "\n"), ("mac-roman", "\r")])
def test_excels_dos_and_macintosh_files_are_refused_and_not_garbled(data, encoding, line_end):
    header, first, *_ = data.read("places.csv").splitlines()
    lines = [header, first, first.replace("elm", "metis").replace("Elm", "Métis")]
    (data.root / "places.csv").write_bytes(line_end.join(lines).encode(encoding))
    assert "places.csv:3: is not readable text: save it as UTF-8" in data.problems()


def test_yml_is_yaml(data):
    clean = site_of(data)
    for path in list(data.root.rglob("*.yaml")):
        path.rename(path.with_suffix(".yml"))
    assert site_of(data) == clean


def test_yml_beside_yaml_is_refused(data):
    data.write(RATE.replace(".yaml", ".yml"), data.read(RATE))
    assert "keep one of the two" in data.problems()[0]


def test_a_comma_that_could_mean_two_things_is_refused(data):
    data.write(f"{TARIFF}/fees/investment.csv", "line;Term;Investment\n65;Five years;1,250 $/kW\n")
    assert data.problems()[0].startswith(f"{TARIFF}/fees/investment.csv:2: '1,250 $/kW' could have a decimal")


def test_values_that_yaml_would_retype_stay_text(data):
    data.edit(RATE, "code: R1", "code: 3.10")
    data.edit(RATE, "name: Home Service", "name: no")
    data.edit(RATE, "  service:", "  on:")
    rate = data.load().tariffs[0].rates["r1"].sheet
    assert (rate.code, rate.name, next(iter(rate.charges))) == ("3.10", "no", "distribution-on")
