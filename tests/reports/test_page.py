from html.parser import HTMLParser
from pathlib import Path

from shorefix.plugin.reports.render.html import write_html
from shorefix.plugin.reports.render.page import Key, Page

NASTY = """<script>alert("x")</script> &amp; '"""


def test_text_stays_text_in_every_part_of_a_page():
    page = Page(NASTY)
    for add in (page.heading, page.text, page.warning):
        add(NASTY)
    page.picture(b"", NASTY, [Key("red", NASTY)])
    page.table([NASTY], [[NASTY]])
    write_html(page, Path("page.html"))
    tags, holders, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.append(tag)
    parser.handle_data = lambda text: text == NASTY and holders.append(tags[-1])
    parser.feed(Path("page.html").read_text("utf-8"))
    assert "script" not in tags
    assert holders == ["title", "h1", "h2", "p", "p", "i", "figcaption", "th", "td"]


def test_no_line_can_end_between_a_number_and_its_unit():
    page = Page("Title")
    page.text("95 % of 12 km² is served to 10 m by 3 masts.")
    write_html(page, Path("page.html"))
    expected = "95\xa0% of 12\xa0km² is served to 10\xa0m by 3 masts."
    assert expected in Path("page.html").read_text("utf-8")
