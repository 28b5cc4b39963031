"""Cells whose format is part of their value."""

import html
import zipfile
from pathlib import Path

import pytest

from support import DATA
from support.notations import assert_at, read_list

DAYS = (57.125 / 24, 11.4375 / 24)


def xlsx(code, lat, lon):
    """The sample with another format, and one row."""
    number = code if isinstance(code, int) else 164
    cells = f'<c r="B2" s="1"><v>{lat!r}</v></c><c s="1" r="C2" t="n"><f>1+1</f><v>{lon!r}</v></c>'
    source = zipfile.ZipFile(DATA / "cases" / "lists" / "dms_stored_as_durations.xlsx")
    with source, zipfile.ZipFile("list.xlsx", "w") as archive:
        for name in source.namelist():
            text = source.read(name).decode()
            if name.endswith("styles.xml"):
                own = f'<numFmts><numFmt numFmtId="164" formatCode="{html.escape(str(code))}"/></numFmts>'
                text = text.replace('"46"', f'"{number}"').replace("<fonts", own + "<fonts")
            elif name.endswith("sheet1.xml"):
                text = text[: text.index('<c r="B2"')] + cells + "</row></sheetData></worksheet>"
            archive.writestr(name, text)
    return Path("list.xlsx")


@pytest.mark.parametrize(
    ("code", "lat", "lon", "side"),
    [
        (21, *DAYS, 1),
        (20, *DAYS, 1),
        (47, DAYS[0] / 60, DAYS[1] / 60, 1),
        ("[h]°mm'ss\\\"", *DAYS, 1),
        ('[hh]"º "mm"′ "ss.00"″"', *DAYS, 1),
        ("[$-F400]h:mm:ss\\ AM/PM", *DAYS, 1),
        ("[h]:mm:ss", -DAYS[0], -DAYS[1], -1),
        ("00\\°00\\'00\\\"", 570730, 112615, 1),
        ('00"°"00.00"\'"', -5707.5, -1126.25, -1),
        ('0.0"°"', 57.125, 11.4375, 1),
        ("0.00;[Red]-0.00", -57.125, -11.4375, -1),
        ("0.00E+00", 57.125, 11.4375, 1),
        ('#,##0.00\\ "deg"', 57.125, 11.4375, 1),
    ],
)
def test_xlsx_formats(code, lat, lon, side):
    assert_at(read_list(xlsx(code, lat, lon))[0], [(side * 11.4375, side * 57.125)])


def test_a_hemisphere_in_an_xlsx_format():
    assert_at(read_list(xlsx('0.0"°N";0.0"°W"', 57.125, -11.4375))[0], [(-11.4375, 57.125)])


def ods(*cells):
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"'
        for n in ("office", "table", "text")
    )
    header = [('"string"', "Lat"), ('"string"', "Lon")]
    cell = "<table:table-cell office:value-type={}><text:p>{}</text:p></table:table-cell>"
    rows = "".join(
        f"<table:table-row>{''.join(cell.format(*c) for c in row)}</table:table-row>"
        for row in (header, cells)
    )
    with zipfile.ZipFile("list.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="A">'
            f"{rows}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return Path("list.ods")


@pytest.mark.parametrize(
    "lon",
    [
        ('"time" office:time-value="-PT11H26M15S"', "-11:26:15"),
        ('"time" office:time-value="PT11H26M15S"', "11°26'W"),
        ('"time" office:time-value="-PT00H11M26.25S"', "-11:26.3"),
        ('"float" office:value="11.4375"', "11,44°W"),
        ('"float" office:value="-11.4375"', "-11.4°"),
        ('"float" office:value="-11.4375"', "-1.14E+01"),
        ('"float" office:value="-112615"', "-11°26'15\""),
    ],
)
def test_ods_formats(lon):
    lat = ('"time" office:time-value="PT57H07M30S"', "57:07:30")
    assert_at(read_list(ods(lat, lon))[0], [(-11.4375, 57.125)])
