"""JSON for each decision or bylaw."""

from collections import defaultdict

from tariff_archive.archive import Archive
from tariff_archive.exports import shapes
from tariff_archive.exports.digests import digest
from tariff_archive.exports.shapes import Files, Json
from tariff_archive.model.decision import Reset
from tariff_archive.model.tables import Table


def entry(archive: Archive, key: str) -> Json:
    decision = archive.decisions[key]
    return {
        "id": key,
        "label": decision.label,
        "title": decision.title,
        "tribunal": decision.tribunal,
        "issued": decision.issued,
        **shapes.addresses(f"decisions/{key}/"),
    }


def files(archive: Archive, base_url: str) -> Files:
    printed = defaultdict(list)
    for version in archive.versions:
        printed[version.decision].append(shapes.version_entry(version))
    for key, decision in archive.decisions.items():
        document = {
            **entry(archive, key),
            "kind": decision.kind,
            "number": decision.number,
            "proceeding": decision.proceeding,
            "summary": decision.summary,
            "how_to_get": decision.how_to_get,
            "filing_url": decision.url,
            **shapes.remarks(decision),
            "schedules": printed[key],
            "paragraphs": [
                digest(archive, key, anchor, each, each) for anchor, each in decision.paragraphs.items()
            ],
            "reset": decision.reset and _reset(decision.reset, archive.decision_tables.get(key, {})),
            "cites": [{"number": each.number, "about": each.about} for each in decision.cites],
        }
        yield shapes.json_file(document["page"], document)


def _reset(reset: Reset, tables: dict[str, Table]) -> Json:
    return {
        "name": reset.name,
        "formula": reset.formula,
        "explanation": reset.explanation,
        "figures": [
            {
                "id": key,
                "name": each.name,
                "figure": shapes.cell(each.value),
                "scale": each.scale,
                "summary": each.summary,
            }
            for key, each in reset.figures.items()
        ],
        "tables": shapes.tables(reset.tables, tables),
    }
