"""The files that hold a later filing's prices for a rider: <code>.<effective date>.yaml."""

import re
from pathlib import Path
from typing import Any

from tariff_archive.archive.text_file import refuse
from tariff_archive.archive.versions import AnyVersion

AMENDMENT_NAME = re.compile(r"(.+?)\.(([0-9]{4}-[0-9]{2}-[0-9]{2})(?:-.+)?)")
_DATED_NAME = re.compile(r"(.+?)[-_. ]+[0-9]{4}[-_. ][0-9]{1,2}[-_. ][0-9]{1,2}")


def refuse_misnamed_amendment(stem: str, riders: dict[str, Path]) -> None:
    if (dated := _DATED_NAME.fullmatch(stem)) and dated[1] in riders:
        raise ValueError(f"later prices of a rider go in {dated[1]}.YYYY-MM-DD.yaml")


def amendment_defaults(path: Path, stem: re.Match[str], loaded: list[AnyVersion]) -> dict[str, Any]:
    code, version, day = stem.groups()
    amended = next((version.sheet for version in loaded if version.code == code), None)
    if amended is None:
        raise refuse(path, 0, f"amends the rider {code}, which has no readable file in this folder")
    shared = (
        "name",
        "code",
        "summary",
        "group",
        "billed",
        "by_agreement",
        "is_energy",
        "franchise_fee",
        "place",
        "exemptions",
    )
    named = {"effective": day} if version == day else {"effective": day, "version": version}
    return {name: getattr(amended, name) for name in shared} | named
