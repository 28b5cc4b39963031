"""Translation for code that may not import Qt."""

from __future__ import annotations

from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    return _translate(text)


def N_(text: str) -> str:
    """Marks a text that is declared at import, and goes through `tr` when it is shown."""
    return text


def listing(items: Sequence[object], most: int = 8) -> str:
    """The first few items, comma separated, and how many more there are."""
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{} and {} more").format(shown, len(items) - most)
