"""A report as a `QTextDocument`, which knows nothing of paper or of a file format.

Text goes in through a `QTextCursor` and never as HTML, so there is nothing to escape. Lengths are
in pixels at 96 dots per inch, which is the unit of Qt's document writers.
"""

from __future__ import annotations

import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QByteArray, QLineF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QImage,
    QPainter,
    QPen,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextImageFormat,
    QTextLength,
    QTextOption,
    QTextTable,
    QTextTableFormat,
)

from ...engine.monitor import Monitor
from ...engine.text import tr
from ...host.fonts import text_font
from ...notation.plain_text import one_line, xml_safe
from ...outputs.style.pictures import png
from .page import Contents, Figure, Key, Legend, Page, PageBreak, Rows, Text
from .typography import left_to_right, with_units_attached

TEXT_WIDTH, TEXT_HEIGHT = 642, 952
"""The room for text on A4 paper with margins of 20 mm, and with a footer."""
GREY = "#555555"
_INK, _HEADER_FILL, _STRIPE_FILL = "#1b1b1b", "#dfe5ec", "#f3f5f8"
# For each kind of boxed text, the colours of the bar at its left and of its background.
_BOX_COLOURS = {
    "plain": (GREY, "#eef2f6"),
    "pass": ("#1c5ba6", "#e6f0f9"),
    "fail": ("#a8440c", "#fdeee0"),
    "warning": ("#f08c33", "#fff4dc"),
}
_GAP = 10
# In a numbered report, a picture of at most this many pixels across has its legend beside it. It is
# printed at the scale of a map that fills the width.
_WIDEST_SMALL_PICTURE, _MAP_SCALE = 800, TEXT_WIDTH / 1140
_SHORT_TABLE_ROWS, _SHORT_CONTENTS, _MOST_KEYS, _LONGEST_TITLE = 12, 30, 60, 400
# Qt reads these characters as the limits of a frame, or as a picture.
_QT_MARKERS = re.compile("[\ufdd0\ufdd1\ufffc]")


@dataclass(frozen=True)
class Span:
    """A part of the document, from the start of one paragraph to the end of another."""

    first: QTextBlock
    last: QTextBlock
    picture: QTextBlock | None = None
    """This paragraph holds a picture that may be made smaller, so that the span fits its sheet."""


class ReportDocument:
    """The document of a `Page`. It belongs to the thread that makes it."""

    def __init__(self, page: Page, monitor: Monitor) -> None:
        self.document = QTextDocument()
        self.unbroken: list[Span] = []
        """The parts that should each stay on one sheet, in order. Qt has no such format."""
        self.headings: list[QTextBlock] = []
        """The paragraphs of the main headings, in order."""
        self.page_numbers: list[QTextBlock] = []
        """The contents have one of these for each heading. A writer puts its page number there."""
        self._tight = page.numbered
        self._monitor, self._font = monitor, text_font()
        self.pictures: dict[str, QByteArray] = {}
        """Each picture is a PNG, under the name that the document has for it."""
        self._span_start: QTextBlock | None = None
        self._new_sheet = self._has_heading = False
        self._set_defaults(page.title)
        self._cursor = QTextCursor(self.document)
        self._cursor.beginEditBlock()
        title = _character_format(22 if self._tight else 27, True)
        self._paragraph(page.title[:_LONGEST_TITLE], title, below=2, level=1)
        self._paragraph(page.subtitle, _character_format(self._text_pixels, colour=GREY), below=6)
        for block, following in zip(page.blocks, [*page.blocks[1:], None]):
            monitor.check()
            if isinstance(block, PageBreak):
                self._new_sheet, self._span_start = True, None
            elif isinstance(block, Text):
                # A heading and its one paragraph stay with the table or the figure below them.
                introduces = self._span_start is not None and isinstance(following, (Rows, Figure))
                self._add_text(block, introduces and self._tight)
            elif isinstance(block, Legend):
                self._add_legend(block.keys)
            elif isinstance(block, Contents):
                self._add_contents(page.headings)
            elif isinstance(block, Figure):
                self._add_figure(block, isinstance(following, Rows) and not self._tight)
            elif block.header or block.rows:
                self._add_table(block)
        self._cursor.endEditBlock()
        self.release_pictures()

    @property
    def _text_pixels(self) -> int:
        return 12 if self._tight else 13

    def set_page_numbers(self, texts: Sequence[str]) -> None:
        """Put a text for each heading in the contents. No line of the document moves."""
        for block, text in zip(self.page_numbers, texts):
            QTextCursor(block).insertText(text, _character_format(12))

    def release_pictures(self) -> None:
        """Store every picture as PNG. Qt unpacks each one that it paints, and would keep it."""
        kind = QTextDocument.ResourceType.ImageResource
        for name, data in self.pictures.items():
            self.document.addResource(kind, QUrl(name), data)

    def _set_defaults(self, title: str) -> None:
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._font.setPixelSize(11)
        # A search of the PDF would miss a word with a ligature. With any letter spacing, Qt makes
        # ligatures only in the scripts that need them.
        self._font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 1 / 64)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        option.setTextDirection(Qt.LayoutDirection.LeftToRight)
        self.document.setUndoRedoEnabled(False)
        self.document.setDocumentMargin(0)
        self.document.setDefaultFont(self._font)
        self.document.setDefaultTextOption(option)
        self.document.setMetaInformation(
            QTextDocument.MetaInformation.DocumentTitle, one_line(title)
        )

    def _keep(
        self, first: QTextBlock, last: QTextBlock | None = None, picture: QTextBlock | None = None
    ) -> None:
        """Keep these paragraphs on one sheet. With no `last`, keep them with what follows too."""
        if self._span_start is None:
            self._span_start = first
        if last is not None:
            self.unbroken.append(Span(self._span_start, last, picture))
            self._span_start = None

    def _page_break_policy(self) -> QTextFormat.PageBreakFlag:
        """Return the policy for the next paragraph or table, and forget any break that waits."""
        flags, wanted, self._new_sheet = QTextFormat.PageBreakFlag, self._new_sheet, False
        return flags.PageBreak_AlwaysBefore if wanted else flags.PageBreak_Auto

    def _start_paragraph(self, above: float = 0, below: float = _GAP, level: int = 0) -> QTextBlock:
        style = QTextBlockFormat()
        style.setTopMargin(above)
        style.setBottomMargin(below)
        style.setHeadingLevel(level)
        style.setPageBreakPolicy(self._page_break_policy())
        # The document starts with an empty paragraph, and each table is followed by one.
        if self._cursor.block().text():
            self._cursor.insertBlock(style)
        else:
            self._cursor.setBlockFormat(style)
        return self._cursor.block()

    def _paragraph(
        self,
        text: str,
        style: QTextCharFormat,
        above: float = 0,
        below: float = _GAP,
        level: int = 0,
    ) -> QTextBlock:
        block = self._start_paragraph(above, below, level)
        _insert_text(self._cursor, text or " ", style)
        return block

    def _start_table(
        self,
        rows: int,
        columns: int,
        padding: float,
        widths: Sequence[float] = (),
        above: int = 8,
        below: int = 14,
    ) -> QTextTable:
        """Add an empty table as wide as the text. With no `widths`, Qt fits the columns."""
        style = QTextTableFormat()
        style.setBorder(0)
        style.setCellSpacing(0)
        style.setCellPadding(padding)
        style.setTopMargin(above // 2 if self._tight else above)
        style.setBottomMargin(0.75 * below if self._tight else below)
        style.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
        style.setColumnWidthConstraints(
            [QTextLength(QTextLength.Type.FixedLength, width) for width in widths]
        )
        style.setPageBreakPolicy(self._page_break_policy())
        table = self._cursor.insertTable(rows, columns, style)
        self._cursor.movePosition(QTextCursor.MoveOperation.End)
        return table

    def _add_text(self, text: Text, keep_with_next: bool) -> None:
        if text.kind == "heading":
            self._has_heading = True
            style, below = _character_format(17, True), 4 if self._tight else 8
            self.headings.append(self._paragraph(text.text, style, 18, below, level=2))
            self._keep(self.headings[-1])
            return
        if text.kind == "subheading":
            style = _character_format(13, True)
            self._keep(self._paragraph(text.text, style, 10, 2, level=3))
            return
        if text.kind == "text":
            style, below = _character_format(self._text_pixels), 5 if self._tight else _GAP
            block = self._paragraph(text.text, style, 4, below)
            self._keep(block, None if keep_with_next else block)
            return
        table = self._start_table(1, 2, 0, (5, TEXT_WIDTH - 5))
        for column, colour in enumerate(_BOX_COLOURS[text.kind]):
            _fill_cell(table, 0, column, colour, 8 * column)
        verdict, cursor = text.kind != "warning", table.cellAt(0, 1).firstCursorPosition()
        pixels = 11 if not verdict else 13 if self._tight else 15
        _insert_text(cursor, text.text, _character_format(pixels, verdict))
        self._keep(cursor.block(), None if keep_with_next else cursor.block())

    def _add_contents(self, headings: Sequence[str]) -> None:
        self._keep(self._paragraph(tr("Contents"), _character_format(17, True), 18, 4))
        table = self._start_table(len(headings), 2, 1, (TEXT_WIDTH - 50, 46))
        right = QTextBlockFormat()
        right.setAlignment(Qt.AlignmentFlag.AlignRight)
        for row, heading in enumerate(headings):
            title, number = (table.cellAt(row, n).firstCursorPosition() for n in range(2))
            _insert_text(title, heading, _character_format(12))
            number.setBlockFormat(right)
            self.page_numbers.append(number.block())
            for column in range(2 * (row % 2 == 0)):
                _fill_cell(table, row, column, _STRIPE_FILL)
            # Contents of a usual length stay on one sheet with what follows them.
            self._keep(title.block(), title.block() if len(headings) > _SHORT_CONTENTS else None)

    def _add_figure(self, figure: Figure, table_follows: bool) -> None:
        # The sizes are read from the PNG headers, so that no picture has to be unpacked.
        sizes = [struct.unpack_from(">II", data, 16) for _, data in figure.pictures]
        is_small = self._tight and len(sizes) == 1 and sizes[0][0] <= _WIDEST_SMALL_PICTURE
        if is_small or figure.facts:
            self._add_small_figure(figure, *sizes[0])
            return
        column_width = TEXT_WIDTH / len(sizes)
        room = column_width - (_GAP / 2 if len(sizes) > 1 else 1)
        tallest = TEXT_HEIGHT * (0.4 if self._tight else 0.5)
        scale = min(min(room / width, tallest / height) for width, height in sizes)
        table = self._start_table(1, len(sizes), 0, [column_width] * len(sizes), below=4)
        for column, ((title, data), (width, height)) in enumerate(zip(figure.pictures, sizes)):
            cursor = table.cellAt(0, column).firstCursorPosition()
            self._keep(cursor.block())
            if title:
                _insert_text(cursor, title, _character_format(13, True))
                cursor.insertBlock()
            self._insert_picture(cursor, data, scale * width, scale * height)
        if figure.keys:
            self._add_legend(figure.keys[:_MOST_KEYS])
        caption = self._paragraph(figure.caption, _character_format(11, colour=GREY))
        # A figure stays with its table, but a table must not pull the map off the front page.
        last = None if table_follows and self._has_heading else caption
        self._keep(caption, last, cursor.block() if self._tight and len(sizes) == 1 else None)

    def _insert_picture(self, cursor: QTextCursor, png: bytes, width: float, height: float) -> None:
        name = f"figure-{len(self.pictures)}.png"
        self.pictures[name] = QByteArray(png)
        cursor.insertImage(_image_format(name, width, height))

    def _add_small_figure(self, figure: Figure, width: int, height: int) -> None:
        """Add a picture with its caption, its facts and its legend in a column beside it."""
        scale = min(_MAP_SCALE, _MAP_SCALE * _WIDEST_SMALL_PICTURE / width)
        left = round(scale * width) + _GAP
        table = self._start_table(1, 2, 0, (left, TEXT_WIDTH - left), 12, 12)
        picture, cursor = (table.cellAt(0, column).firstCursorPosition() for column in range(2))
        title, png = figure.pictures[0]
        self._keep(picture.block())
        self._insert_picture(picture, png, scale * width, scale * height)
        _insert_text(cursor, figure.caption, _character_format(11, colour=GREY))
        spaced, close = QTextBlockFormat(), QTextBlockFormat()
        spaced.setTopMargin(6)
        if title:
            cursor.insertBlock(spaced)
            _insert_text(cursor, title, _character_format(11, True))
        for index, (label, value) in enumerate(figure.facts):
            cursor.insertBlock(close if index else spaced)
            _insert_text(cursor, tr("{}: {}").format(label, ""), _character_format(11, True))
            _insert_text(cursor, value, _character_format(11))
        for index, key in enumerate(figure.keys[:_MOST_KEYS]):
            cursor.insertBlock(close if index else spaced)
            self._insert_key(cursor, key)
        self._keep(picture.block(), cursor.block(), picture.block())

    def _add_legend(self, keys: Sequence[Key]) -> None:
        """Set the keys in a table, because a line of text could end just after a swatch."""
        metrics = QFontMetricsF(self._font)
        needed = [metrics.horizontalAdvance(key.label) + 36 for key in keys]
        for columns in range(len(keys), 0, -1):
            widths = [min(max(needed[column::columns]), TEXT_WIDTH) for column in range(columns)]
            if sum(widths) <= TEXT_WIDTH:
                break
        table = self._start_table(-(-len(keys) // columns), columns, 1, widths, 0, 4)
        for index, key in enumerate(keys):
            self._insert_key(table.cellAt(*divmod(index, columns)).firstCursorPosition(), key)

    def _insert_key(self, cursor: QTextCursor, key: Key) -> None:
        name = f"swatch-{key.colour.lstrip('#')}-{key.hatches}.png"
        if name not in self.pictures:
            self.pictures[name] = QByteArray(_swatch_png(key))
        cursor.insertImage(_image_format(name, 18, 9))
        _insert_text(cursor, f"  {key.label}", _character_format(11))

    def _add_table(self, content: Rows) -> None:
        header_rows, numeric = int(bool(content.header)), content.numeric
        rows = [content.header] * header_rows + list(content.rows)
        if content.caption:
            self._keep(self._paragraph(content.caption, _character_format(11, colour=GREY), 4, 0))
        widths = [TEXT_WIDTH / len(numeric) - 4] * len(numeric) if content.is_form else []
        padding = 9 if content.is_form else 2 if self._tight else 3
        table = self._start_table(len(rows), len(numeric), padding, widths, 4 if self._tight else 8)
        style = table.format()
        style.setHeaderRowCount(header_rows)
        if content.is_form:
            style.setBorder(0.5)
            style.setBorderBrush(QColor(_HEADER_FILL).darker(120))
            style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
            style.setTopMargin(16)
        table.setFormat(style)
        regular, bold = _character_format(11), _character_format(11, True)
        alignments = [QTextBlockFormat(), QTextBlockFormat()]
        alignments[1].setAlignment(Qt.AlignmentFlag.AlignRight)
        for alignment in alignments:
            alignment.setLeftMargin(3)
            alignment.setRightMargin(3)
        for row, cells in enumerate(rows):
            self._monitor.check()
            is_header, blocks = row < header_rows, []
            for column, right in enumerate(numeric):
                if is_header or (row % 2 == 0 and not content.is_form):
                    _fill_cell(table, row, column, _HEADER_FILL if is_header else _STRIPE_FILL)
                cursor = table.cellAt(row, column).firstCursorPosition()
                cursor.setBlockFormat(alignments[right])
                cell = cells[column] if column < len(cells) else ""
                if isinstance(cell, Key):
                    self._insert_key(cursor, cell)
                else:
                    _insert_text(cursor, str(cell), bold if is_header else regular)
                blocks.append(cursor.block())
            # A header stays with the first row, and a short table stays on one sheet.
            joined = is_header or len(content.rows) <= _SHORT_TABLE_ROWS
            self._keep(blocks[0], None if joined and row < len(rows) - 1 else blocks[-1])


def _character_format(pixels: int, bold: bool = False, colour: str = _INK) -> QTextCharFormat:
    """Return the format of text in the document's font."""
    style = QTextCharFormat()
    # Document writers read the size in points. The layout takes the size that was set last, and a
    # size in pixels does not depend on the resolution of the user's screen.
    style.setFontPointSize(pixels * 72 / 96)
    style.setProperty(QTextFormat.Property.FontPixelSize, pixels)
    style.setForeground(QColor(colour))
    if bold:
        style.setFontWeight(QFont.Weight.Bold)
    return style


def _insert_text(cursor: QTextCursor, text: str, style: QTextCharFormat) -> None:
    """Insert plain text. A new line in it becomes a line break within the paragraph."""
    lines = with_units_attached(
        left_to_right(_QT_MARKERS.sub("\ufffd", xml_safe(text)))
    ).splitlines()
    cursor.insertText("\u2028".join(lines), style)


def _fill_cell(table: QTextTable, row: int, column: int, colour: str, padding: int = 0) -> None:
    cell = table.cellAt(row, column)
    style = cell.format().toTableCellFormat()
    style.setBackground(QColor(colour))
    if padding:
        style.setPadding(padding)
    cell.setFormat(style)


def _image_format(name: str, width: float, height: float) -> QTextImageFormat:
    style = QTextImageFormat()
    style.setName(name)
    style.setWidth(round(width))
    style.setHeight(round(height))
    return style


def _swatch_png(key: Key) -> bytes:
    """Draw the filled or hatched box of a legend entry, fine enough for print."""
    width, height = 72, 36
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(QColor("white" if key.hatches else key.colour))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(key.colour), 3))
    for start, end in ((height, 0), (0, height))[: key.hatches]:
        for left in range(-height, width, 18):
            painter.drawLine(QLineF(left, start, left + height, end))
    painter.setPen(QPen(QColor(GREY), 6))
    painter.drawRect(image.rect())
    painter.end()
    return png(image)
