"""Text with HTML pasted into it, as plain text. What only looks like a tag stays: ``a <b and c> d``."""

import html
import re
from html.entities import html5

_BLOCKS = "p|div|h[1-6]|[uod]l|table|blockquote|pre|section|article|figure|hr"
_LINES = "br|li|tr|dt|dd|caption|figcaption"
_CELLS = "td|th"
_INLINE = (
    "a|abbr|b|big|body|button|center|cite|code|del|em|embed|font|form|head|html|i|iframe|img|input"
    "|ins|kbd|link|mark|meta|o:p|object|s|script|small|span|strike|strong|style|sub|sup|svg|tbody"
    "|tfoot|thead|tt|u|var"
)
_ATTRIBUTE = r"""[\s/]++[\w:-]++\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s"'<>]++)"""
_TAG = re.compile(
    rf"<(?P<end>/?)(?:(?P<block>{_BLOCKS})|(?P<line>{_LINES})|(?P<cell>{_CELLS})|{_INLINE})"
    rf"(?:{_ATTRIBUTE}|\s++(?:nowrap|noshade|hidden|compact)\b)*+\s*+/?>",
    re.IGNORECASE,
)
_NOT_TEXT = re.compile(
    r"<!--(?:(?!-->|<!--)[\s\S])*+-->|<(script|style)\b[^<>]*+>[^<]*+</\1>", re.IGNORECASE
)
_RAISED = re.compile(rf"<sup(?:{_ATTRIBUTE})*+\s*+>((?:(?!</?sup).)++)</sup>", re.IGNORECASE)
_SUPERSCRIPT = dict(zip("0123456789+-\N{MINUS SIGN}", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", strict=True))
_REFERENCE = re.compile(r"&(#[0-9]{1,7};|#[xX][0-9a-fA-F]{1,6};|\w++;)")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def plain_text(text: str) -> str:
    """The same text, unless it has tags or character references."""
    if "<" not in text and "&" not in text:
        return text
    plain = _RAISED.sub(_raised, _NOT_TEXT.sub("", text))
    if plain != text or not all(map(_may_be_a_symbol, _TAG.finditer(text))):
        plain = _TAG.sub(_space_for, plain)
    plain = _REFERENCE.sub(_character, plain)
    if plain == text:
        return text
    lines = (" ".join(line.split()) for line in plain.splitlines())
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


def _may_be_a_symbol(tag: re.Match[str]) -> bool:
    """Physics writes a mean as <p>, and a manual an argument as <input>, each like a word."""
    before, after = tag.string[: tag.start()][-2:], tag.string[tag.end() :][:1]
    is_a_word = re.fullmatch(r"[^.:!?\s] ", before) and not after.isalnum()
    return bool(is_a_word and tag[0][1:-1].isalpha() and not tag["line"])


def _space_for(tag: re.Match[str]) -> str:
    if tag["line"]:
        return "" if tag["end"] and tag["line"].lower() != "br" else "\n"
    return "\n\n" if tag["block"] else " " if tag["cell"] else ""


def _raised(exponent: re.Match[str]) -> str:
    """Without its tags, 10<sup>3</sup> would say 103."""
    text = _TAG.sub("", exponent[1]).strip()
    if all(char in _SUPERSCRIPT for char in text):
        return "".join(_SUPERSCRIPT[char] for char in text)
    return text if text in ("st", "nd", "rd", "th") else f"^({text})"


def _character(reference: re.Match[str]) -> str:
    is_known = reference[1].startswith("#") or reference[1] in html5
    return NOT_IN_XML.sub("", html.unescape(reference[0])) if is_known else reference[0]
