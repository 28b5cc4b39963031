"""Delimited text: its encoding, its separator and its rows."""

from __future__ import annotations

import codecs
import csv
import io
import re
from dataclasses import dataclass

from ...engine.errors import ShoreFixError
from ...engine.monitor import Monitor
from ...engine.text import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_QUOTED = re.compile(r'(?:^|(?<=[,;\t|])) *"(?:[^"]|"")*"(?= *(?:[,;\t|]|$))', re.MULTILINE)
_DECIMAL_COMMA = re.compile(r"(?<!\S)-?\d+,\d+°?[NSEW]?(?!\S)")


@dataclass(frozen=True)
class Row:
    number: int
    """As the user's editor or spreadsheet counts it."""
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    rows: list[Row]
    """Without the empty ones."""
    how: str
    decimal: str | None = None
    """The decimal mark, if the format settles it."""

    @classmethod
    def of(cls, rows: list[tuple[int, list[str]]], how: str, decimal: str | None = None) -> Sheet:
        kept = []
        for number, cells in rows:
            cells = [cell.strip().strip("\ufeff\u200b\x1a") for cell in cells]
            while cells and not cells[-1]:
                cells.pop()
            kept += [Row(number, cells)] if cells else []
        return cls(kept, how, decimal)


def decode(content: bytes, encoding: str, monitor: Monitor) -> tuple[str, str]:
    """The text, and the name of the encoding that it was read in."""
    if not encoding:
        encoding = _guess_encoding(content)
        if not encoding.startswith("utf"):
            monitor.warn(
                tr(
                    "INPUT does not say its encoding; {} is assumed. If names look wrong, "
                    "set ENCODING."
                ).format(encoding)
            )
    try:
        text = content.decode(encoding)
    except LookupError:
        raise ShoreFixError(
            tr("ENCODING '{}' is unknown. Try utf-8, gbk or windows-1252.").format(encoding)
        ) from None
    except UnicodeDecodeError as error:
        text = content[: error.start].decode(encoding, "replace") + "\x00."
    text = text.lstrip("\ufeff").rstrip("\x00")
    if "\x00" in text:
        raise ShoreFixError(
            tr(
                "INPUT is not text in {} from line {} on. Name its ENCODING, or save it as CSV "
                "in UTF-8."
            ).format(encoding, text.count("\n", 0, text.index("\x00")) + 1)
        )
    return text, encoding


def _guess_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:400:2].count(0), content[1:400:2].count(0)
    if even + odd > min(len(content), 400) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode("utf-8")
        return "utf-8"
    except UnicodeError:
        pass
    # Western letters often pair up into valid GBK, but seldom into its common characters.
    pairs = re.findall(rb"[\x80-\xff][\x00-\xff]?", content)
    common = sum(len(pair) == 2 and min(pair) >= 0xA1 for pair in pairs)
    return "gb18030" if common > 0.8 * len(pairs) else "windows-1252"


def read_text(content: bytes, encoding: str, monitor: Monitor) -> Sheet:
    text, encoding = decode(content, encoding, monitor)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    separator = declared[1] if declared else _guess_separator(text)
    names = {",": tr("commas"), ";": tr("semicolons"), "\t": tr("tabs"), " ": tr("spaces")}
    how = tr("text in {}, separated by {}").format(encoding, names.get(separator, separator))
    if separator == " ":
        return Sheet.of(_by_spaces(text.split("\n")), how)
    rows, number = [], 1
    # A quote may be followed by spaces, which the csv module would refuse.
    text = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            rows.append((number, cells))
            number = reader.line_num + 1
    except csv.Error:
        raise ShoreFixError(
            tr("INPUT, row {}: a quotation mark is not closed, or text follows it.").format(number)
        ) from None
    return Sheet.of(rows, how)


def _guess_separator(text: str) -> str:
    lines = _QUOTED.sub("q", text[:50_000]).split("\n")
    lines = [line.strip(" ") for line in lines if re.search(r"\d.*\d|q", line)] or lines
    lines = [line for line in lines if not line.startswith("#")] or lines
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;|,"}
    most = max(counts.values())
    separator = next(mark for mark, count in counts.items() if count >= 0.6 * most)
    spaced = sum(len(_DECIMAL_COMMA.findall(line)) >= 2 for line in lines)
    if most <= len(lines) / 3 or (separator == "," and spaced >= most / 2):
        return " "
    return separator


def _by_spaces(lines: list[str]) -> list[tuple[int, list[str]]]:
    """Columns lined up with several spaces, or else single spaces with the name's words joined."""
    wide = [re.split(r"\s{2,}", line.strip()) for line in lines]
    data = [cells for cells in wide if re.search(r"\d", "".join(cells))]
    merged = any(re.search(r"\d[.,]\d+ -?\d+[.,]\d", cell) for cells in data for cell in cells)
    if data and not merged and sum(len(cells) > 1 for cells in data) > 0.8 * len(data):
        return list(enumerate(wide, 1))
    rows = []
    for number, line in enumerate(lines, 1):
        point = re.search(r"(?i)(SRID=\d+;)?POINT ?Z?M? ?\(.*\)", line)
        words = line.split() if point is None else [*line[: point.start()].split(), point[0]]
        first = next((i for i, word in enumerate(words) if re.search(r"\d|^[NS]$", word)), 0)
        rows.append((number, [" ".join(words[:first]), *words[first:]] if first > 1 else words))
    return rows
