from pathlib import Path

import pytest

from shorefix.plugin.engine.errors import ShoreFixError
from shorefix.plugin.outputs.staging import Staging
from support.running import folder_contents


@pytest.mark.parametrize("failing", range(1, 7))
def test_a_move_that_fails_midway_puts_every_older_file_back(monkeypatch, failing):
    for name in ("a.tif", "a.tif.ovr", "b.html"):
        Path(name).write_text(f"older {name}")
    before, staging = folder_contents(), Staging()
    for name in ("a.tif", "b.html", "c.csv"):
        staging.reserve(name, Path(name)).write_text("newer")
    moves, replace = [], Path.replace

    def unreliable(source, target):
        moves.append(source)
        if len(moves) == failing:
            raise PermissionError(13, "in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", unreliable)
    with pytest.raises(ShoreFixError, match="in use"):
        staging.commit()
    staging.discard()
    assert folder_contents() == before
