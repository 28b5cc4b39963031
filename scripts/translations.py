"""Brings the translations in resources/i18n up to date with the source: `make translations`.

A text is a literal inside `tr(...)` or `N_(...)`. Translations are kept, dead texts are dropped,
and what is missing is listed. Then each `.ts` is compiled, if Qt's lrelease is installed.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree import ElementTree  # nosec B405
from xml.sax.saxutils import escape  # nosec B406

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "i18n"


def texts(root: Path = ROOT) -> list[str]:
    """Sorted, so that moving code about does not change a `.ts`."""
    files = [*root.glob("*.py"), *root.glob("plugin/**/*.py"), *root.glob("processing/**/*.py")]
    return sorted({text for file in files for text in marked(file.read_text("utf-8")) if text})


def marked(source: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "N_"):
            yield from (text for argument in node.args for text in _literals(argument))


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)


def update(path: Path, sources: Iterable[str]) -> list[str]:
    """Rewrites a `.ts` to hold just these texts, and returns those that are not finished."""
    tree = ElementTree.parse(path)  # noqa: S314  # nosec B314
    known = {m.findtext("source"): m.find("translation") for m in tree.iter("message")}
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f'<TS version="2.1" language="{tree.getroot().get("language")}" sourcelanguage="en">',
        "<context>",
        "    <name>ShoreFix</name>",
    ]
    missing = []
    for source in sources:
        old = known.get(source)
        text = "" if old is None else old.text or ""
        finished = old is not None and text and old.get("type") != "unfinished"
        if not finished:
            missing.append(source)
        state = "" if finished else ' type="unfinished"'
        lines += [
            "    <message>",
            f"        <source>{escape(source)}</source>",
            f"        <translation{state}>{escape(text)}</translation>",
            "    </message>",
        ]
    path.write_bytes("\n".join([*lines, "</context>", "</TS>", ""]).encode())
    return missing


def compile_to(path: Path, target: Path) -> bool:
    """False without lrelease. Unfinished texts stay out, as they do when the `.ts` is read."""
    program = next(filter(None, map(shutil.which, ("lrelease", "lrelease-qt5"))), None)
    if program:
        command = [program, "-silent", "-nounfinished", str(path), "-qm", str(target)]
        subprocess.run(command, check=True)
    return program is not None


def main() -> int:
    sources, status = texts(), 0
    for path in sorted(FOLDER.glob("shorefix_*.ts")):
        missing = update(path, sources)
        for text in missing:
            print(f"{path.name} lacks {text!r}")
        print(f"{path.name}: {len(sources) - len(missing)} of {len(sources)} texts are translated")
        if not compile_to(path, path.with_suffix(".qm")):
            print("lrelease is not installed, so the plugin will read the .ts")
        status |= bool(missing)
    return status


if __name__ == "__main__":
    sys.exit(main())
