"""What the pages for terms, their changes, topics, decisions and the glossary say."""

import hashlib
import re
from html import unescape

import pytest

from source_pages import Pages, text
from tariff_archive.filings.wording import load_wording
from tariff_archive.site.markup import read_markup
from tariff_archive.wording.clause_names import clause_label

FORTIS = "fortisalberta/terms/customer/"
FORTIS_CHANGES = f"{FORTIS}changes/2024-01-01/"
PRAIRIE = "prairie/terms/customer/"
HOSTILE = "<script>alert(1)</script> *a* [b](c) {{ d }} {: #e } &amp;"


@pytest.fixture(scope="module")
def real(archive):
    return Pages(archive)


@pytest.fixture(scope="module")
def worded(archive, shared):
    return Pages(archive, load_wording(archive, shared / "filings"))


def print_filings(data, sentences):
    """A filing for each year, whose clause 3.10 has the sentence given."""
    folder = data.root.parent / "filings"
    folder.mkdir()
    for year, sentence in sentences.items():
        lines = [""] * 100
        lines[1], lines[71], lines[73] = "1. We approve them.", "3.10 Deposits", sentence
        content = "\n".join(lines).encode()
        (folder / f"{year}.md").write_bytes(content)
        name = f"decisions/{year}-001.yaml"
        data.write(name, re.sub("[0-9a-f]{64}", hashlib.sha256(content).hexdigest(), data.read(name)))
    return folder


def test_every_clause_and_paragraph_is_a_cited_heading(archive, real):
    documents = {
        version.address: version.sheet.clauses for version in archive.versions if version.kind == "terms"
    }
    assert len(documents) >= 22
    documents |= {f"decisions/{key}/": decision.paragraphs for key, decision in archive.decisions.items()}
    for address, clauses in documents.items():
        headings = real.tree(address).css(".clause > :first-child")
        assert [heading.id for heading in headings if heading.attributes["data-cite"]] == list(clauses), (
            address
        )
        assert not clauses or "model-written summaries, not the legal text" in real.html(address)


@pytest.mark.parametrize(
    ("address", "anchor", "label"),
    [
        (f"{FORTIS}2024-01-01/", "s-11.8.2", "clause 11.8.2"),
        ("altagas/terms/service-rules/2013-04-01/", "s-7.13", "clause 7.13"),
        ("atco-gas/terms/connections/2013-04-01/", "s-12.1.1a", "clause 12.1.1A"),
        ("epcor/terms/distribution/2001-01-01/", "s-13.1.2-2", "clause 13.1.2 (second so numbered)"),
        ("epcor/terms/distribution/2001-01-01/", "sch-b-4", "Schedule B, clause 4.0"),
        ("fortisalberta/terms/retailer/2013-04-01/", "sch-b-7", "Appendix B, clause 7"),
        ("enmax/terms/customer/2026-01-01/", "sch-b", "Fee Schedule"),
        ("30299-d01-2025", "p-45", "paragraph 45"),
        ("bylaw-12367", "p-2", "section 2"),
    ],
)
def test_a_clause_is_cited_as_its_filing_numbers_it(archive, address, anchor, label):
    sheets = {version.address: version.sheet for version in archive.versions}
    assert clause_label((sheets | archive.decisions)[address], anchor) == label


def test_a_heading_shows_only_a_printed_number_and_marks_our_own_words(real):
    assert real.part("enmax/terms/customer/2026-01-01/", "sch-b", "</h") == "Fee Schedule"
    rules = "altagas/terms/service-rules/2013-04-01/"
    assert "own-heading" in real.part(rules, "s-7.16", "</h")
    assert "own-heading" not in real.part(rules, "s-7.15", "</h")


def test_an_unchanged_clause_reuses_its_summary_and_each_version_names_the_other(real):
    before, after = real.part(f"{FORTIS}2013-04-01/", "s-4.4.1"), real.part(f"{FORTIS}2024-01-01/", "s-4.5.1")
    assert re.findall("<p>.+</p>", before) == re.findall("<p>.+</p>", after) != []
    assert "Is clause 4.5.1 in the 2024 version" in text(before)
    assert "Was clause 4.4.1 in the 2013 version" in text(after)


def test_overcharge_refunds_go_from_12_months_to_8_years(real):
    assert 'id="s-11.8.2"' in real.part(FORTIS_CHANGES, "changed", "<h2")
    change = real.part(FORTIS_CHANGES, "s-11.8.2")
    line, earlier, later = map(text, re.findall('<p(?: class="line")?>(.*?)</p>', change))
    assert "12 months" in line
    assert "8 years" in line
    assert "12 months" in earlier
    assert "8 years" in later


def test_4_4_1_is_renumbered_and_otherwise_unchanged(real):
    renumbered = text(real.part(FORTIS_CHANGES, "renumbered", "<h2"))
    assert renumbered.startswith("Renumbered, otherwise unchanged")
    assert " 4.4.1 4.5.1 " in renumbered


def test_appendices_that_became_sheets_are_not_shown_as_removed(real):
    assert 'id="removed"' not in real.html(FORTIS_CHANGES)
    separate = real.part(FORTIS_CHANGES, "separate", "<h2")
    assert "fortisalberta/fees/service-charges/2024-01-01/" in separate
    assert "fortisalberta/fees/investment/2024-01-01/" in separate


def test_a_clause_that_nothing_carries_on_is_removed(data):
    name = "prairie/2031-01-01/terms/customer.yaml"
    data.edit(name, "    was: [s-3.10]\n    change: A deposit is 3 months, not 2.\n", "")
    pages, changes = Pages(data.load()), f"{PRAIRIE}changes/2031-01-01/"
    assert "2 months" in pages.part(changes, "removed", "<h2")
    assert "3 months" in pages.part(changes, "added", "<h2")
    assert "Not in the 2031 version" in pages.part(f"{PRAIRIE}2030-01-01/", "s-3.10")


def test_a_document_that_follows_another_is_linked_and_not_paired(real):
    html = real.html("epcor/terms/connection/2013-04-01/")
    assert "epcor/terms/distribution/2001-01-01/" in html
    assert "mark-" not in html
    assert not any(address.startswith("epcor/") and "/changes/" in address for address in real.by_address)


def test_references_are_linked_both_ways(data):
    ref = "prairie/2030-01-01/terms/customer#s-3.10"
    data.edit("decisions/2030-001.yaml", "prairie/2030-01-01/rates/r1", f'"{ref}"')
    pages = Pages(data.load())
    clause = pages.part(f"{PRAIRIE}2030-01-01/", "s-3.10")
    assert "prairie/fees/service-charges/2030-01-01/" in clause
    assert 'decisions/2030-001/#p-1">Decision 2030-001, paragraph 1<' in unescape(clause)
    assert f"{PRAIRIE}2030-01-01/#s-3.10" in unescape(pages.part("decisions/2030-001/", "p-1"))


def test_a_topic_gives_each_entry_its_year_party_and_clause(real):
    column = real.part("topics/billing-errors/", "fortisalberta")
    entries = re.findall(r"<dd>(\d{4}) · Binds (\w+) · (Clause [\d.]+)", column)
    assert ("2024", "customers", "Clause 11.8.2") in entries
    order = list(dict.fromkeys(entry[:2] for entry in entries))
    assert order == [("2024", "customers"), ("2024", "retailers")]
    assert 'fortisalberta/2013-04-01/topics/#billing-errors"' in unescape(column)
    assert "2013 · Binds customers" in real.part("fortisalberta/2013-04-01/topics/", "billing-errors")
    assert "enmax/fees/service-charges/2026-01-01/#fee-" in real.part("topics/meter-tests/", "enmax")


def test_a_decision_links_all_that_it_approved(archive, real):
    for key in archive.decisions:
        linked = set(
            re.findall(r'href="\.\./\.\./([^"]+)"', real.part(f"decisions/{key}/", "approved", "<h2"))
        )
        assert {version.address for version in archive.versions if version.decision == key} <= linked
    approved = text(real.part("decisions/30299-d01-2025/", "approved", "<h2"))
    assert "Rates Interim" in approved
    assert "Terms and conditions Final" in approved


def test_a_rider_approved_on_its_own_is_listed_under_its_own_decision(data):
    name = "prairie/2030-01-01/riders/quarterly.yaml"
    data.write(name, f"decision: 2031-001\n{data.read(name)}")
    pages = Pages(data.load())
    assert (
        "riders/quarterly/" in pages.part("decisions/2031-001/", "approved", "<h2").split("Sheets added")[1]
    )
    assert "riders/quarterly/" not in pages.html("decisions/2030-001/")


def test_the_rate_resets_show_their_figures_as_printed(real):
    enmax = "decisions/30299-d01-2025/"
    assert text(real.part(enmax, "figure-i-factor", "</tr>")).endswith(" 2.59%")
    assert text(real.part(enmax, "figure-k-bar", "</tr>")).endswith(" $14.19 million")
    assert 'id="table-bill-impacts"' in real.html(enmax)
    assert text(real.part("decisions/bylaw-12367/", "figure-inflation-share", "</tr>")).endswith(" 85%")


def test_cited_decisions_are_linked_only_if_held(data):
    name, rate = "decisions/2031-001.yaml", "prairie/2031-01-01/rates/r1.yaml"
    cites = "cites: [{number: 2030-001}, {number: 1999-9, about: The first plan}]"
    data.write(name, f"{cites}\nurl: https://board.example/a?b=1&c=2\n{data.read(name)}")
    data.write(rate, f"approved_in: Order 7\n{data.read(rate)}")
    pages = Pages(data.load())
    own = pages.part("decisions/2031-001/", "cites", "<h2")
    gathered = text(pages.part("decisions/", "not-held", "</dl>"))
    for listed in (text(own), gathered):
        assert "Decision 1999-9 Not held The first plan." in listed
        assert "Order 7 Not held" in listed
    assert "decisions/2030-001/" in own
    assert "2030-001" not in gathered
    assert 'href="https://board.example/a?b=1&c=2"' in unescape(pages.html("decisions/2031-001/"))


def test_the_glossary_has_an_anchor_for_each_word(archive, real):
    assert set(read_markup(real.html("glossary/")).ids) == {"title", *archive.glossary}


def test_wording_is_shown_under_the_summary_and_redlined(data):
    folder = print_filings(data, {2030: "We may keep two months.", 2031: "We may keep three months."})
    archive = data.load()
    pages = Pages(archive, load_wording(archive, folder))
    clause = text(pages.part(f"{PRAIRIE}2031-01-01/", "s-3.10"))
    assert "3 months of bills. The filing’s wording We may keep three months." in clause
    assert "own wording follows" in pages.html(f"{PRAIRIE}2031-01-01/")
    assert "keep <del>two</del> <ins>three</ins> months." in " ".join(
        pages.html(f"{PRAIRIE}changes/2031-01-01/").split()
    )
    assert "We approve them." in pages.part("decisions/2030-001/", "p-1")


def test_a_restricted_filing_stays_out_of_pages_and_redlines_unless_named(data):
    folder = print_filings(data, {2030: "We may keep marmots.", 2031: "We may keep money."})
    data.edit("decisions/2030-001.yaml", "{sha256", "{restricted: true, sha256")
    archive = data.load()

    def showing(*named):
        pages = Pages(archive, load_wording(archive, folder, named))
        return {address for address in pages.by_address if "marmots" in pages.html(address)}

    assert showing() == set()
    assert showing("2030-001") == {f"{PRAIRIE}2030-01-01/", f"{PRAIRIE}changes/2031-01-01/"}


def test_text_from_filings_and_digests_stays_text(data):
    printed = "Keep <img src=x onerror=alert(1)> & {{ 7 * 7 }} {: #e } ![f](g) if 1 < 2."
    folder = print_filings(data, {2030: "Keep it.", 2031: printed})
    for name in (
        "prairie/2031-01-01/terms/customer.yaml",
        "decisions/2031-001.yaml",
        "topics.yaml",
        "glossary.yaml",
    ):
        fields = r"(?m)^( *(?:name|title|heading|summary|change|term|meaning|how_to_get)): .*"
        data.write(name, re.sub(fields, rf"\1: '{HOSTILE}'", data.read(name)))
    archive = data.load()
    wording = load_wording(archive, folder)
    pages = Pages(archive, wording)
    for address in pages.by_address:
        assert not re.search('<script|<img|<em>|href="c"|id="e"', pages.html(address)), address
    for address in (f"{PRAIRIE}changes/2031-01-01/", "topics/deposits/", "decisions/2031-001/", "glossary/"):
        assert HOSTILE in text(pages.html(address))
    words = " ".join(wording.of(archive.tariffs[1].terms["customer"], "s-3.10"))
    assert "{{ 7 * 7 }}" in words
    assert "1 < 2" in words
    assert words in text(pages.part(f"{PRAIRIE}2031-01-01/", "s-3.10"))


def test_addresses_and_anchors_are_the_same_with_the_real_wording(real, worded):
    assert list(worded.by_address) == list(real.by_address)
    for address in real.by_address:
        if address.startswith(("fortisalberta/", "atco-gas/terms/access/", "decisions/")):
            assert read_markup(worded.html(address)).ids == read_markup(real.html(address)).ids, address
            assert "<blockquote" not in real.html(address)


def test_the_real_wording_is_redlined_and_the_bylaw_is_left_out(worded):
    change = worded.part(FORTIS_CHANGES, "s-11.8.2")
    assert "months" in " ".join(re.findall("<del>(.*?)</del>", change))
    assert "years" in " ".join(re.findall("<ins>(.*?)</ins>", change))
    for address in ("decisions/bylaw-12367/", "epcor/terms/distribution/2001-01-01/"):
        html = worded.html(address)
        assert "<blockquote" not in html
        assert "This filing is restricted" in html
