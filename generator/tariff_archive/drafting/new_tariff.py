"""Start a utility's next tariff from the one before."""

from datetime import date
from pathlib import Path

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.text_file import as_typed, read_text
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.carry import Destination, carry_amendment, carry_sheet, carry_tables
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling, decision_record
from tariff_archive.drafting.yaml_text import YamlText, marker
from tariff_archive.errors import ArchiveError
from tariff_archive.model.dates import ONE_DAY, long_date


def draft_tariff(archive: Archive, filing: NewFiling, with_terms: bool) -> Draft:
    held = archive.tariffs_of(filing.utility)
    earlier = [each for each in held if each.effective <= filing.effective]
    later = held[len(earlier) :]
    same_day = [each for each in earlier if each.effective == filing.effective]
    if taken := next((each for each in same_day if each.info.decision == filing.decision), None):
        raise ArchiveError(f"{as_typed(taken.origin.path.parent)} already exists. Nothing was written.")
    usual = same_day[-1].until if same_day else date(filing.effective.year, 12, 31)
    until = filing.last_day(usual, later[0].effective - ONE_DAY if later else None)
    folder = archive.root / filing.utility / (str(filing.effective) + f"-{filing.decision}" * bool(same_day))
    nearest = [*reversed(earlier), *later]
    model = next((each for each in nearest if each.rates), nearest[0])

    draft = Draft(remarks=[f"Copied the sheets of {model.id}, to run until {until}."])
    draft.created[folder / "tariff.yaml"] = tariff_record(filing, until, model)
    add_decision(draft, archive, filing, model.info.decision)
    terms = next((list(each.terms.values()) for each in reversed(earlier) if each.terms), [])
    if with_terms and not terms:
        raise ArchiveError(f"--terms: {filing.utility} has no terms before {filing.effective} to copy.")
    if terms and not with_terms:
        draft.remarks.append("Left out the terms, and references to them. --terms copies them too.")
    to = Destination(filing.effective, until, filing.unit, with_terms)
    sheets = [each for each in model.versions if each.kind != "terms" and not each.amends]
    for version in [*sheets, *(terms if with_terms else ())]:
        _add(draft, folder, version, carry_sheet(version, to))
    for version in (each for each in model.versions if each.amends and not each.replacement):
        if same_day and version.effective == model.riders[version.code].effective == filing.effective:
            draft.remarks.append(f"Left out {version.origin.path.name}, which starts on the same day.")
        elif version.until >= filing.effective and version.effective <= until:
            _add(draft, folder, version, carry_amendment(version, needs_version=not same_day))

    if same_day:
        draft.remarks.append(
            f"It replaces {same_day[-1].id} in bills. The earlier pages stay where they are."
        )
    elif earlier and earlier[-1].until >= filing.effective:
        _end(draft, earlier[-1], filing.effective - ONE_DAY)
    return draft


def add_decision(draft: Draft, archive: Archive, filing: NewFiling, earlier: str | None) -> None:
    if lines := decision_record(archive, filing, earlier):
        draft.created[archive.root / "decisions" / f"{filing.decision}.yaml"] = "\n".join(lines) + "\n"


def tariff_record(filing: NewFiling, until: date, model: Tariff | None = None) -> str:
    values = {
        "decision": filing.decision,
        "status": filing.status or "not-stated",
        "until": until,
        "added": date.today(),
        "summary": f"Rates from {long_date(filing.effective)}.",
    }
    text = YamlText(read_text(model.origin.path) if model else f"decision: {filing.decision}")
    text.drop([("notes",), ("slips",)])
    text.set({(name,): str(value) for name, value in values.items()})
    questions: list[tuple[Keys, str]] = [(("summary",), "Say in a sentence what this tariff is.")]
    if not filing.status:
        questions.append(
            (("status",), "Is it interim or final? Leave not-stated if the filing does not say.")
        )
    text.comment((keys, marker(question)) for keys, question in questions)
    return text.text


def _add(draft: Draft, folder: Path, version: AnyVersion, text: str) -> None:
    stem = f"{version.code}.{version.effective}" if version.amends else version.code
    draft.created[folder / version.kind / f"{stem}.yaml"] = text
    for name, table in carry_tables(version, keep_lines=version.amends).items():
        draft.created[folder / version.kind / name] = table


def _end(draft: Draft, tariff: Tariff, last: date) -> None:
    """Two tariffs cannot share a day, and no sheet outlasts its tariff."""
    changes: dict[Path, dict[Keys, str]] = {tariff.origin.path: {("until",): str(last)}}
    for version in (each for each in tariff.versions if each.kind != "terms"):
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
