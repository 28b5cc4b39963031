"""Users' text, without what would break the file that it is written to."""

import re

_NOT_XML = "\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_UNWRITABLE = re.compile(f"[{_NOT_XML}]+")
_CONTROL = re.compile(f"[{_NOT_XML}\t\n\r\x7f-\x9f\u2028\u2029]+")
_HAN, _OPENING, _CLOSING = "\u3400-\u9fff", "（“", "，。、；：！？）”"
_UNBROKEN = re.compile(
    rf"(?=\S)[{_OPENING}]*(?:[{_HAN}]|[^\s{_HAN}{_OPENING}{_CLOSING}]*)[{_CLOSING}]* *"
)


def xml_safe(text: str) -> str:
    """XML 1.0 cannot hold most control characters, even escaped."""
    return _UNWRITABLE.sub(" ", text)


def one_line(text: str) -> str:
    return _CONTROL.sub(" ", text).strip()


def has_chinese(text: str) -> bool:
    return re.search(f"[{_HAN}]", text) is not None


def unbroken(text: str) -> list[str]:
    """The pieces between which a line may end, each with the spaces after it.

    Those are words, and single Chinese characters with the punctuation that clings to them.
    """
    return _UNBROKEN.findall(text)
