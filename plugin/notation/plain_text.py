"""Users' text, without what would break the file that it is written to."""

import re

_NOT_XML = "\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_UNWRITABLE = re.compile(f"[{_NOT_XML}]+")
_CONTROL = re.compile(f"[{_NOT_XML}\t\n\r\x7f-\x9f\u2028\u2029]+")


def xml_safe(text: str) -> str:
    """XML 1.0 cannot hold most control characters, even escaped."""
    return _UNWRITABLE.sub(" ", text)


def one_line(text: str) -> str:
    return _CONTROL.sub(" ", text).strip()
