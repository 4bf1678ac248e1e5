"""Rich text, as Maximo's long descriptions hold it, as plain text."""

import html
import re

_BLOCKS = "p|div|li|ul|ol|tr|table|h[1-6]|blockquote|pre|hr|body|html"
_INLINE = "b|i|u|a|s|em|strong|span|font|sub|sup|img|td|th|tbody|thead|head|meta|o:p|small|big|center|code|strike"
# Only known tags count, since engineers write "<5 mm" and "<ALARM>".
_MARKUP = re.compile(rf"</(?:{_BLOCKS}|{_INLINE})>|<(?:br|p|div)(?:\s[^<>]*)?/?>|<!--\s*RICH TEXT", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#[0-9]{2,6}|#x[0-9a-fA-F]{2,5});")
_HIDDEN = re.compile(r"<!--.*?(?:-->|\Z)|<(style|script|title)\b.*?(?:</\1>|\Z)", re.IGNORECASE | re.DOTALL)
_TAG = re.compile(rf"</?(?:(br)|({_BLOCKS})|(t[dh])|{_INLINE})(?:\s[^<>]*+)?/?>", re.IGNORECASE)


def plain_text(text: str) -> str:
    """Text with no markup comes back as it is."""
    if "<" in text and _MARKUP.search(text):
        flowed = " ".join(_HIDDEN.sub("", text).split())
        broken = _TAG.sub(lambda tag: "\n" if tag[1] else "\n\n" if tag[2] else " " if tag[3] else "", flowed)
        lines = (" ".join(line.split()) for line in _unescaped(broken).split("\n"))
        return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()
    return _unescaped(text) if "&" in text else text


def _unescaped(text: str) -> str:
    return _ENTITY.sub(lambda entity: html.unescape(entity.group()), text)
