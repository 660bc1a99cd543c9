"""One IRI for each identifier, however it was spelled."""

import re
import string
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote, unquote

import pyoxigraph
from stdnum.iso7064 import mod_11_2, mod_97_10

from radar_rdf.model.terms import RADAR
from radar_rdf.model.vocabulary import controlled_list

DOI_RESOLVER = "https://doi.org/"
HANDLE_RESOLVER = "https://hdl.handle.net/"
RADAR_URN = "urn:radar:"

_LONGEST_STEM = 150
_ADDRESS = re.compile(r"(?:https?|ftp)://[^/?#]|urn:[a-z0-9-]+:.", re.IGNORECASE)
_DOI = re.compile(r"10\.[0-9]+(\.[0-9]+)*/.+", re.DOTALL)
_DOI_URL = re.compile(r"(?:https?://)?(?:dx\.|www\.)?doi\.org/", re.IGNORECASE)
_ISNI = re.compile("[0-9]{15}[0-9X]")
_HANDLE = re.compile(r"[^/\s]+/\S+")
_HANDLE_HOST = r"(?:https?://)?(?:hdl\.|www\.)?handle\.net/"
_RESOLVER = re.compile(rf"(?:{_DOI_URL.pattern}|{_HANDLE_HOST})/*", re.IGNORECASE)
_LABEL = re.compile(
    r"(?:urn:)?(?:doi|hdl|handle)(?:\s*:\s*(?://)?|\s+|(?=[0-9]+\.|https?:))|info:(?:doi|hdl)/",
    re.IGNORECASE,
)
_NAMES_HANDLE = re.compile(rf"(?:{_LABEL.pattern})*{_HANDLE_HOST}|hdl:|info:hdl/", re.IGNORECASE)
_USUAL_PREFIX = re.compile(
    r"doi: ?|hdl:|https?://(?:(?:dx\.)?doi\.org|hdl\.handle\.net)/", re.IGNORECASE
)
_ONE_PREFIX = re.compile(rf"(?:doi|hdl):\s*|{_DOI_URL.pattern}|{_HANDLE_HOST}", re.IGNORECASE)
# A DOI of the SICI kind may end in "#", which is then no fragment.
_QUERY = re.compile(r"\?.*|(?<!-)#.*|#.+", re.DOTALL)
# A bare DOI may hold a question mark, so only what resolvers and trackers add is a query there.
_KNOWN_QUERY = re.compile(r"\?(?:noredirect|locatt=|urlappend=|via=|utm_).*", re.DOTALL)
_CHOOSES_A_PART = re.compile(r"#.|[?&](?:urlappend|locatt)=")
_ENCLOSING = {"<>", "()", "[]", '""', "''", "\u201c\u201d", "\u201e\u201c", "\u00ab\u00bb"}
_HANDLE_TYPES = ("Handle", "ePIC")
_MOST_LAYERS = 8
# Format characters, fillers, variation selectors and every space but the plain one.
_INVISIBLE = re.compile(
    "[\x80-\xa0\xad\u034f\u061c\u115f\u1160\u1680\u180e\u2000-\u200f\u2028-\u202f\u205f-\u206f"
    "\u3000\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff9-\ufffb]"
)
# Persian and Indic words need the two joiners, in an address too.
_INVISIBLE_IN_ADDRESS = re.compile(rf"(?!(?<=[^\x00-\x7f])[\u200c\u200d].){_INVISIBLE.pattern}")
_DASH = re.compile("[\u2010-\u2015\u2043\u2212\ufe58\ufe63\uff0d]")
_ASCII_LOWER = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
_FROM_CROCKFORD = str.maketrans("0123456789abcdefghjkmnpqrstvwxyz", string.printable[:32])


def is_address(text: str) -> bool:
    """Whether text is a valid IRI of a scheme that is safe to link to."""
    return _ADDRESS.match(text) is not None and is_iri(text)


def is_iri(text: str) -> bool:
    try:
        pyoxigraph.NamedNode(text)
    except ValueError:
        return False
    return True


def encode_path(identifier: str) -> str:
    """An identifier as the path of a URL."""
    # A client would resolve "." and ".." away, and a server may merge slashes.
    collapses = {"", ".", ".."}.intersection(identifier.split("/"))
    return quote(identifier, safe="" if collapses else "/")


def visible(address: str) -> str:
    """An address without the characters that can't be seen."""
    return address if address.isascii() else _INVISIBLE_IN_ADDRESS.sub("", address).strip()


def typed(text: str) -> str:
    """An identifier as it would be typed: with nothing invisible, and a hyphen for each dash."""
    return (text if text.isascii() else _DASH.sub("-", _INVISIBLE.sub("", text))).strip()


def _unenclosed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in _ENCLOSING else text


def bare_handle(text: str) -> str:
    """A handle or a DOI, which is one too, without all that pasting adds. It keeps its case."""
    if text.isascii() and text.startswith("10.") and "/" in text and "?" not in text:
        return text.rstrip()  # as most are
    text = typed(text)
    for _ in range(0 if text[:1].isdigit() and "/" in text else _MOST_LAYERS):
        if (peeled := typed(_peeled(text))) == text:
            break
        text = peeled
    return _KNOWN_QUERY.sub("", text).rstrip() if "?" in text else text


def _peeled(text: str) -> str:
    if resolver := _RESOLVER.match(text):
        # A closing slash is the address's. In a bare identifier it may be that identifier's own.
        return unquote(_QUERY.sub("", text[resolver.end() :]).rstrip("/ "))
    if label := _LABEL.match(text):
        return text[label.end() :]
    # Elsewhere a percent sign may be the identifier's own.
    return _unenclosed(text) if "/" in text else unquote(text)


def without_punctuation(identifier: str) -> str:
    """Without what may have closed the sentence that it was copied from.

    This is only ever a suggestion, since a DOI may end in any character.
    """
    return identifier.rstrip(".,;:/")


def bare_doi(text: str) -> str | None:
    """The DOI that a text spells, in lower case. DOIs ignore the case of ASCII letters only."""
    return _as_doi(bare_handle(text))


def _as_doi(bare: str) -> str | None:
    if not _DOI.fullmatch(bare):
        return None
    return bare.lower() if bare.isascii() else bare.translate(_ASCII_LOWER)


def dataset_iri(text: str, identifier_type: str = "") -> str:
    """The IRI of a dataset. The identifier's form counts for more than its declared type."""
    return _iri_of_bare(bare_handle(text), identifier_type)


def _iri_of_bare(bare: str, identifier_type: str) -> str:
    if doi := _as_doi(bare):
        return DOI_RESOLVER + encode_path(doi)
    if bare.upper().startswith("RADAR/"):
        return RADAR_URN + encode_path(bare[len("RADAR/") :])
    if identifier_type == "RADAR":
        return RADAR_URN + encode_path(bare)
    if identifier_type == "DOI":
        return DOI_RESOLVER + encode_path(bare.translate(_ASCII_LOWER))
    return HANDLE_RESOLVER + encode_path(bare)


def _without_prefix(text: str, prefixes: re.Pattern[str]) -> str:
    prefix = prefixes.match(text)
    if prefix is None:
        return text
    rest = text[prefix.end() :]
    return unquote(rest) if prefix[0].endswith("/") else rest


def short_name(iri: str) -> str:
    """The identifier that a dataset's IRI stands for, in the one spelling that pages use."""
    for base, prefix in ((DOI_RESOLVER, ""), (HANDLE_RESOLVER, ""), (RADAR_URN, "RADAR/")):
        if iri.startswith(base):
            return prefix + unquote(iri.removeprefix(base))
    return iri


def file_stem(iri: str) -> str:
    """A name for a file that is safe anywhere: 10.5072/abc gives 10.5072-abc."""
    return re.sub(r"[^A-Za-z0-9._]+", "-", short_name(iri)).strip(".-")[:_LONGEST_STEM] or "record"


def dataset_path(name: str) -> str:
    """That of a page, below a site's home."""
    return f"datasets/{encode_path(name)}"


def repository_path(re3data_id: str) -> str:
    return f"repositories/{encode_path(re3data_id)}"


def possible_iris(name: str) -> tuple[str, ...]:
    """What a name that a user typed could stand for, the likeliest first.

    A store may hold a record under an IRI with a label or an invisible character in it. So the
    name as it stands comes before the name that it was meant to be.
    """
    readings = (name, _without_prefix(name, _ONE_PREFIX), bare_handle(name))
    iris = [_iri_of_bare(reading, kind) for reading in readings for kind in ("", "DOI")]
    ark = filter(None, [work_iri(name, "ARK")]) if name.startswith("ark:") else ()
    return tuple(dict.fromkeys([name, *iris, typed(name), *ark]))


def _work_handle(text: str, identifier_type: str) -> str | None:
    """The bare DOI or handle of a related work, if it has one."""
    if identifier_type == "URN" and text.startswith("urn:"):
        return None
    bare = bare_handle(text)
    if _DOI.fullmatch(bare):
        return bare
    declared = identifier_type in _HANDLE_TYPES and not _ADDRESS.match(bare)
    is_handle = declared or _NAMES_HANDLE.match(_unenclosed(typed(text)))
    return bare if is_handle and _HANDLE.fullmatch(bare) else None


def work_spelling(text: str, identifier_type: str) -> str | None:
    """How a related work's identifier should be written, if it is valid but written oddly."""
    if identifier_type == "URL" and text.isascii() and _CHOOSES_A_PART.search(text):
        return None
    if bare := _work_handle(text, identifier_type):
        if " " in bare or bare == _without_prefix(text, _USUAL_PREFIX):
            return None
        # Under any other type, only the address tells what it is.
        suffices = identifier_type in _HANDLE_TYPES or (identifier_type == "DOI" and _as_doi(bare))
        return bare if suffices else _iri_of_bare(bare, "")
    if text.isascii():
        return None
    spelling = visible(text) if is_address(visible(text)) else typed(text)
    return spelling if spelling != text and work_iri(spelling, identifier_type) else None


def work_iri(text: str, identifier_type: str) -> str | None:
    """The IRI of a related work, if its identifier has one."""
    if bare := _work_handle(text, identifier_type):
        return _iri_of_bare(bare, "")
    if is_address(address := visible(text)):
        return address
    text = typed(text)
    kind = controlled_list("relatedIdentifierType").concepts.get(identifier_type)
    resolver = kind.text(RADAR.resolver) if kind else ""
    if kind and resolver and (match := re.search(kind.text(RADAR.form), text, re.IGNORECASE)):
        name = match[2].replace("-", "") if identifier_type == "ISBN" else match[2]
        return resolver + quote(name, safe="/:")
    return None


def _orcid(text: str) -> str | None:
    digits = _isni(text)
    # ORCID's blocks of the ISNI range all start so.
    if not (digits and digits.startswith("000")):
        return None
    return f"{digits[:4]}-{digits[4:8]}-{digits[8:12]}-{digits[12:]}"


def _isni(text: str) -> str | None:
    digits = text.replace(" ", "").replace("-", "").upper()
    valid = _ISNI.fullmatch(digits) and mod_11_2.is_valid(digits)
    return digits if valid else None


def _ror(text: str) -> str | None:
    ror = text.lower()
    if not re.fullmatch("0[0-9a-hjkmnp-tv-z]{6}[0-9]{2}", ror):
        return None
    number = int(ror[:7].translate(_FROM_CROCKFORD), 32)
    return ror if mod_97_10.is_valid(f"{number}{ror[7:]}") else None


def _gnd(text: str) -> str | None:
    form = r"1[0-9]{7,8}[0-9X]|3[0-9]{7}[0-9X]|[1-9][0-9]{0,7}-[0-9X]"
    return text.upper() if re.fullmatch(form, text.upper()) else None


def _funder(text: str) -> str | None:
    return text if re.fullmatch("[0-9]{9,}", text) else None


class AgentScheme(NamedTuple):
    name: str
    base: str
    spelled: str
    """A pattern for what usually stands before the bare identifier, and tells its scheme."""
    normalise: Callable[[str], str | None]


_WWW = r"(?:https?://)?(?:www\.)?"

# In order of preference, for an agent that has several.
AGENT_SCHEMES = (
    AgentScheme("ORCID",          "https://orcid.org/",        rf"{_WWW}orcid\.org/|orcid:? ?",                    _orcid),
    AgentScheme("ROR",            "https://ror.org/",          rf"{_WWW}ror\.org/|ror:",                           _ror),
    AgentScheme("CrossRefFunder", DOI_RESOLVER + "10.13039/",  rf"(?:{_DOI_URL.pattern}|doi:)?10\.13039/",         _funder),
    AgentScheme("ISNI",           "https://isni.org/isni/",    rf"{_WWW}isni\.org/(?:isni/)?|isni:? ?",            _isni),
    AgentScheme("GND",            "https://d-nb.info/gnd/",    rf"{_WWW}d-nb\.info/gnd/|gnd:|\(DE-588\)",          _gnd),
)  # fmt: skip


_PREFIXES = [(scheme, re.compile(scheme.spelled, re.IGNORECASE)) for scheme in AGENT_SCHEMES]
_NAMES_FUNDER_ID = re.compile("fundref|crossref funder id", re.IGNORECASE)
_AGENT_LABEL = re.compile(
    r"(orcid|ror|isni|gnd|doi|(?:cross ?ref ?)?funder|fundref)(?![a-z.])"
    r"(?:[ -]?id\b)?[\s:=#]*|(orcid|ror|isni|gnd)[ -]?id[\s:=#]*",
    re.IGNORECASE,
)


class AgentId(NamedTuple):
    scheme: str
    iri: str

    @property
    def bare(self) -> str:
        """A funder's keeps the prefix that makes it a DOI."""
        is_doi = self.iri.startswith(DOI_RESOLVER)
        return self.iri.removeprefix(DOI_RESOLVER) if is_doi else self.iri.rpartition("/")[2]


@lru_cache(maxsize=4096)
def agent_id(text: str, scheme_name: str) -> AgentId | None:
    """A valid identifier of a person or organisation. A bare one needs its scheme named."""
    return _usual_agent_id(text, scheme_name) or _pasted_agent_id(text, scheme_name)


def is_usual_agent_id(text: str, scheme_name: str) -> bool:
    """Whether it is valid, and bare or after one usual label or host."""
    return _usual_agent_id(text, scheme_name) is not None


@lru_cache(maxsize=4096)
def _usual_agent_id(text: str, scheme_name: str) -> AgentId | None:
    if found := _after_prefix(text):
        return _in_scheme(found[0], found[1].removesuffix("/"))
    name = "crossreffunder" if _NAMES_FUNDER_ID.fullmatch(scheme_name) else scheme_name.lower()
    named = (scheme for scheme in AGENT_SCHEMES if scheme.name.lower() == name)
    return next((_in_scheme(scheme, text) for scheme in named), None)


def _after_prefix(text: str) -> tuple[AgentScheme, str] | None:
    for scheme, spelled in _PREFIXES:
        if prefix := spelled.match(text):
            return scheme, text[prefix.end() :]
    return None


def _pasted_agent_id(text: str, scheme_name: str) -> AgentId | None:
    """These schemes have no use for a percent sign, a query or closing punctuation."""
    text = typed(unquote(unquote(text)))
    for _ in range(_MOST_LAYERS):
        text = _unenclosed(without_punctuation(text).strip())
        if label := _AGENT_LABEL.match(text):
            named = (label[1] or label[2]).lower()
            scheme_name = {"doi": scheme_name}.get(
                named, "CrossRefFunder" if "fund" in named else named
            )
            text = text[label.end() :]
        elif found := _after_prefix(text):
            scheme_name, text = found[0].name, found[1]
        elif resolver := _RESOLVER.match(text):
            text = text[resolver.end() :]
        else:
            break
    bare = without_punctuation(re.split("[?#]", text)[0].strip("/ ")).rstrip("/")
    return _usual_agent_id("".join(bare.split()), scheme_name)


def ranked(ids: Iterable[AgentId | None]) -> list[AgentId]:
    """Each once, the best first."""
    found = set(filter(None, ids))
    if len(found) <= 1:
        return list(found)
    order = [scheme.name for scheme in AGENT_SCHEMES]
    return sorted(found, key=lambda known: (order.index(known.scheme), known.iri))


@lru_cache(maxsize=256)
def scheme_at(uri: str) -> str | None:
    """The name of the scheme that has this address."""
    address = uri.removesuffix("/") + "/"
    return next(
        (s.name for s in AGENT_SCHEMES if re.fullmatch(s.spelled, address, re.IGNORECASE)), None
    )


def _in_scheme(scheme: AgentScheme, bare: str) -> AgentId | None:
    normalised = scheme.normalise(bare)
    return AgentId(scheme.name, scheme.base + normalised) if normalised else None
