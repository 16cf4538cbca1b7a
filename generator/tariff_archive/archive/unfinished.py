"""Read a tariffs folder that is being worked on, and so may be absent, empty or unfinished."""

from dataclasses import dataclass
from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.archive.load import Loader
from tariff_archive.errors import Problem
from tariff_archive.model.base import FORMAT_VERSION
from tariff_archive.model.catalogue import Settings


@dataclass(frozen=True)
class Reading:
    archive: Archive
    """Whatever could be read."""
    problems: list[Problem]
    utilities: list[str]
    """The id of every utility's folder, readable or not."""
    is_empty: bool = False

    def problems_under(self, folder: Path) -> list[Problem]:
        return [problem for problem in self.problems if Path(problem.file).absolute().is_relative_to(folder)]


def read_folder(root: Path) -> Reading:
    names = [path.name for path in root.iterdir()] if root.exists() else []
    if all(name.startswith(".") or name.lower() == "readme.md" for name in names):
        return Reading(Archive(root, Settings(format=FORMAT_VERSION)), [], [], is_empty=True)
    loader = Loader(root)
    loader.load_everything()
    return Reading(loader.archive, loader.problems, loader.utility_ids())
