"""RDF terms as plain strings in N-Triples syntax, and the namespaces in use.

A term is ``<iri>``, ``"text"`` or ``"text"^^<datatype>``. Such strings hash, compare, store
and serialise for next to nothing, which keeps rdflib off the per-record path.
"""

import json
import sys
from collections.abc import Iterable
from functools import lru_cache
from json.encoder import encode_basestring
from typing import NamedTuple

Term = str
Triple = tuple[Term, Term, Term]


class Tagged(NamedTuple):
    text: str
    language: str
    """A BCP 47 tag, or nothing."""


def iri(address: str) -> Term:
    """The term for an address that is known to be a valid IRI."""
    return f"<{address}>"


plain = encode_basestring
"""The term for text with no datatype. Every JSON string means the same in N-Triples."""


def literal(text: str, datatype: Term | None = None) -> Term:
    quoted = plain(text)
    return f"{quoted}^^{datatype}" if datatype else quoted


def tagged(text: str, language: str) -> Term:
    """Text with its BCP 47 tag, if there is one."""
    return f"{literal(text)}@{language}" if language else literal(text)


@lru_cache(maxsize=1024)
def integer(number: int) -> Term:
    return literal(str(number), XSD.integer)


def is_iri(term: Term) -> bool:
    return term[0] == "<"


def is_literal(term: Term) -> bool:
    return term[0] == '"'


def is_blank(term: Term) -> bool:
    """Only RDF input has blank nodes, such as ``_:b1``."""
    return term[0] == "_"


def text_of(term: Term) -> str:
    """An IRI's address, or a literal's text."""
    if term[0] == "<":
        return term[1:-1]
    text = term[1 : term.rindex('"')]
    return str(json.loads(f'"{text}"')) if "\\" in text else text


def datatype_of(term: Term) -> Term | None:
    suffix = term[term.rindex('"') + 1 :]
    return suffix[2:] if suffix.startswith("^^") else None


def language_of(term: Term) -> str | None:
    suffix = term[term.rindex('"') + 1 :]
    return suffix[1:] if suffix.startswith("@") else None


def ntriples(triples: Iterable[Triple]) -> str:
    return "".join([f"{s} {p} {o} .\n" for s, p, o in triples])


class Namespace:
    """Gives the terms of a vocabulary: ``DCT.title``, or ``DCT["title"]``."""

    def __init__(self, base: str) -> None:
        self.base = base

    def __getitem__(self, name: str) -> Term:
        return iri(self.base + name)

    def __getattr__(self, name: str) -> Term:
        if name.startswith("_"):
            raise AttributeError(name)
        term = self.__dict__[name] = sys.intern(self[name])
        return term

    def __contains__(self, term: Term) -> bool:
        return term.startswith(self.base, 1) and is_iri(term)


PREFIXES: dict[str, Namespace] = {}


def _prefix(prefix: str, base: str) -> Namespace:
    PREFIXES[prefix] = Namespace(base)
    return PREFIXES[prefix]


ADMS = _prefix("adms", "http://www.w3.org/ns/adms#")
BIBO = _prefix("bibo", "http://purl.org/ontology/bibo/")
CITEDCAT = _prefix("citedcat", "https://w3id.org/citedcat-ap/")
DCAT = _prefix("dcat", "http://www.w3.org/ns/dcat#")
DCC = _prefix("dcc", "https://w3id.org/tib/datacite/class/")
DCP = _prefix("dcp", "https://w3id.org/tib/datacite/property/")
DCT = _prefix("dct", "http://purl.org/dc/terms/")
DCTYPE = _prefix("dctype", "http://purl.org/dc/dcmitype/")
FOAF = _prefix("foaf", "http://xmlns.com/foaf/0.1/")
GEO = _prefix("geo", "http://www.opengis.net/ont/geosparql#")
HYDRA = _prefix("hydra", "http://www.w3.org/ns/hydra/core#")
LOCN = _prefix("locn", "http://www.w3.org/ns/locn#")
ORG = _prefix("org", "http://www.w3.org/ns/org#")
OWL = _prefix("owl", "http://www.w3.org/2002/07/owl#")
PROV = _prefix("prov", "http://www.w3.org/ns/prov#")
R3D = _prefix("r3d", "https://w3id.org/radar-rdf/re3data#")
RADAR = _prefix("radar", "https://w3id.org/radar-rdf/ontology#")
RDF = _prefix("rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#")
RDFS = _prefix("rdfs", "http://www.w3.org/2000/01/rdf-schema#")
SCHEMA = _prefix("schema", "http://schema.org/")
SH = _prefix("sh", "http://www.w3.org/ns/shacl#")
SKOS = _prefix("skos", "http://www.w3.org/2004/02/skos/core#")
SPDX = _prefix("spdx", "http://spdx.org/rdf/terms#")
VCARD = _prefix("vcard", "http://www.w3.org/2006/vcard/ns#")
XSD = _prefix("xsd", "http://www.w3.org/2001/XMLSchema#")

# No prefix for these: their local names hold slashes, or are seldom in a record.
DATACITE_VOCAB = Namespace("https://w3id.org/tib/datacite/vocab/")
DCATDE = Namespace("http://dcat-ap.de/def/dcatde/")
EU_AUTHORITY = Namespace("http://publications.europa.eu/resource/authority/")
GERMAN_CONTRIBUTORS = Namespace("http://dcat-ap.de/def/contributors/")
GERMAN_LICENCES = Namespace("http://dcat-ap.de/def/licenses/")
IANA_MEDIA_TYPES = Namespace("https://www.iana.org/assignments/media-types/")
ISO_639_3 = Namespace("http://lexvo.org/id/iso639-3/")
RADAR_VOCAB = Namespace("https://w3id.org/radar-rdf/vocab/")
SPDX_LICENSES = Namespace("https://spdx.org/licenses/")
VOID = Namespace("http://rdfs.org/ns/void#")


def compact(term: Term) -> str | None:
    """The prefixed name of an IRI, such as ``dct:title``, if it has one."""
    for prefix, namespace in PREFIXES.items():
        if term in namespace and (name := text_of(term)[len(namespace.base) :]).isalnum():
            return f"{prefix}:{name}"
    return None
