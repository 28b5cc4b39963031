"""Reading the HTML reports that a run wrote."""

import html
import re
from pathlib import Path


def markup(path):
    """Return a report's HTML, with a plain space between each number and its unit."""
    return Path(path).read_text("utf-8").replace("\xa0", " ")


def wording(path):
    """Return a report's text, with one space for each run of tags and white space."""
    return " ".join(re.sub("<[^>]*>", " ", markup(path)).split())


def text_of(path):
    """Return the text that a reader sees, with no style sheet and no escapes."""
    body = markup(path).split("</style>")[-1]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", body)).split())
