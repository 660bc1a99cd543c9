"""Text as the search index holds it, and what is typed as a query of that index.

Both are folded alike. A line with an umlaut is held twice, as "muller" and as "mueller". In a script
that has no spaces between words each character is a token, and a word is sought as a phrase of them.
An identifier is also one token, made from its IRI, so that any spelling of it finds any other.
"""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator

from radar_rdf.model.identifiers import agent_id, bare_handle, dataset_iri, without_punctuation

MOST_TERMS = 32

_SHORTEST_START = 3
"""A shorter start of a word would find everything."""
_RESOLVERS = re.compile(
    r"\bdoi:|(https?://)?(www\.)?((dx\.)?doi\.org|orcid\.org|ror\.org|hdl\.handle\.net)/",
    re.IGNORECASE,
)
_IGNORED = re.compile(
    "[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff"  # accents
    "\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7"  # Hebrew's points
    "\u0640\u064b-\u065f\u0670"  # Arabic's vowel signs, and its stretching stroke
    "\ufe00-\ufe0f\U000e0100-\U000e01ef"  # variation selectors
    "\u00ad\u061c\u200b\u200d-\u200f\u202a-\u202e\u2060-\u2069\ufeff]"  # invisible characters
)
# Letters that Unicode does not take apart into a base and an accent.
_PLAIN = {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "æ": "ae", "œ": "oe", "\u0131": "i"}
# As German and Danish write them where they are not to be had. The keys are decomposed.
_SPELLED_OUT = {"a\u0308": "ae", "o\u0308": "oe", "u\u0308": "ue", "a\u030a": "aa", "ø": "oe"}

# Korean has spaces, but joins particles and compounds to its words.
_UNSPACED_SCRIPT = (
    "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"  # Thai, Lao, Burmese, Khmer
    "\u3005-\u3007\u3040-\u30ff\u31f0-\u31ff"  # kana, and the signs of repetition
    "\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"  # Han
    "\u1100-\u11ff\uac00-\ud7a3]"  # Hangul
)
_UNSPACED = re.compile(_UNSPACED_SCRIPT + "+")
_GAP = "\ue000"
"""A token for a space or punctuation in such a script, so that no word is found across it."""
_IDENTIFIER = "\ue001"
"""Starts an identifier's token, so that no word is the start of one."""
_WORDS_OF_AN_IDENTIFIER = 6
"""As in "ORCID iD: 0000 0000 0010 0117"."""
_LONGEST_IDENTIFIER = 500
_HANDLE = re.compile(r"(?:[0-9][^/\s]*|RADAR)/\S+", re.IGNORECASE)
_TOLD_BY_CHECK_DIGITS = ("ORCID", "ROR", "ISNI")


def indexed(texts: Iterable[str], iris: Iterable[str] = ()) -> str:
    return " ".join([_folded("\n".join(texts)), *map(_token, dict.fromkeys(iris))])


def spellings(name: str) -> set[str]:
    """Its words alone, as the index folds them, so that names can be compared."""
    return {" ".join(re.findall(r"\w+", spelling)) for spelling in _spellings(name)} - {""}


def _token(iri: str) -> str:
    return _IDENTIFIER + hashlib.blake2b(iri.encode(), digest_size=8).hexdigest()


def _folded(whole: str) -> str:
    if whole.isascii():
        return whole
    plain, spelled_out = (spelling.split("\n") for spelling in _spellings(whole))
    others = (other for line, other in zip(plain, spelled_out, strict=True) if other != line)
    return _split_unspaced("\n".join([*plain, *others]))


def match_expression(typed: str) -> str:
    """Each word or quoted phrase must occur, and a word may go on. Nothing typed is syntax."""
    found = re.findall(r'"([^"]*)"|([^\s"]+)', typed)[:MOST_TERMS]
    return " AND ".join(filter(None, map(_any_of, _terms(found))))


def _terms(found: list[tuple[str, str]]) -> Iterator[list[str]]:
    """For each identifier, phrase or word, the expressions of which one must match."""
    texts = [phrase or word for phrase, word in found]
    start = 0
    while start < len(texts):
        is_quoted, length = not found[start][1], 1
        expressions = _phrases(_RESOLVERS.sub("", texts[start]), is_quoted=is_quoted)
        for count in range(1, _WORDS_OF_AN_IDENTIFIER + 1):
            if identified := _identified(
                " ".join(texts[start : start + count]), is_quoted=is_quoted
            ):
                expressions, length = identified + expressions * (count == 1), count
                break
        yield expressions
        start += length


def _identified(text: str, *, is_quoted: bool) -> list[str]:
    """If a text is an identifier: its token, and its bare form, which free text may hold."""
    if len(text) > _LONGEST_IDENTIFIER or not any(map(str.isdigit, text)):
        return []
    known = filter(None, (agent_id(text, scheme) for scheme in _TOLD_BY_CHECK_DIGITS))
    bare_forms = {one.iri: one.iri.rpartition("/")[2] for one in known}
    for bare in map(bare_handle, (text, without_punctuation(text))):
        if _HANDLE.fullmatch(bare):
            bare_forms[dataset_iri(bare)] = bare
    phrases = (one for bare in bare_forms.values() for one in _phrases(bare, is_quoted=is_quoted))
    return [*(f'"{_token(iri)}"' for iri in bare_forms), *phrases]


def _any_of(expressions: Iterable[str]) -> str:
    either = " OR ".join(dict.fromkeys(filter(None, expressions)))
    return either and f"({either})"


def _phrases(typed: str, *, is_quoted: bool) -> list[str]:
    """One for each spelling."""
    plain, spelled_out = _spellings(typed.replace("\0", " "))
    may_go_on = not is_quoted and len(plain) >= _SHORTEST_START
    expressions = []
    for spelling in (plain, spelled_out):
        tokens = _split_unspaced(spelling).replace('"', " ")  # folding turns a wide one into this
        phrases = [
            f'"{phrase}"' + "*" * (may_go_on and not _UNSPACED.match(phrase.rstrip()[-1]))
            for phrase in ([tokens] if is_quoted else tokens.split(_GAP)[:MOST_TERMS])
            if re.search(r"[^\W_]", phrase)
        ]
        expressions.append(" ".join(phrases))
    return expressions


def _spellings(text: str) -> tuple[str, str]:
    """Without case and accents: with umlauts as plain vowels, and with them spelled out."""
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    plain, spelled_out = _fold(decomposed), _replaced(decomposed, _SPELLED_OUT)
    return plain, plain if spelled_out == decomposed else _fold(spelled_out)


def _fold(decomposed: str) -> str:
    """Composing again keeps a Korean syllable, or a kana with its voicing, one character."""
    return unicodedata.normalize("NFC", _replaced(_IGNORED.sub("", decomposed), _PLAIN))


def _replaced(text: str, replacements: dict[str, str]) -> str:
    for old, new in replacements.items():
        text = text.replace(old, new)
    return text


def _split_unspaced(text: str) -> str:
    if not _UNSPACED.search(text):
        return text
    pieces, after_unspaced, gap = [], False, False
    for character in text:
        category = unicodedata.category(character)[0]
        if category in "LN":
            is_unspaced = bool(_UNSPACED.match(character))
            if is_unspaced and after_unspaced and gap:
                pieces.append(f" {_GAP}")
            if is_unspaced or after_unspaced:
                pieces.append(" ")
            after_unspaced, gap = is_unspaced, False
        elif category != "M":
            gap = True
        pieces.append(character)
    return "".join(pieces)
