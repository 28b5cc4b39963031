import io
import re
import subprocess
import threading
import zipfile
from collections import Counter
from pathlib import Path
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest
from qgis.PyQt.QtGui import QImage

from shorefix.plugin.engine.errors import Cancelled
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.outputs.style.pictures import png
from shorefix.plugin.reports.render import pdf_text
from shorefix.plugin.reports.render.document import ReportDocument
from shorefix.plugin.reports.render.odt import odt_of
from shorefix.plugin.reports.render.page import Contents, Key, Page, number
from shorefix.plugin.reports.render.pdf import pdf_of


def picture(height=200, width=400):
    image = QImage(width, int(height), QImage.Format.Format_RGB32)
    image.fill(0x1C5BA6)
    return png(image)


def sheets(page):
    Path("r.pdf").write_bytes(pdf_of(page, Monitor()))
    return subprocess.check_output(["pdftotext", "-layout", "r.pdf", "-"]).decode().split("\f")[:-1]


def random_page(seed):
    """Return a page of numbered words, and the pairs of words that must share a sheet."""
    random, page, pairs = np.random.default_rng(seed), Page("Title"), []
    for n in range(30):
        page.heading(f"head_{n}", new_sheet=random.random() < 0.1)
        kind, words = random.integers(4), "word " * random.integers(200)
        pairs += [(f"head_{n}", f"start_{n}"), (f"start_{n}", f"end_{n}")]
        if kind < 2:
            (page.text, page.warning)[kind](f"start_{n} {words} end_{n}")
        elif kind == 2:
            titled = [(f"start_{n}", picture(random.integers(50, 400)))]
            page.pictures(titled, f"end_{n}", [Key("#ff0000", f"key_{n}", 1)])
            pairs.append((f"start_{n}", f"key_{n}"))
        else:
            names = [f"{n}", *(f"{n}x{row}" for row in range(random.integers(60)))]
            rows = [[f"start_{r}", f"{'word ' * random.integers(70)} end_{r}"] for r in names]
            page.table([f"header{n}", "Words"], rows)
            pairs += [(f"start_{name}", f"end_{name}") for name in names]
    return page, pairs


@pytest.mark.parametrize("seed", range(6))
def test_every_text_is_printed_once_and_stays_with_what_belongs_to_it(seed):
    page, pairs = random_page(seed)
    printed = sheets(page)
    found = [(word, n) for n, text in enumerate(printed) for word in re.findall(r"\w+_\w+", text)]
    assert Counter(word for word, _ in found) == {word: 1 for pair in pairs for word in pair}
    sheet_of = dict(found)
    assert [pair for pair in pairs if sheet_of[pair[0]] != sheet_of[pair[1]]] == []
    assert {0, *sheet_of.values()} == set(range(len(printed)))
    for n, text in enumerate(printed, 1):
        assert f"Page {n} of {len(printed)}" in text
        tables = set(re.findall(r"start_(\d+)x", text))
        assert all(text.count(f"header{table} ") == 1 for table in tables)


def test_text_that_is_taller_than_a_sheet_is_printed_whole():
    page, words = Page("Title"), [f"w{n}" for n in range(3000)]
    page.heading("Long")
    page.text(" ".join(words[:1500]))
    page.table(["Header"], [[" ".join(words[1500:])]])
    assert re.findall(r"w\d+", " ".join(sheets(page))) == words


def test_a_new_sheet_starts_only_where_it_is_asked_for():
    page = Page("Title")
    page.table([], [["one", number(1)]])
    page.heading("Second", new_sheet=True)
    page.table(["Empty"], [])
    page.table([], [])
    first, second = sheets(page)
    assert "one" in first and second.split()[:2] == ["Second", "Empty"]


def test_a_tall_map_stays_on_the_first_sheet_although_its_table_does_not_fit():
    page = Page("Title")
    page.table([], [["fact"]] * 8)
    page.picture(picture(400), "Caption", [Key("#ff0000", f"Class {n}") for n in range(7)])
    page.table(["Header"], [["row"]] * 12)
    first, second = sheets(page)
    assert "Caption" in first and second.count("row") == 12


def test_users_text_stays_text_in_every_part():
    text, page = "<b>a</b>&amp;<img>", Page("<b>a</b>&amp;<img>")
    for add in (page.heading, page.text, page.warning, page.verdict):
        add(text)
    page.pictures([(text, picture())], text, [Key("#ff0000", text)])
    page.table([text], [[text], ["two\nlines \ufdd0 \ufdd1 \ufffc end"]])
    (sheet,) = sheets(page)
    assert sheet.count(text) == 10 and re.search(r"two\s+lines.*end", sheet)


def test_a_worker_thread_prints_the_same_pages():
    page, printed = random_page(0)[0], []
    worker = threading.Thread(target=lambda: printed.append(sheets(page)))
    worker.start()
    worker.join()
    assert printed == [sheets(page)]


def test_a_cancel_stops_the_printing_at_the_next_sheet():
    seen = []
    with pytest.raises(Cancelled):
        pdf_of(random_page(0)[0], Monitor(progress=seen.append, cancelled=lambda: len(seen) > 1))
    assert len(seen) == 2 and seen[-1] < 0.5


def test_a_numbered_report_lists_each_heading_with_the_page_that_it_is_on():
    page = Page("Title", numbered=True)
    page.blocks.append(Contents())
    for n in range(8):
        with page.section(f"head_{n}", appendix=n > 5):
            page.heading(f"minor_{n}")
            page.text("word " * 90 * n)
            page.picture(picture(300), f"figure_{n}")
            page.table(["Header"], [["row"]] * n)
    printed = [" ".join(sheet.split()) for sheet in sheets(page)]
    labels = [*(f"{n}." for n in range(1, 7)), "Appendix A.", "Appendix B."]
    for n, label in enumerate(labels):
        (sheet,) = (k for k, text in enumerate(printed, 1) if f"head_{n} minor_{n}" in text)
        assert f"{label} head_{n} {sheet} " in printed[0]
        assert f"Figure {n + 1}. figure_{n}" in " ".join(printed)
        assert f"Table {n + 1}. minor_{n}" in " ".join(printed)
    assert len(printed) > 3


def test_a_wide_map_shrinks_to_stay_on_the_sheet_with_its_heading():
    page = Page("Title", numbered=True)
    page.table([], [["fact"]] * 28)
    page.heading("Heading")
    page.picture(picture(900, 1140), "Caption")
    (sheet,) = sheets(page)
    assert "Caption" in sheet


def test_a_small_map_shrinks_to_stay_on_a_full_first_sheet():
    page = Page("Title", numbered=True)
    page.table([], [["fact"]] * 36)
    page.picture(picture(560), "Caption")
    (sheet,) = sheets(page)
    assert "Caption" in sheet


def test_no_line_ends_between_a_number_and_its_unit():
    page = Page("Title")
    for n in range(40):
        page.text("i" * n + " word 99.5 % 12 km" * 12)
    assert not re.search(r"^\s*(%|km)", "".join(sheets(page)), re.MULTILINE)


def test_a_heading_that_starts_in_arabic_keeps_its_order():
    page = Page("Title")
    page.heading("ميناء: 35.2 km")
    report = ReportDocument(page, Monitor())
    report.document.setTextWidth(600)
    report.document.pageCount()
    (block,) = report.headings
    line = block.layout().lineAt(0)
    lefts = [line.cursorToX(block.text().index(each) + 1)[0] for each in ("ن", "35", "km")]
    assert lefts == sorted(lefts) and lefts[-1] < 300
    (name,) = (run for run in line.glyphRuns(1, 5) if run.glyphIndexes())
    unjoined = name.rawFont().glyphIndexesForString("ميناء")
    assert set(name.glyphIndexes()) != set(unjoined), "the letters are joined"


def test_an_odt_file_has_every_text_and_picture_in_cells_of_its_own_table():
    page = Page("Title <7> \x01", numbered=True)
    page.blocks.append(Contents())
    page.heading("One & only")
    page.pictures([("Night", picture()), ("Day", picture(100))], "Both")
    page.picture(picture(50), "Site", [Key("#ff0000", "Red")], [("Power", "5 W")])
    page.table(["A", "B"], [["two\nlines", number(1)]])
    with zipfile.ZipFile(io.BytesIO(odt_of(page, Monitor()))) as archive:
        first = archive.infolist()[0]
        assert (first.filename, first.compress_type) == ("mimetype", zipfile.ZIP_STORED)
        trees = {n: fromstring(archive.read(n)) for n in archive.namelist() if n.endswith(".xml")}
        content = trees["content.xml"]
        links = [next(iter(each.attrib.values())) for each in content.findall(".//{*}image")]
        assert len(links) == 4 and set(links) <= set(archive.namelist())
    text = "".join(content.itertext())
    for words in (
        "Title <7>",
        "Night",
        "Day",
        "Figure 2. Site",
        "Power: 5\xa0W",
        "Red",
        "twolines",
    ):
        assert words in text
    assert ["".join(each.itertext()) for each in content.findall(".//{*}h")] == ["1. One & only"]
    assert len(content.findall(".//{*}bookmark-ref")) == len(content.findall(".//{*}bookmark")) == 1
    for table in content.findall(".//{*}table"):
        columns = len(table.findall("{*}table-column"))
        assert {len(row) for row in table.findall(".//{*}table-row")} == {columns}


def test_chinese_can_be_searched_in_whichever_font_is_installed():
    # Each of these has a radical that looks the same. The last three have no NFKC form.
    page = Page("足白大用长门风")
    page.text("一二方高马西")
    assert sheets(page)[0].split()[:3] == [page.title, page.date, "一二方高马西"]


def test_radicals_are_replaced_in_code_points_but_not_in_glyph_numbers(monkeypatch):
    monkeypatch.setattr(pdf_text, "characters_by_radical", lambda *_: {"\u2f9c": "\u8db3"})
    table = b"<2F9C> 2 beginbfrange\n<0001> <0002> [<0041> <%s> ]\n<2F9C> <2F9C> <%s>\nendbfrange"
    corrected = pdf_text.with_searchable_chinese(table % (b"2F9C", b"2F9C"), "", None)
    assert corrected == table % (b"8DB3", b"8DB3")
