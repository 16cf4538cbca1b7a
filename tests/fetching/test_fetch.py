"""`fetch`, against a server of the tests' own."""

import hashlib

import pytest

from made_up_filing import MadeUpFiling
from tariff_archive.archive import load_archive
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.cli import main

FIRST, SECOND = (b"%PDF-1.4\n" + words + b"\n%%EOF\n" for words in (b"January", b"April"))


@pytest.fixture
def into(tmp_path):
    return tmp_path / "originals"


@pytest.fixture
def fetch(data, into, capsys):
    """Runs the command, and returns its status and the lines that are not about a missing address."""

    def run(*flags):
        status = main(["fetch", "--tariffs", str(data.root), "--into", str(into), *flags])
        lines = "".join(capsys.readouterr()).splitlines()
        return status, [
            line for line in lines if not line.startswith(("Not checked", "In all", "To compare"))
        ]

    return run


def test_a_new_edition_at_the_old_address_is_reported_and_the_old_one_kept(
    fetch, publisher, add_document, into
):
    add_document("book", "/Tarif-général.pdf?v=1")
    path = "/Tarif-g%C3%A9n%C3%A9ral.pdf?v=1"
    publisher.answers[path] = [FIRST, FIRST, SECOND]
    assert fetch() == (0, ["Saved: book.pdf"])
    assert fetch() == (0, ["Unchanged: book"])
    (into / "fetched.json").unlink()
    _, [changed] = fetch()
    assert changed.startswith("Changed: book is not what was there before.")
    assert (into / "book.pdf").read_bytes() == SECOND
    assert [file.read_bytes() for file in (into / "earlier").iterdir()] == [FIRST]


def test_a_filing_is_compared_with_its_recorded_checksum(fetch, data, publisher, add_document):
    for key in ("same", "other"):
        add_document(key, f"/{key}.pdf", closeness="filing")
        publisher.answers[f"/{key}.pdf"] = FIRST
    data.edit("documents/same.yaml", "b" * 64, hashlib.sha256(FIRST).hexdigest())
    assert [line.split()[:2] for line in fetch()[1]] == [["Changed:", "other"], ["Saved:", "same.pdf"]]


def test_a_web_page_changes_only_when_its_words_do(fetch, publisher, add_document):
    add_document("page", "/page", kind="web-page")
    page = "<script>visit({})</script><nav>Today: {}</nav><main><p>{} ¢/kWh</p></main>"
    publisher.answers["/page"] = [page.format(n, n, price).encode() for n, price in enumerate((5, 5, 6))]
    assert [fetch()[1][0].split(":")[0] for _ in range(3)] == ["Saved", "Unchanged", "Changed"]


def cut_short(handler):
    handler.reply(SECOND, {"Content-Length": len(SECOND) + 9})


def test_a_passing_fault_is_tried_again(fetch, publisher, add_document, into):
    add_document("book", "/old.pdf")
    publisher.answers["/old.pdf"] = lambda handler: handler.reply(b"", {"Location": "/book.pdf"}, 301)
    publisher.answers["/book.pdf"] = [503, cut_short, FIRST]
    assert fetch() == (0, ["Saved: book.pdf"])
    assert (into / "book.pdf").read_bytes() == FIRST


def trickle(handler):
    handler.reply(b"%PDF-", {})
    while not handler.server.stopped.wait(0.005):
        handler.wfile.write(b" ")


def silence(handler):
    handler.server.stopped.wait()


def redirect(address):
    return lambda handler: handler.reply(b"", {"Location": address}, 302)


@pytest.mark.parametrize(
    ("answer", "flags", "reason", "tries"),
    [
        (404, "", "the server answered 404", 1),
        (500, "", "the server answered 500", 3),
        (cut_short, "", "the download was cut short", 3),
        (SECOND[:-7], "", "the PDF is cut short", 1),
        (b"<h1>Prove that you are human</h1>", "", "the answer is not a PDF", 1),
        (b"", "", "the answer is not a PDF", 1),
        (lambda handler: None, "", "the connection failed", 3),
        (silence, "--timeout 0.2", "there was no answer for 0.2 s", 3),
        (trickle, "--timeout 0.2", "the download took more than 2 s", 1),
        (lambda handler: handler.reply(b"", {"Content-Length": 10**9}), "", "limit of 100 MB", 1),
        (lambda handler: handler.reply(FIRST * 999, {}), "--max-size 0.01", "limit of 0.01 MB", 1),
        (redirect("/book.pdf"), "", "its redirects lead nowhere", 5),
        (redirect("file:book.pdf"), "", "its redirects lead nowhere", 1),
    ],
)
def test_a_failure_is_named_and_loses_nothing(
    fetch, publisher, add_document, into, answer, flags, reason, tries
):
    add_document("book", "/book.pdf")
    add_document("later", "/later.pdf")
    publisher.answers = {"/book.pdf": FIRST, "/later.pdf": FIRST}
    fetch()
    publisher.answers["/book.pdf"] = answer
    status, (other, failure) = fetch(*flags.split())
    assert (status, other) == (1, "Unchanged: later")
    assert failure.startswith("Failed: book, because")
    assert reason in failure
    assert publisher.asked["/book.pdf"] == 1 + tries
    assert (into / "book.pdf").read_bytes() == FIRST
    assert sorted(file.name for file in into.iterdir()) == ["book.pdf", "fetched.json", "later.pdf"]


def test_each_unknown_document_on_a_rates_page_is_reported_once(
    fetch, data, publisher, add_document, add_rates_page
):
    add_rates_page()
    add_document("book", "/files/a1?v=1")
    data.write("prairie/not-held.csv", f"title,url\nOld book,{publisher.url}/old%20book.pdf\n")
    publisher.answers["/files/a1?v=1"] = FIRST
    publisher.answers["/rates/"] = (
        b'<a href="/files/a1?v=1#page=2">Held</a><a href="../old book.pdf">Listed</a>'
        b'<a href="/jobs/">Jobs</a><a href="http://[">Broken</a>'
        b'<a href="2031.PDF">Rates\n\x1b for 2031</a><a href="/files/b2">Rider</a>'
    )
    assert fetch()[1] == [
        "Saved: book.pdf",
        f"New link: Prairie Power: “Rates  for 2031” {publisher.url}/rates/2031.PDF",
        f"New link: Prairie Power: “Rider” {publisher.url}/files/b2",
    ]
    assert fetch() == (0, ["Unchanged: book"])
    assert set(publisher.asked) == {"/files/a1?v=1", "/rates/"}


def test_a_file_of_the_same_name_as_its_memory_is_left_alone(fetch, into):
    into.mkdir()
    (into / "fetched.json").write_text("my notes")
    status, [error] = fetch()
    assert (status, (into / "fetched.json").read_text()) == (1, "my notes")
    assert "fetched.json: was not written by `fetch`" in error


def test_a_fetched_original_confirms_a_second_hand_sheet(publisher, tmp_path, into):
    filing = MadeUpFiling(tmp_path, "pdf")
    [decision] = (filing.tariffs / "decisions").glob("*.yaml")
    with decision.open("a", encoding="utf-8") as file:
        file.write(f"\nurl: {publisher.url}/book.pdf\ncloseness: second-hand\nretrieved: 2030-02-01\n")
    # Not the same file as our copy, but with the same pages.
    publisher.answers["/book.pdf"] = filing.path.read_bytes() + b"\n"
    tariffs = ["--tariffs", str(filing.tariffs)]
    assert main(["fetch", "--into", str(into), *tariffs]) == 0
    assert main(["verify", "--filings", str(into), "--partial", "--record", *tariffs]) == 0
    archive = load_archive(filing.tariffs)
    rate = next(version for version in archive.versions if version.kind == "rates")
    assert list(VerifiedRecord(archive).of(rate).confirmed) == [decision.stem]
