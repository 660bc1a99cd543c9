"""XML text to a plain tree in which each element and attribute has its true line.

lxml's own `sourceline` is the last line of a start tag, and is wrong past line 65,535. Where that
matters, a scan of the same text, now known to be well formed, finds where each tag starts.
"""

import re
import threading
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, islice, repeat
from typing import Any

from lxml import etree

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Reporter, SourceText, quoted
from radar_rdf.model.schema import Element
from radar_rdf.reading import limits
from radar_rdf.reading.decoding import decode

# XML_ERR_RESOURCE_LIMIT, which lxml names only from 6.0 on. Our own limits leave no other to reach.
_PAST_LIBXML2S_DEPTH = (114, etree.ErrorTypes.ERR_INTERNAL_ERROR)
_COMMENT_OR_INSTRUCTION = r"<!--.*?-->|<\?.*?\?>"
_DOCTYPE = re.compile(
    rf"(?>\s|{_COMMENT_OR_INSTRUCTION})*+<!DOCTYPE\s*(\w*)", re.DOTALL | re.IGNORECASE
)
_DECLARATION = re.compile(r"(\s*)(<\?xml\s.*?\?>)", re.DOTALL)
_MARKUP = re.compile(
    rf"""(<[^/!?](?:[^>"']+|"[^"]*"|'[^']*')*+>|<!\[CDATA\[.*?]]>|{_COMMENT_OR_INSTRUCTION})""",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
# These two are for text that may be malformed.
_MANY_EQUALS = re.compile(rf"<(?:[^<=]*+=){{{limits.ATTRIBUTES_OF_AN_ELEMENT + 1}}}")
_ANY_MARKUP = re.compile(
    r"""<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)|<\?.*?(?:\?>|\Z)"""
    r"""|(<[^<>"'=]*+=(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+)""",
    re.DOTALL,
)
_QUOTED = re.compile("\"[^\"]*+\"|'[^']*+'")
_REFERENCE = re.compile(r"&#(?:x0*([0-9a-fA-F]{1,4})|0*([0-9]{1,5}));")
_CHARACTERS_AROUND = 25
_LXMLS_LAST_LINE = 65_534
_NO_DELIMITERS = bytes(set(range(256)) - set(b"<>\"'\n"))

FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
"""The characters that XML can't hold, even as a reference."""


class _PerThread(threading.local):
    def __init__(self) -> None:
        self.parser = etree.XMLParser(
            encoding="utf-8",
            huge_tree=True,  # our own limits are stricter, and say more
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            remove_comments=True,
            remove_pis=True,
        )


_THREAD = _PerThread()


class _TooDeepError(Exception):
    """With the first node that is."""


def parse(data: bytes, reporter: Reporter, *, is_stored: bool = False) -> Element:
    """The root of a document. No entity, DTD or network is used."""
    text = _checked_text(data, reporter, is_stored=is_stored)
    source = text.encode("utf-8", "surrogatepass")
    root = _tree(source, text, reporter)
    try:
        element = _element(root, depth=1)
    except _TooDeepError as error:
        tags = zip(_start_tags(text), root.iter(), strict=True)
        line = next(line for (line, _), node in tags if node is error.args[0])
        raise _too_deep(line, reporter) from None
    _correct_lines(element, text, source)
    return element


def check(data: bytes, reporter: Reporter) -> None:
    """Refuses what `parse` does, for a document that another parser will read."""
    text = _checked_text(data, reporter, is_stored=False)
    root = _tree(text.encode("utf-8", "surrogatepass"), text, reporter)
    if (deep := root.find("/".join("*" * limits.DEPTH))) is not None:
        raise _too_deep(deep.sourceline, reporter)


def _checked_text(data: bytes, reporter: Reporter, *, is_stored: bool) -> str:
    if len(data) > limits.DOCUMENT_BYTES and not is_stored:
        raise reporter.refusal(
            limits.RULE, None, limits.too_many_bytes("the file", limits.DOCUMENT_BYTES)
        )
    text = decode(data, reporter)
    reporter.source_text = SourceText(text)
    if len(text) > limits.ELEMENTS and text.count("<") - text.count("</") > limits.ELEMENTS:
        message = limits.too_many("the file", limits.ELEMENTS, "elements")
        raise reporter.refusal(limits.RULE, None, message)
    _check_prolog(text, reporter)
    if not is_stored:
        _check_attributes(text, reporter)
    return _declaration_first(text, reporter)


def _tree(source: bytes, text: str, reporter: Reporter) -> etree._Element:
    try:
        return etree.fromstring(source, _THREAD.parser)
    except etree.XMLSyntaxError as error:
        if error.code in _PAST_LIBXML2S_DEPTH:
            raise _too_deep(error.lineno, reporter) from None
        line, cause = _forbidden_character(error, text) or (error.lineno, _explain(error, text))
        raise reporter.refusal("malformed-xml", line, f"the XML is malformed: {cause}") from None


def _too_deep(line: int | None, reporter: Reporter) -> ReadError:
    return reporter.refusal(limits.RULE, line, f"elements are nested more than {limits.DEPTH} deep")


def _check_prolog(text: str, reporter: Reporter) -> None:
    start = text.lstrip()[:1]
    if not start:
        raise reporter.refusal("empty-file", None, "the file is empty")
    if start != "<":
        raise reporter.refusal(
            "malformed-xml", None, 'the file is not XML: it does not start with "<"'
        )
    if doctype := _DOCTYPE.match(text):
        if doctype[1].lower() == "html":
            raise reporter.refusal(NOT_A_RECORD, None, "this is a web page, not a record's XML")
        raise reporter.refusal(
            "doctype",
            text.count("\n", 0, doctype.end()) + 1,
            "a DOCTYPE is not read, since it can pull in other files: remove it",
        )


def _check_attributes(text: str, reporter: Reporter) -> None:
    """lxml's time grows with the square of an element's attributes. Namespaces count too."""
    most, signs = limits.ATTRIBUTES_OF_AN_ELEMENT, text.count("=")
    if signs <= most or (signs <= limits.ATTRIBUTES and not _MANY_EQUALS.search(text)):
        return
    total = 0
    for markup in _ANY_MARKUP.finditer(text):
        count = _QUOTED.subn("", markup[1] or "", count=most + 1)[1]
        total += count
        if count > most:
            message = limits.too_many("an element", most, "attributes")
            raise reporter.refusal(limits.RULE, text.count("\n", 0, markup.start()) + 1, message)
        if total > limits.ATTRIBUTES:
            message = limits.too_many("the file", limits.ATTRIBUTES, "attributes")
            raise reporter.refusal(limits.RULE, None, message)


def _declaration_first(text: str, reporter: Reporter) -> str:
    match = _DECLARATION.match(text)
    if not match or not match[1]:
        return text
    reporter.warning(
        "declaration", 1, "the XML declaration must come first, with no space before it"
    )
    return match[2] + match[1] + text[match.end() :]  # later lines keep their numbers


def _explain(error: etree.XMLSyntaxError, text: str) -> str:
    errors = etree.ErrorTypes
    cause = re.sub(r",? line \d+, column \d+$", "", error.msg).strip()
    line, column = error.position
    before = "".join(text.split("\n")[line - 1 : line])[: column - 1]
    is_bare = error.code == errors.ERR_NAME_REQUIRED and before.endswith("&")
    if is_bare or error.code == errors.ERR_ENTITYREF_SEMICOL_MISSING:
        cause = 'write "&" as "&amp;"'
    elif error.code == errors.ERR_UNDECLARED_ENTITY:
        cause += ": write the character itself"
    return cause


def _forbidden_character(error: etree.XMLSyntaxError, text: str) -> tuple[int, str] | None:
    """The parser's code for one depends on where it stands, so the line at fault is searched."""
    number, column = error.position
    line = "".join(text.split("\n", number)[number - 1 : number])
    match = FORBIDDEN.search(line)
    code = ord(match[0]) if match else 0
    if not match and error.code == etree.ErrorTypes.ERR_INVALID_CHAR:
        # In a comment or in CDATA, one is mere text. The parser stops just after the real one.
        match = _REFERENCE.match(line, max(0, line.rfind("&#", 0, column - 1)))
        code = (int(match[1], 16) if match[1] else int(match[2])) if match else 0
    if not match or not FORBIDDEN.match(chr(code)):
        return None
    before = line[max(0, match.start() - _CHARACTERS_AROUND) : match.start()].rpartition(">")[2]
    after = line[match.end() : match.end() + _CHARACTERS_AROUND].partition("<")[0]
    kind = "control character" if chr(code) < " " else "character"
    return number, (
        f"U+{code:04X} in {quoted((before + match[0] + after).strip(' '))} is an invisible {kind}"
        " that XML does not allow: replace it with a space"
    )


def _correct_lines(root: Element, text: str, source: bytes) -> None:
    """Mostly no tag takes several lines, or only the root's with its namespaces."""
    delimiters = _delimiters(source)
    if delimiters.count(b"\n") < _LXMLS_LAST_LINE:
        if not (doubtful := _doubtful_tags(delimiters)):
            return
        head = text[: next(m for m in _MARKUP.finditer(text) if m[0][1] not in "!?").end()]
        if doubtful == _doubtful_tags(_delimiters(head.encode())):
            text = head
    for (line, tag), element in zip(_start_tags(text), root.walk(), strict=False):
        element.line = line
        if element.attributes and "\n" in tag:
            lines = _attribute_lines(tag, line)
            element.attribute_lines = dict(zip(element.attributes, lines, strict=True))


def _delimiters(source: bytes) -> bytes:
    """Of a tag on one line, with no odd quotes, only ``<>`` is left."""
    return source.translate(None, _NO_DELIMITERS).replace(b'""', b"")


def _doubtful_tags(delimiters: bytes) -> int:
    return delimiters.count(b"<") - delimiters.count(b"<>")


def _start_tags(text: str) -> list[tuple[int, str]]:
    pieces = _MARKUP.split(text)  # every second one is markup
    lines = accumulate(map(str.count, pieces, repeat("\n")), initial=1)
    marked = islice(zip(lines, pieces, strict=False), 1, None, 2)
    return [found for found in marked if found[1][1] not in "!?"]


@lru_cache(maxsize=1024)
def _split(tag: str) -> tuple[str, str]:
    namespace, _, name = tag.rpartition("}")
    return namespace[1:], name


def _element(node: Any, depth: int) -> Element:  # noqa: ANN401 - lxml's stubs allow what no parsed element has
    """With the lines that lxml gives."""
    namespace, name = _split(node.tag)
    text, children = node.text or "", []
    if len(node):
        if depth == limits.DEPTH:
            raise _TooDeepError(node[0])
        texts = [text]
        for child in node[:]:
            children.append(_element(child, depth + 1))
            texts.append(child.tail or "")
        text = "".join(texts)
    attributes = dict(items) if (items := node.items()) else {}
    return Element(namespace, name, node.sourceline, attributes, text, children, None, node)


def _attribute_lines(tag: str, line: int) -> Iterator[int]:
    position = 0
    for match in _ATTRIBUTE.finditer(tag):
        line += tag.count("\n", position, match.start(1))
        position = match.start(1)
        if match[1].partition(":")[0] != "xmlns":
            yield line
