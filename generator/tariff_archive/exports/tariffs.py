"""JSON for each tariff: its span, its schedules and the inputs that their formulas use."""

from tariff_archive.archive import Archive, Tariff
from tariff_archive.exports import shapes
from tariff_archive.exports.shapes import Files, Json


def entry(tariff: Tariff) -> Json:
    return {
        "utility": tariff.utility,
        "id": tariff.id,
        "effective": tariff.effective,
        "held_until": tariff.until,
        "status": tariff.info.status,
        "decision": tariff.info.decision,
        "added": tariff.info.added,
        "replaced_by": tariff.replaced_by.address if tariff.replaced_by else None,
        **shapes.addresses(tariff.address),
    }


def files(archive: Archive, base_url: str) -> Files:
    for tariff in archive.tariffs:
        document = {
            **entry(tariff),
            "summary": tariff.info.summary,
            "notes": tariff.info.notes,
            "slips": tariff.info.slips,
            "schedules": [shapes.version_entry(version) for version in tariff.versions],
            "inputs": [
                {"id": key, "name": each.label, "unit": each.unit, "default": each.default}
                for key, each in tariff.inputs.items()
            ],
        }
        yield shapes.json_file(tariff.address, document)
