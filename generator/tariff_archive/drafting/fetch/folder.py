"""The folder that `fetch` fills: the originals, their earlier editions, and what was seen last time."""

from hashlib import sha256
from pathlib import Path

from pydantic import BaseModel, ValidationError

from tariff_archive.archive.text_file import replace_file
from tariff_archive.archive.verified import SHORT_CHECKSUM
from tariff_archive.errors import ArchiveError

SEEN_FILE = "fetched.json"


class Seen(BaseModel):
    """It holds none of the documents' words, so a workflow may keep it where it may not keep them."""

    checksums: dict[str, str] = {}
    """By document id: of a PDF's bytes, or of a web page's words."""
    links: list[str] = []


class FetchFolder:
    def __init__(self, path: Path) -> None:
        path.mkdir(parents=True, exist_ok=True)
        self.path, file = path, path / SEEN_FILE
        try:
            self.seen = Seen.model_validate_json(file.read_bytes()) if file.exists() else Seen()
        except ValidationError:
            raise ArchiveError(
                f"{file}: was not written by `fetch`. Move it, and run `fetch` again."
            ) from None

    def last_checksum(self, key: str) -> str | None:
        file = self.path / f"{key}.pdf"
        return self.seen.checksums.get(key) or (
            sha256(file.read_bytes()).hexdigest() if file.exists() else None
        )

    def keep(self, name: str, body: bytes, keep_earlier: bool) -> None:
        """A publisher may put a new edition at the old address, and ours may be the last copy of the old."""
        file = self.path / name
        if keep_earlier and file.exists() and (earlier := file.read_bytes()) != body:
            (self.path / "earlier").mkdir(exist_ok=True)
            replace_file(self._earlier_path(file, earlier), earlier)
        replace_file(file, body)
        self._earlier_path(file, body).unlink(missing_ok=True)

    def save_seen(self) -> None:
        replace_file(self.path / SEEN_FILE, f"{self.seen.model_dump_json(indent=1)}\n".encode())

    def _earlier_path(self, file: Path, body: bytes) -> Path:
        return self.path / "earlier" / f"{file.stem}.{sha256(body).hexdigest()[:SHORT_CHECKSUM]}{file.suffix}"
