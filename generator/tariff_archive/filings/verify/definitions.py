"""Every term that a definitions clause prints has its line, and each line is of a printed term."""

import re

from tariff_archive.archive import Version
from tariff_archive.archive.folders import definitions_file
from tariff_archive.filings.amounts import read_amounts
from tariff_archive.filings.clauses import PrintedClauses, squash
from tariff_archive.filings.defined_terms import defined_terms
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.verify.report import Audit
from tariff_archive.filings.verify.statements import PrintedNumbers
from tariff_archive.model.terms import Terms

_DEFINITIONS_HEADING = re.compile("definitions|glossary", re.IGNORECASE)


def verify_definitions(audit: Audit, version: Version[Terms], printed: PrintedClauses) -> None:
    """A document with no file of definitions makes no claim, so its terms are only counted."""
    file = definitions_file(version.origin.path).name
    for anchor, clause in version.sheet.clauses.items():
        held = version.definitions_in(anchor)
        if not (held or _DEFINITIONS_HEADING.search(clause.heading or "")):
            continue
        lines = printed.lines(anchor)
        found = {squash(defined.term): defined for defined in defined_terms(lines)}
        if not version.definitions:
            audit.count("defined terms that have no line yet", len(found))
            continue
        for key in found.keys() - {squash(definition.term) for definition in held}:
            audit.fail(("clauses", anchor), f"defines {found[key].term!r}, which is not in {file}")
        whole = squash(" ".join(lines.values()))
        for definition in held:
            audit.count("defined terms")
            own = found.get(squash(definition.term))
            if squash(definition.term) not in whole:
                audit.fail_row(file, definition.csv_line, f"{anchor} does not print {definition.term!r}")
            elif read_amounts(definition.meaning):
                numbers = PrintedNumbers(Excerpt(printed.filing, own.lines if own else lines))
                for figure in numbers.lacks(definition.meaning):
                    audit.fail_row(file, definition.csv_line, f"{figure} is not printed in this definition")
