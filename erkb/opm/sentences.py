"""OPL as a list of sentences, from plain text or from the HTML that OPCAT saves."""

import re
from dataclasses import dataclass

from lxml import etree, html

# OPCAT colours each name by its kind. In a sentence, a known kind stands as a letter before the name's opening quote.
_KIND_OF_COLOUR = {"#006d00": "o", "#000078": "p", "#5b5b00": "s"}
OPEN, CLOSE = "\x02", "\x03"
# A mark after a digit means inches, and opens no name. Within a name, a quotation mark is doubled.
_QUOTED = re.compile(r'“([^“”\n]+)”(?!”)|(?<!\d)["“]((?:[^"“”\n]|""|““|””)+)["”]')
_NAME = f"{OPEN}[^{CLOSE}]*{CLOSE}"
_COMMENT = re.compile(rf"{_NAME}|(?P<comment>(?<=\.)\s*#(?!\d).*|\s#(?:$|[#\s]+(?![\s\d])).*)")
_END = re.compile(rf"{_NAME}|\([^()]*\)|\b(?i:nos?|nr)\. +(?=#?\d)|(?P<stop>\.(?:\s+|$))")


@dataclass(frozen=True)
class OplSentence:
    """Names that must not be taken apart stand between OPEN and CLOSE, after a letter for their kind (? if unknown)."""

    line: int
    text: str

    @property
    def quoted(self) -> list[str]:
        return [name[2:-1] for name in re.findall(_NAME, self.text)]

    @property
    def written(self) -> str:
        return re.sub(f"{OPEN}.|{CLOSE}", "", self.text)


def _without_controls(text: str) -> str:
    return re.sub(r"[\x00-\x08\x0b-\x1f]", " ", text)


def _with_names_marked(line: str) -> str:
    """Without any comment at its end, and with the quoted names between OPEN and CLOSE."""

    def marked(found: re.Match[str]) -> str:
        name = found[1] or re.sub(r'(["“”])\1', r"\1", found[2])
        return f"{OPEN}?{name}{CLOSE}"

    return _COMMENT.sub(lambda found: "" if found["comment"] else found[0], _QUOTED.sub(marked, line)).strip()


def text_sentences(text: str) -> list[OplSentence]:
    """A sentence ends at a full stop. In a text with few of them, it ends with its line."""
    lines = [(n, line.strip()) for n, line in enumerate(_without_controls(text).split("\n"), 1)]
    lines = [(n, _with_names_marked(line)) for n, line in lines if line and not line.startswith("#")]
    wraps = sum(line.endswith(".") for _, line in lines) * 2 >= len(lines)
    sentences: list[OplSentence] = []
    pending: list[str] = []
    start = 0
    for number, line in lines:
        stops = [
            found.span()
            for found in _END.finditer(line if wraps or line.endswith(".") else f"{line}.")
            if found["stop"]
        ]
        position = 0
        for end, following in stops:
            sentences.append(
                OplSentence(start if pending else number, " ".join(" ".join([*pending, line[position:end]]).split()))
            )
            pending, position = [], following
        if line[position:]:
            start = start if pending else number
            pending.append(line[position:])
    if pending:
        sentences.append(OplSentence(start, " ".join(" ".join(pending).split())))
    return [sentence for sentence in sentences if sentence.text]


def html_sentences(markup: str) -> list[OplSentence]:
    """One sentence for each <br>, numbered as a browser shows the lines."""
    try:
        root = html.document_fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", _without_controls(markup)))
    except (etree.ParserError, ValueError):
        return []
    lines = [""]
    for event, element in etree.iterwalk(root, ("start", "end")):
        if event == "end":
            lines[-1] += element.tail or ""
        elif element.tag in ("br", "p", "div", "li"):
            lines.append(element.text or "")
        elif element.tag not in ("title", "style", "script") and (words := element.text):
            kind = _KIND_OF_COLOUR.get(element.get("color", "").lower())
            lines[-1] += f"{OPEN}{kind}{' '.join(words.split())}{CLOSE}" if kind and words.strip() else words
    tidy = (" ".join(line.replace("&nbsp", " ").split()).removesuffix(".").strip() for line in lines)
    return [OplSentence(number, line) for number, line in enumerate(tidy, 1) if line]
