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
_HANDLE_URL = re.compile(r"(?:https?://)?hdl\.handle\.net/", re.IGNORECASE)
_ASCII_LOWER = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
_FROM_CROCKFORD = str.maketrans("0123456789abcdefghjkmnpqrstvwxyz", string.printable[:32])


def is_address(text: str) -> bool:
    """Whether text is a valid IRI of a scheme that is safe to link to."""
    if not _ADDRESS.match(text):
        return False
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


def _bare(text: str, url: re.Pattern[str], label: str) -> str:
    if resolver := url.match(text):
        return unquote(text[resolver.end() :])
    return text[len(label) :].lstrip() if text.lower().startswith(label) else text


def bare_doi(text: str) -> str | None:
    """The DOI that a text spells, in lower case. DOIs ignore the case of ASCII letters only."""
    doi = _bare(text, _DOI_URL, "doi:")
    return doi.translate(_ASCII_LOWER) if _DOI.fullmatch(doi) else None


def dataset_iri(text: str, identifier_type: str = "") -> str:
    """The IRI of a dataset. The identifier's form counts for more than its declared type."""
    if doi := bare_doi(text):
        return DOI_RESOLVER + encode_path(doi)
    if text.upper().startswith("RADAR/"):
        return RADAR_URN + encode_path(text[len("RADAR/") :])
    if identifier_type == "RADAR":
        return RADAR_URN + encode_path(text)
    if identifier_type == "DOI":
        return DOI_RESOLVER + encode_path(text.translate(_ASCII_LOWER))
    return HANDLE_RESOLVER + encode_path(_bare(text, _HANDLE_URL, "hdl:"))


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
    """What a name that a user typed could stand for, the likeliest first."""
    return name, dataset_iri(name), dataset_iri(name, "DOI")


def work_iri(text: str, identifier_type: str) -> str | None:
    """The IRI of a related work, if its identifier has one."""
    if bare_doi(text) or _HANDLE_URL.match(text):
        return dataset_iri(text)
    if is_address(text):
        return text
    if identifier_type in ("Handle", "ePIC") and re.fullmatch(r"[^/\s]+/\S+", text):
        return dataset_iri(text)
    kind = controlled_list("relatedIdentifierType").concepts.get(identifier_type)
    resolver = kind.text(RADAR.resolver) if kind else ""
    if kind and resolver and (match := re.search(kind.text(RADAR.form), text, re.IGNORECASE)):
        name = match[2].replace("-", "") if identifier_type == "ISBN" else match[2]
        return resolver + quote(name, safe="/:")
    return None


def _orcid(text: str) -> str | None:
    digits = _isni(text)
    # ORCID's blocks of the ISNI range all start so.
    return "-".join(re.findall("....", digits)) if digits and digits.startswith("000") else None


def _isni(text: str) -> str | None:
    digits = re.sub("[ -]", "", text).upper()
    valid = re.fullmatch("[0-9]{15}[0-9X]", digits) and mod_11_2.is_valid(digits)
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
    """A pattern for what may stand before the bare identifier, and tells its scheme."""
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


class AgentId(NamedTuple):
    scheme: str
    iri: str


@lru_cache(maxsize=4096)
def agent_id(text: str, scheme_name: str) -> AgentId | None:
    """A valid identifier of a person or organisation. A bare one needs its scheme named."""
    for scheme in AGENT_SCHEMES:
        if prefix := re.match(scheme.spelled, text, re.IGNORECASE):
            return _in_scheme(scheme, text[prefix.end() :].removesuffix("/"))
    named = (scheme for scheme in AGENT_SCHEMES if scheme.name.lower() == scheme_name.lower())
    return next((_in_scheme(scheme, text) for scheme in named), None)


def ranked(ids: Iterable[AgentId | None]) -> list[AgentId]:
    """Each once, the best first."""
    found = {known for known in ids if known}
    if len(found) <= 1:
        return list(found)
    order = [scheme.name for scheme in AGENT_SCHEMES]
    return sorted(found, key=lambda known: (order.index(known.scheme), known.iri))


def scheme_at(uri: str) -> str | None:
    """The name of the scheme that has this address."""
    address = uri.removesuffix("/") + "/"
    return next(
        (s.name for s in AGENT_SCHEMES if re.fullmatch(s.spelled, address, re.IGNORECASE)), None
    )


def _in_scheme(scheme: AgentScheme, bare: str) -> AgentId | None:
    normalised = scheme.normalise(bare)
    return AgentId(scheme.name, scheme.base + normalised) if normalised else None
