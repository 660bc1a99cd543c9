"""A dataset's citation in BibTeX, RIS and CSL-JSON."""

from itertools import accumulate

from radar_rdf.mappings.tables import (
    Mapping,
    each,
    element,
    first,
    fixed,
    path,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent, NameParts
from radar_rdf.model.description import Dataset
from radar_rdf.model.values import Language


def fits_verbatim(doi: str) -> bool:
    """BibTeX's `doi` has no escapes, and its braces must pair up."""
    depths = list(accumulate({"{": 1, "}": -1}.get(char, 0) for char in doi))
    return "\\" not in doi and min(depths, default=0) >= 0 and depths[-1:] in ([], [0])


# fmt: off

NAME = (
    each(Agent.name_parts,
        text(NameParts.family, "family"),
        text(NameParts.given,  "given"),
        text(NameParts.suffix, "suffix")),
    unless(Agent.name_parts,
        text(Agent.name,       "literal")),
)

_LANGUAGE = path(Dataset.language, Language.tag)
_PUBLISHER = path(first(Dataset.publishers), Agent.name)

BIBTEX = Mapping("BibTeX", {Dataset: (
    element(Dataset.creators,      "author", *NAME),
    text(Dataset.title,            "title"),
    text(Dataset.publication_year, "year"),
    text(_PUBLISHER,               "publisher"),
    text(Dataset.version,          "version"),
    text(where(Dataset.cited_doi, fits_verbatim), "doi"),
    text(Dataset.url,              "url"),
    unless(Dataset.url, text(Dataset.short_name, "note")),
    text(Dataset.abstract,         "abstract"),
    text(Dataset.keywords,         "keywords"),
)})

RIS = Mapping("RIS", {Dataset: (
    when(Dataset.is_software,   fixed("TY", "COMP")),
    unless(Dataset.is_software, fixed("TY", "DATA")),
    element(Dataset.creators,      "AU", *NAME),
    text(Dataset.title,            "TI"),
    text(Dataset.publication_year, "PY"),
    text(_PUBLISHER,               "PB"),
    text(Dataset.version,          "ET"),
    text(Dataset.cited_doi,        "DO"),
    text(Dataset.url,              "UR"),
    unless(Dataset.cited_doi, text(Dataset.short_name, "AN")),
    text(Dataset.abstract,         "AB"),
    text(Dataset.further_descriptions, "N1"),
    text(Dataset.keywords,         "KW"),
    text(_LANGUAGE,                "LA"),
)})

CSL = Mapping("CSL-JSON", {Dataset: (
    text(Dataset.iri, "id"),
    when(Dataset.is_software,   fixed("type", "software")),
    unless(Dataset.is_software, fixed("type", "dataset")),
    text(Dataset.title,            "title"),
    element(Dataset.creators,      "author", *NAME),
    text(Dataset.publication_year, "issued"),
    text(_PUBLISHER,               "publisher"),
    text(Dataset.version,          "version"),
    text(Dataset.cited_doi,        "DOI"),
    text(Dataset.url,              "URL"),
    text(Dataset.abstract,         "abstract"),
    text(Dataset.keywords,         "keyword"),
    text(_LANGUAGE,                "language"),
)})
