"""The JSON of a terms document's clauses and a decision's paragraphs."""

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.exports import shapes
from tariff_archive.exports.shapes import Json
from tariff_archive.model.terms import Clause, Terms, clause_number


def digest(archive: Archive, within: AnyVersion | str, anchor: str, clause: Clause, said: Clause) -> Json:
    """A clause or a paragraph. `said` is the one that carries its summary."""
    return {
        "anchor": anchor,
        "number": (clause.printed or clause_number(anchor)) if clause.is_numbered else None,
        "heading": clause.heading,
        "heading_is_printed": bool(clause.heading) and not clause.own_heading,
        "summary": said.summary,
        "topics": said.topics,
        "related": shapes.related(archive, clause.refs, within),
        "slips": clause.slips,
    }


def terms_fields(archive: Archive, version: Version[Terms]) -> Json:
    sheet, earlier = version.sheet, archive.earlier(version)

    def history(clause: Clause) -> Json:
        if not earlier:
            return {"since_earlier": None, "earlier": [], "change": None}
        before = (clause.same_as,) if clause.same_as else clause.was
        state = "same" if clause.same_as else "changed" if clause.change else "reworded" if before else "new"
        pages = [f"{earlier.address}#{anchor}" for anchor in before]
        return {"since_earlier": state, "earlier": pages, "change": clause.change}

    return {
        "binds": sheet.binds,
        "clauses": [
            digest(archive, version, anchor, clause, archive.summarised(version, anchor))
            | {"binds": clause.binds or sheet.binds, **history(clause)}
            for anchor, clause in sheet.clauses.items()
        ],
    }
