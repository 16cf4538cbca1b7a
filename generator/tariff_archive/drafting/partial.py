"""Start a tariff with only some of its rates, and list the rest as not held."""

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.figures import find_all
from tariff_archive.drafting.yaml_text import flow
from tariff_archive.model.charge import Figure
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rider import Rider


def chosen_sheets(archive: Archive, model: Tariff, codes: list[str]) -> list[AnyVersion]:
    """These rates as they were last held, with the sheets that their bills need."""
    held = (model.rates.get(code) or archive.latest_held(model.utility, "rates", code) for code in codes)
    rates = [rate for rate in held if rate]
    for rate in rates:
        lenders = (
            rate.tariff.rates.get(figure.borrowed_from or "") for _, figure in find_all(rate.sheet, Figure)
        )
        needed = dict.fromkeys([rate.tariff.companion(rate.code), *lenders])
        rates += [other for other in needed if other and other not in rates]
    named = {
        (kind, code) for rate in rates for kind in ("riders", "options") for code in getattr(rate.sheet, kind)
    }
    others = [sheet for sheet in model.versions if not sheet.amends and (sheet.kind, sheet.code) in named]
    return [*dict.fromkeys(rates), *others, *model.supply.values()]


def not_held_lines(model: Tariff, copied: set[tuple[str, str]]) -> list[str]:
    """The entries of `not_held`: what the last tariff lacked or had, and the new one will lack."""
    lines = []
    for kind in ("rates", "options", "riders"):
        listed = model.not_held(kind) | {code: _listed(sheet) for code, sheet in model.sheets(kind).items()}
        entries = [
            f"  {code}: {_written(sheet)}" for code, sheet in listed.items() if (kind, code) not in copied
        ]
        lines += [f"{kind}:", *entries] if entries else []
    return lines


def _written(sheet: NotHeld) -> str:
    defaults = NotHeld.model_fields
    return flow({name: value for name, value in vars(sheet).items() if value != defaults[name].default})


def _listed(version: AnyVersion) -> NotHeld:
    sheet = version.sheet
    fields = ("group", "place", "billed", "by_agreement", "franchise_fee") if isinstance(sheet, Rider) else ()
    return NotHeld(name=sheet.name, code=sheet.code, **{name: getattr(sheet, name) for name in fields})
