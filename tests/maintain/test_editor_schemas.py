"""The editors' schemas are current, accept every real file, and catch typical mistakes."""

import json
import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from made_up import ORIGINAL, RATE, TARIFF

ROOT = Path(__file__).parents[2]
WIRING = json.loads((ROOT / ".vscode/settings.json").read_text())["yaml.schemas"]
RIDER = f"{TARIFF}/riders/quarterly.yaml"


class EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """YAML 1.2, as editors read it: numbers and true or false are typed, and dates and keys are text."""

    yaml_implicit_resolvers = {}  # noqa: RUF012

    def construct_mapping(self, node, deep=False):
        return {key.value: self.construct_object(value, deep=deep) for key, value in node.value}


for tag, pattern in {
    "null": "~|null|Null|NULL|",
    "bool": "true|True|TRUE|false|False|FALSE",
    "float": r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?",
}.items():
    EditorLoader.add_implicit_resolver(f"tag:yaml.org,2002:{tag}", re.compile(f"({pattern})$"), None)


@cache
def validator(name):
    schema = json.loads((ROOT / name).read_text(encoding="utf-8"))
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def errors(name, text):
    """What an editor would underline in a file with this name in the tariffs folder."""
    (schema,) = (key for key, globs in WIRING.items() if any(map(Path("tariffs", name).match, globs)))
    return [error.message for error in validator(schema).iter_errors(yaml.load(text, EditorLoader))]


def test_the_committed_schemas_are_current(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    assert run("schemas").status == 0

    def texts(folder):
        return {path.name: path.read_text(encoding="utf-8") for path in folder.glob("schemas/*")}

    stale = {name for name, _ in texts(ROOT).items() ^ texts(tmp_path).items()}
    assert not stale, "Run `tariff-archive schemas`, and commit what it writes."
    assert json.loads(Path(".vscode/settings.json").read_text())["yaml.schemas"] == WIRING


def test_a_user_s_own_settings_are_kept(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    Path(".vscode").mkdir()
    Path(".vscode/settings.json").write_text("{} // mine")
    assert '"yaml.schemas"' in run("schemas").out
    assert Path(".vscode/settings.json").read_text() == "{} // mine"


@pytest.mark.parametrize("folder", [ROOT / "tariffs", ORIGINAL], ids=["real", "made-up"])
def test_every_file_is_valid(folder):
    files = sorted(folder.rglob("*.y*ml"))
    found = {str(path): errors(path.relative_to(folder), path.read_text(encoding="utf-8")) for path in files}
    assert len(found) > 15
    assert {name: messages for name, messages in found.items() if messages} == {}


def test_a_later_rider_needs_no_name_and_an_unconfirmed_price_is_well_formed():
    text = "decision: 2030-2\nsource: {part: Q, pages: 1}\nprices: {all: {price: unconfirmed 1.0 ¢/kWh}}"
    assert errors(f"{TARIFF}/riders/quarterly.2030-04-01.yaml", text) == []


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (RATE, "price: 0.50 $/day", "prise: 0.50 $/day"),
        (RATE, "0.50 $/day", "0.50"),
        (RATE, "0.50 $/day", "$0.50/day"),
        (RATE, "0.50 $/day", "0,50 $/day"),
        (RATE, "2.00 ¢/kWh", "2.00 ¢/kwh"),
        (RATE, "    price: 0.50 $/day\n", ""),
        (RATE, "price: 0.50 $/day", "price: 0.50 $/day\n    missing: blank"),
        (RATE, "  service:", "  Service Charge:"),
        (RATE, "class: homes\n", ""),
        (RATE, "code: R1", "code:"),
        (RATE, ", lines: 10-30", ""),
        (RATE, "[quarterly, town-fee]", "quarterly"),
        (RIDER, "name: Quarterly Rider\n", ""),
        (RIDER, "to-be-determined", "tbd"),
        (RIDER, "2030-03-31", "31/03/2030"),
        (f"{TARIFF}/tariff.yaml", "final", "approved"),
        (f"{TARIFF}/terms/customer.yaml", "binds: customers", "binds: everyone"),
        ("prairie/utility.yaml", "electricity", "power"),
        ("decisions/2030-001.yaml", "sha256: ", "sha256: x"),
    ],
)
def test_a_typical_mistake_is_caught(name, old, new):
    text = (ORIGINAL / name).read_text(encoding="utf-8")
    assert errors(name, text.replace(old, new, 1))
