"""Start a utility's next tariff from the one before."""

from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.folders import definitions_file
from tariff_archive.archive.text_file import as_typed
from tariff_archive.archive.versions import KINDS
from tariff_archive.drafting.answers import Answers
from tariff_archive.drafting.carry import Destination, carry_amendment, carry_sheet, carry_tables
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling, new_documents
from tariff_archive.drafting.fill.filler import Filler
from tariff_archive.drafting.new_utility import blank_rate
from tariff_archive.drafting.partial import chosen_sheets, not_held_lines
from tariff_archive.drafting.tariff_file import end_tariff, tariff_text
from tariff_archive.drafting.yaml_text import marker
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.model.dates import ONE_DAY


@dataclass(frozen=True)
class TariffChoices:
    with_terms: bool = False
    rates: tuple[str, ...] = ()
    """The only rates to start, if not all."""
    fill_against: FilingsFolder | None = None
    """To fill the copy from the new files: where the earlier editions may be."""


def draft_tariff(archive: Archive, filing: NewFiling, choices: TariffChoices) -> Draft:
    held = archive.tariffs_of(filing.utility)
    earlier = [tariff for tariff in held if tariff.effective <= filing.effective]
    later = held[len(earlier) :]
    nearest = [*reversed(earlier), *later]
    model = next((tariff for tariff in nearest if tariff.rates), nearest[0])
    documents = new_documents(archive, filing, model.document)
    source = documents[0]
    same_day = [tariff for tariff in earlier if tariff.effective == filing.effective]
    if taken := next((tariff for tariff in same_day if tariff.document == source.id), None):
        raise ArchiveError(f"{as_typed(taken.origin.path.parent)} already exists. Nothing was written.")
    usual = same_day[-1].until if same_day else date(filing.effective.year, 12, 31)
    until = filing.last_day(usual, later[0].effective - ONE_DAY if later else None)
    folder = (
        archive.root
        / filing.utility
        / (f"{filing.effective}-{source.id}" if same_day else str(filing.effective))
    )

    draft = Draft(remarks=[f"Copied the sheets of {model.id}, to run until {until}."])
    draft.name = f"{filing.utility}/{folder.name}"
    text = tariff_text(filing, source, until, model)
    draft.created[folder / "tariff.yaml"] = text.text
    draft.add_documents(archive.root, documents)
    if filing.files and source.id == model.document:
        draft.remarks.append(f"{filing.files[0].name} is the very file that {model.id} was taken from.")
    elif filing.number and source.record and not source.is_decision:
        draft.remarks.append(
            f"Recorded {source.id} as a rate book. --kind decision would make it the decision."
        )
    sheets = [*_sheets(archive, model, choices), *_terms(draft, filing, earlier, choices)]
    if left_out := _summaries_left_out(sheets):
        draft.remarks.append(f"Not copied, so write them again from the new filing: {', '.join(left_out)}.")
    answers = {sheet: Answers(tables=carry_tables(sheet)) for sheet in sheets}
    moved_clauses: dict[str, dict[str, str]] = {}
    if choices.fill_against:
        filler = Filler(archive, model, sheets, documents, choices.fill_against)
        for sheet, own in answers.items():
            filler.fill(sheet, own, (filing.effective, until))
        text.comment(
            ((), marker(question)) for question in filler.other_sheets(is_partial=bool(choices.rates))
        )
        draft.review, moved_clauses = filler.review, filler.moved_clauses
    copied = {(sheet.kind, sheet.code) for sheet in sheets}
    refs = partial(_ref_in_the_copy, {f"{kind}/{code}" for kind, code in copied}, moved_clauses)
    decisions = {document.id for document in documents if document.is_decision}
    to = Destination(filing.effective, until, filing.unit, source.id, decisions, refs)
    for sheet, own in answers.items():
        _add(draft, folder, sheet, carry_sheet(sheet, to, own), own.tables)
    if choices.rates:
        commodity = archive.utilities[filing.utility].commodity
        for code in (code for code in choices.rates if ("rates", code) not in copied):
            draft.created[folder / "rates" / f"{code}.yaml"] = blank_rate(
                archive.classes, commodity, filing.unit
            )
        text.set_block(
            "not_held", not_held_lines(model, {*copied, *(("rates", code) for code in choices.rates)})
        )
        draft.remarks.append("It is partial: the other sheets are listed under not_held in tariff.yaml.")
    draft.created[folder / "tariff.yaml"] = text.text
    amendments = [sheet for sheet in model.versions if sheet.amends and ("riders", sheet.code) in copied]
    _carry_amendments(draft, folder, amendments, to, replaces=bool(same_day))

    if same_day:
        draft.remarks.append(
            f"It replaces {same_day[-1].id} in bills. The earlier pages stay where they are."
        )
    elif earlier and earlier[-1].until >= filing.effective:
        end_tariff(draft, earlier[-1], filing.effective - ONE_DAY)
    return draft


def _sheets(archive: Archive, model: Tariff, choices: TariffChoices) -> list[AnyVersion]:
    if choices.rates:
        return chosen_sheets(archive, model, list(choices.rates))
    return [sheet for sheet in model.versions if sheet.kind != "terms" and not sheet.amends]


def _terms(
    draft: Draft, filing: NewFiling, earlier: list[Tariff], choices: TariffChoices
) -> list[AnyVersion]:
    terms: list[AnyVersion] = next(
        (list(tariff.terms.values()) for tariff in reversed(earlier) if tariff.terms), []
    )
    if choices.with_terms and not terms:
        raise ArchiveError(f"--terms: {filing.utility} has no terms before {filing.effective} to copy.")
    if terms and not choices.with_terms:
        draft.remarks.append("Left out the terms, and references to them. --terms copies them too.")
    return terms if choices.with_terms else []


def _summaries_left_out(sheets: list[AnyVersion]) -> list[str]:
    """Files of our own words about these sheets, which have no way to be marked unconfirmed."""
    paths = [definitions_file(sheet.origin.path) for sheet in sheets if sheet.definitions]
    origins = (sheet.tariff.answers_origin for sheet in sheets if sheet.kind in ("terms", "fees"))
    return list(dict.fromkeys(map(as_typed, [*paths, *(origin.path for origin in origins if origin)])))


def _ref_in_the_copy(copied: set[str], moved_clauses: dict[str, dict[str, str]], ref: str) -> str | None:
    path, _, anchor = ref.partition("#")
    kind, _, code = path.partition("/")
    if kind not in KINDS:
        return ref
    if path not in copied:
        return None
    if kind == "terms" and anchor and code in moved_clauses:
        return f"{path}#{moved_clauses[code][anchor]}" if anchor in moved_clauses[code] else None
    return ref


def _carry_amendments(
    draft: Draft, folder: Path, amendments: list[AnyVersion], to: Destination, *, replaces: bool
) -> None:
    for version in (amendment for amendment in amendments if not amendment.replacement):
        if replaces and version.effective == version.tariff.riders[version.code].effective == to.start:
            draft.remarks.append(f"Left out {version.origin.path.name}, which starts on the same day.")
        elif version.until >= to.start and version.effective <= to.until:
            text = carry_amendment(version, needs_version=not replaces)
            _add(draft, folder, version, text, carry_tables(version, keep_lines=True))


def _add(draft: Draft, folder: Path, version: AnyVersion, text: str, tables: dict[str, str]) -> None:
    stem = f"{version.code}.{version.effective}" if version.amends else version.code
    draft.created[folder / version.kind / f"{stem}.yaml"] = text
    for name, table in tables.items():
        draft.created[folder / version.kind / name] = table
