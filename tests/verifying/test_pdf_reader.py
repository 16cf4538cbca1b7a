"""`extract` on PDFs written here with the traits of real ones."""

import pytest
from fpdf import FPDF

from tariff_archive.cli import main
from tariff_archive.filings import document

ROWS = [("Class", "Summer (¢/kWh)", "Winter (¢/kWh)"), ("Homes", "", "(6.15)"), ("Shops", "7.20", "5.00")]
READ = ["Homes |  | (6.15)", "> column 3: -6.15 ¢/kWh", "Shops | 7.20 | 5.00"]


def page():
    pdf = FPDF(format=(200, 200))
    pdf.set_font("helvetica", size=10)
    pdf.add_page()
    return pdf


def draw_grid(pdf):
    for row, cells in enumerate(ROWS):
        for column, cell in enumerate(cells):
            pdf.text(20 + 45 * column, 20 + 5 * row, cell)
    return pdf


@pytest.fixture
def extract(tmp_path, capsys):
    def run(content, *more):
        (tmp_path / "file").write_bytes(bytes(content.output()) if isinstance(content, FPDF) else content)
        status = main(["extract", str(tmp_path / "file"), *more])
        return status, [line.strip() for line in "".join(capsys.readouterr()).splitlines()]

    return run


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_a_page_is_read_whichever_way_it_is_stored(extract, angle):
    pdf = page()
    with pdf.rotation(angle, 100, 100):
        draw_grid(pdf)
    with pdf.rotation(angle + 45, 100, 100):
        pdf.text(60, 100, "DRAFT")
    _, lines = extract(pdf)
    assert (lines[2:5], "DRAFT" in "".join(lines)) == (READ, False)


@pytest.mark.parametrize(
    ("password", "status", "said"), [("", 0, READ[0]), ("secret", 1, "needs a password")]
)
def test_only_an_empty_password_is_tried(extract, password, status, said):
    pdf = draw_grid(page())
    pdf.set_encryption(owner_password="owner", user_password=password)
    found, lines = extract(pdf)
    assert (found, said in "\n".join(lines)) == (status, True)


def test_dot_leaders_margin_marks_and_a_currency_printed_once(extract):
    pdf = page()
    pdf.text(20, 20, f"Service Charge {'.' * 60} $ 5.50")
    pdf.text(180, 20, "I")
    pdf.text(20, 25, "All energy used, per kWh")
    pdf.text(40, 30, f"First 500 kWh {'.' * 40} 0.0540")
    assert extract(pdf)[1][1:] == [
        "Service Charge | $ 5.50 | I",
        "> column 2: 5.50 $",
        "All energy used, per kWh",
        "First 500 kWh | 0.0540",
        "> column 2: 0.0540 $/kWh",
    ]


def test_a_raised_footnote_is_not_a_price_s_last_digit(extract):
    pdf = page()
    pdf.text(20, 20, "Service Charge $5.50")
    end = 20 + pdf.get_string_width("Service Charge $5.50")
    pdf.set_font_size(6)
    pdf.text(end, 18.8, "2")
    assert extract(pdf)[1][-1] == "> column 2: 5.50 $"


def test_text_lined_up_with_spaces_keeps_its_empty_cells(extract):
    text = "\n".join("".join(cell.ljust(20) for cell in cells) for cells in ROWS)
    assert extract(f"Cover\f{text}\f".encode(), "--pages=2")[1][2:5] == READ


@pytest.mark.parametrize(
    ("limit", "said"), [("MAX_PAGES", "past the limit of 0"), ("MAX_MEGABYTES", "limit of 0 MB")]
)
def test_a_file_past_a_limit_is_refused(extract, monkeypatch, limit, said):
    monkeypatch.setattr(document, limit, 0)
    status, lines = extract(draw_grid(page()))
    assert (status, said in lines[0]) == (1, True)


def test_a_page_that_is_not_there_or_has_no_text_is_named(extract):
    assert extract(draw_grid(page()), "--pages=2") == (1, ["file has only 1 pages."])
    assert "run OCR" in extract(page(), "--pages=1")[1][0]
