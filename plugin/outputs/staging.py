"""Output files that appear together and whole, or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from ..engine.errors import ShoreFixError, WriteError
from ..engine.text import tr

# Files that describe the older output, and would mislead about the newer one.
_STALE_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
_STALE_SHAPEFILE_PARTS = (".qix", ".sbn", ".sbx", ".qpj", ".prj", ".cpg")


def cannot_write(parameter: str, target: Path, reason: object) -> ShoreFixError:
    return ShoreFixError(
        tr(
            "{} cannot be written to '{}': {}. Check that the folder exists, is writable and has "
            "room, and that the file is not in use; or choose another."
        ).format(parameter, target, str(getattr(reason, "strerror", None) or reason).rstrip(". "))
    )


class Staging:
    """Each file is made in a hidden folder beside its target, and moved there by `commit`."""

    def __init__(self) -> None:
        self._staged: dict[Path, tuple[str, Path]] = {}

    def reserve(self, parameter: str, target: Path) -> Path:
        """Find out now whether the target can be written, and say where to write meanwhile."""
        target = Path(os.path.realpath(target))
        for other, taken in self._staged.values():
            if os.path.normcase(taken) == os.path.normcase(target):
                raise ShoreFixError(
                    tr("{} and {} are the same file, '{}'. Give each its own.").format(
                        other, parameter, target
                    )
                )
        try:
            if target.exists():
                if not target.is_file():
                    raise cannot_write(parameter, target, tr("it is a folder or a device"))
                if not os.access(target, os.W_OK):
                    raise cannot_write(parameter, target, tr("it is read-only"))
                # Changes nothing, but fails on Windows while a layer has the file open.
                target.replace(target)
            folder = Path(tempfile.mkdtemp(prefix=".shorefix-", dir=target.parent))
        except OSError as error:
            raise cannot_write(parameter, target, error) from None
        self._staged[folder / "new" / target.name] = (parameter, target)
        (folder / "new").mkdir()
        return folder / "new" / target.name

    def explain(self, path: Path | str | None, reason: object) -> ShoreFixError:
        """The error for a failure to write a staged file, or one beside it."""
        for staged, (parameter, target) in self._staged.items():
            if path is not None and staged.parent == Path(path).parent:
                return cannot_write(parameter, target, reason)
        return ShoreFixError(
            tr("A file cannot be written: {}. Check that the disk has room.").format(reason)
        )

    def commit(self) -> None:
        moves: list[tuple[Path, Path]] = []
        for staged, (parameter, target) in self._staged.items():
            try:
                names = [p.name for p in staged.parent.iterdir()] if staged.exists() else []
                for old in _older_files(target, names):
                    _move(old, staged.parent.parent / f"old-{old.name}", moves)
                for name in names:
                    _move(staged.with_name(name), target.with_name(name), moves)
            except OSError as error:
                for source, destination in reversed(moves):
                    with suppress(OSError):
                        destination.replace(source)
                raise cannot_write(parameter, target, error) from None

    def discard(self) -> None:
        for staged in self._staged:
            shutil.rmtree(staged.parent.parent, ignore_errors=True)
        self._staged.clear()


def write_bytes(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise WriteError(path, error.strerror) from None


def _older_files(target: Path, names: list[str]) -> list[Path]:
    if not names:
        return []
    paths = {target.with_name(name) for name in names}
    paths |= {target.with_name(target.name + ending) for ending in _STALE_ENDINGS}
    if target.suffix.lower() == ".shp":
        paths |= {target.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_PARTS}
    return [path for path in paths if path.is_file()]


def _move(source: Path, destination: Path, moves: list[tuple[Path, Path]]) -> None:
    source.replace(destination)
    moves.append((source, destination))
