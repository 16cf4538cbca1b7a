"""`verify` on the real archive and filings, and on copies with one mistake in them."""

import shutil

import pytest

from folders import FROZEN
from tariff_archive.archive.load import Loader
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.filings.verify import Verifier

ATCO, GAS = "atco-electric/2013-04-01", "atco-gas/2013-04-01"
ENMAX, FORTIS = "enmax/2026-01-01", "fortisalberta/2024-01-01"
MISTAKES = {
    "changed digit": (f"{ENMAX}/rates/d100.yaml", "0.769463 => 0.769468", "line 559"),
    "swap in one row": (f"{FORTIS}/rates/61.yaml", "0.249661 <=> 0.2246949", "line 789"),
    "swap between rows": (f"{ENMAX}/rates/d310.yaml", "0.012021 <=> 0.009074", "line 693"),
    "swap of one label in two groups": (f"{FORTIS}/rates/61.yaml", "0.249661 <=> 0.102748", "line 795"),
    "cents as dollars": (f"{ATCO}/rates/d11.yaml", "2.78 ¢ => 2.78 $", "the currency differs"),
    "cents in a heading as dollars": (f"{ATCO}/riders/b.yaml", "0.579 ¢ => 0.579 $", "the currency differs"),
    "lost minus": (f"{FORTIS}/riders/base-transmission.yaml", "-22.30 => 22.30", "the sign differs"),
    "lost brackets": (f"{FORTIS}/options/a.yaml", "-0.018117 => 0.018117", "the sign differs"),
    "lost discount": (f"{ATCO}/options/h.yaml", "-4.35 => 4.35", "the sign differs"),
    "dropped charge": (f"{ENMAX}/rates/d300.yaml", "facilities:", "line 634"),
    "dropped price that other rows repeat": (f"{ATCO}/riders/g.yaml", "d22:", "line 5031"),
    "dropped charge among scan noise": ("epcor/2001-01-01/rates/das-cs.yaml", "cs21:", "1089.86"),
    "dropped charge that a minimum repeats": (f"{FORTIS}/rates/21.yaml", "service:", "line 259"),
    "dropped municipality": (f"{GAS}/riders/south-a.csv", "acme,", "line 8651"),
    "dropped municipality at 0%": (f"{FORTIS}/riders/franchise-fee.csv", "sunrise-beach,", "line 1465"),
    "dropped district with no figure": (
        "altagas/2013-04-01/riders/b-district.csv",
        "grande-cache",
        "line 692",
    ),
    "wrong method": (f"{GAS}/riders/south-a.csv", "91/01/01,C => 91/01/01,A", "is under Method C"),
    "dropped clause": (f"{FORTIS}/terms/customer.yaml", "s-4.4:", "line 2386"),
    "dropped rule": ("altagas/2013-04-01/terms/service-rules.yaml", "s-6.11:", "line 1211"),
    "clause cut short": (f"{ENMAX}/terms/customer.yaml", "2537-2539 => 2537", "belongs to no clause"),
    "wrong summary figure": (f"{FORTIS}/terms/customer.yaml", "up to 8 years => up to 7 years", "7 years"),
}


@pytest.fixture(scope="module")
def filings(archive, shared):
    return FilingsFolder(archive, shared / "filings")


def test_the_whole_archive_passes_and_its_record_is_current(root, shared, verify, tmp_path):
    status, out, errors = verify(shutil.copytree(root / "tariffs", tmp_path / "tariffs"), shared / "filings")
    assert (status, errors) == (0, "")
    assert " 22 terms documents" in out
    assert "Wrote" not in out, "Run `tariff-archive verify`, and commit tariffs/verified.txt."


@pytest.mark.parametrize(("file", "mistake", "said"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_fails(root, filings, tmp_path, edit, file, mistake, said):
    utility, day, kind, name = file.split("/")
    shutil.copytree(root / "tariffs" / utility, tmp_path / utility)
    shutil.copy(root / "tariffs" / "archive.yaml", tmp_path)
    edit(tmp_path / file, mistake)
    loader = Loader(tmp_path)
    code = name.split(".")[0].removesuffix("-district")
    for tariff in loader.load_utility(utility):
        loader.load_sheets(tariff, kind, {code})
    verifier = Verifier(loader.archive, filings)
    report = verifier.verify_version(next(held for held in loader.archive.versions if held.tariff.id == day))
    assert any(said in problem.message for problem in report.problems), report.problems


def test_a_folder_with_some_filings_fails_unless_it_is_narrowed(shared, tmp_path, verify):
    tariffs = shutil.copytree(FROZEN, tmp_path / "tariffs")
    shutil.copy(shared / "filings" / "auc-2011-317.txt", tmp_path / "renamed")
    status, _, errors = verify(tariffs, tmp_path)
    assert status == 1
    assert "has the checksum of Decision 2013-112" in errors
    assert "Decision 2011-317" not in errors
    assert "Bylaw 12367" in errors
    status, out, _ = verify(tariffs, tmp_path, "--partial")
    assert status == 0
    assert "Not checked: Bylaw 12367" in out
