"""The first draft of a tariff's own file, and the end of the tariff that it follows."""

from datetime import date
from pathlib import Path

from tariff_archive.archive import Tariff
from tariff_archive.archive.text_file import as_typed, read_text
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewDocument, NewFiling
from tariff_archive.drafting.yaml_text import YamlText, marker
from tariff_archive.errors import ArchiveError
from tariff_archive.model.dates import long_date


def tariff_text(filing: NewFiling, source: NewDocument, until: date, model: Tariff | None = None) -> YamlText:
    values = {
        source.field: source.id,
        "status": filing.status or "not-stated",
        "until": until,
        "added": date.today(),
        "summary": f"Rates from {long_date(filing.effective)}.",
    }
    text = YamlText(read_text(model.origin.path) if model else f"{source.field}: {source.id}")
    text.unfold()
    text.drop([("notes",), ("slips",)])
    text.rename({("decision",): source.field, ("document",): source.field})
    text.set({(name,): str(value) for name, value in values.items()})
    questions: list[tuple[Keys, str]] = [
        (("summary",), "Say in a sentence what this tariff is."),
        (("not_held",), "Does the new tariff still have each of these?"),
    ]
    if not filing.status:
        questions.append(
            (("status",), "Is it interim or final? Leave not-stated if the filing does not say.")
        )
    text.comment((keys, marker(question)) for keys, question in questions if keys in text)
    return text


def end_tariff(draft: Draft, tariff: Tariff, last: date) -> None:
    """Two tariffs cannot share a day, and no sheet outlasts its tariff."""
    changes: dict[Path, dict[Keys, str]] = {tariff.origin.path: {("until",): str(last)}}
    for version in (sheet for sheet in tariff.versions if sheet.kind != "terms"):
        if version.effective > last:
            raise ArchiveError(
                f"{as_typed(version.origin.path)} starts after {last}, when its tariff would now end. "
                "Move it aside, run this again, then put it in the new tariff. Nothing was written."
            )
        own = changes.setdefault(version.origin.path, {})
        if version.sheet.until and version.sheet.until > last:
            own["until",] = str(last)
        for key, price in getattr(version.sheet, "prices", {}).items():
            # With no end of its own, a later quarter would now end before it starts.
            if price.start and price.start > last and not price.until:
                own["prices", key, "until"] = str(version.until)
    for path, values in changes.items():
        if values:
            text = YamlText(read_text(path))
            text.set(values)
            draft.edited[path] = text.text
    draft.remarks.append(f"The tariff of {tariff.id} now ends on {last}, the day before this one starts.")
