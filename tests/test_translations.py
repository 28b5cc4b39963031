"""What the translation must keep of each text, and the script that maintains it."""

import re
import shutil
from pathlib import Path
from string import Formatter

import pytest

from support.languages import CHINESE, pairs, script

# Capitals that are plain words, for which Chinese has its own.
WORDS = {"LF", "MF", "VHF", "UHF", "SNR", "RMS", "NM"}


def placeholders(text):
    fields = [field[1:] for field in Formatter().parse(text) if field[1] is not None]
    assert len({name == "" for name, *_ in fields}) < 2, f"some are numbered, some not: {text}"
    return {(name or str(place), *form) for place, (name, *form) in enumerate(fields)}


def found(pattern):
    return lambda text: sorted(re.findall(pattern, text, re.ASCII))


def capitals(text):
    return set(found(r"\b[A-Z][A-Z0-9_]+\b")(text)) - WORDS


@pytest.mark.parametrize(
    "kept",
    [
        placeholders,
        pytest.param(found(r"</?\w+>|\n"), id="tags and lines"),
        pytest.param(found(r"\(\*[^)]*\)|;;"), id="file filters"),
        pytest.param(found(r"(?<![\w*])\.[a-z]{3,}\b"), id="file endings"),
        pytest.param(lambda text: set(found(r"\b[a-z]+_[a-z_0-9]+\b")(text)), id="columns"),
    ],
)
def test_a_translation_keeps(kept):
    assert {text: own for text, own in pairs().items() if own and kept(text) != kept(own)} == {}


def test_a_translation_keeps_the_names_of_parameters_and_adds_none():
    changed = {
        text: own for text, own in pairs().items() if own and capitals(text) != capitals(own)
    }
    assert changed == {}


def test_a_translation_keeps_the_figures():
    figures = found(r"\d+(?:[.,]\d+)*")
    plain = lambda text: set(figures(re.sub(r"\{.*?\}", "", text)))  # noqa: E731
    assert {text: own for text, own in pairs().items() if own and plain(text) - plain(own)} == {}


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        (r"\bserved\b(?<!must be served)(?<!to be served)", "达标|达到"),
        (r"\bcovered\b", "覆盖"),
        ("drown", "压制"),
    ],
)
def test_the_terms_that_carry_the_verdict_are_always_the_same(english, chinese):
    meant = {text: own for text, own in pairs().items() if own and re.search(english, text, re.I)}
    assert meant
    assert {text: own for text, own in meant.items() if not re.search(chinese, own)} == {}


def test_no_text_is_missing_or_dead():
    copy = Path(shutil.copy(CHINESE, "copy.ts"))
    assert script.update(copy, script.texts()) == [], "translate these: see docs/languages.md"
    assert list(pairs()) == list(pairs(copy)), "run `make translations`"


def test_only_marked_literals_are_texts():
    source = 'tr("a" "b").format(N_("c"), "no"); tr("d" if x else "e"); tr(name); x.tr("no")'
    assert sorted(script.marked(source)) == ["ab", "c", "d", "e"]


def test_an_update_keeps_what_is_translated_drops_the_dead_and_lists_the_missing():
    path = Path(shutil.copy(CHINESE, "copy.ts"))
    texts = ["<b>New</b> & σ\nline", "Served"]
    assert script.update(path, texts) == texts[:1]
    assert pairs(path) == {texts[0]: "", "Served": "达标"}
    first = path.read_bytes()
    assert script.update(path, texts) == texts[:1]
    assert path.read_bytes() == first
