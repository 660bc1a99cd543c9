"""A dataset's citation in BibTeX, RIS and CSL-JSON."""

import re

from radar_rdf.mappings.tables import (
    Mapping,
    element,
    first,
    fixed,
    path,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.description import Dataset
from radar_rdf.model.entities import Agent


def _needs_no_escape(doi: str) -> bool:
    """BibTeX's `doi` is verbatim, so any other is left to the address."""
    return not re.search(r"[{}\\]", doi)


# fmt: off

NAME = (
    when(Agent.has_name_parts,
        text(Agent.family_name, "family"),
        text(Agent.given_name,  "given")),
    unless(Agent.has_name_parts,
        text(Agent.name,        "literal")),
)

_PUBLISHER = path(first(Dataset.publishers), Agent.name)

BIBTEX = Mapping("BibTeX", {Dataset: (
    element(Dataset.creators,      "author", *NAME),
    text(Dataset.title,            "title"),
    text(Dataset.publication_year, "year"),
    text(_PUBLISHER,               "publisher"),
    text(Dataset.version,          "version"),
    text(where(Dataset.cited_doi, _needs_no_escape), "doi"),
    text(Dataset.url,              "url"),
    unless(Dataset.url, text(Dataset.short_name, "note")),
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
)})
