"""A dataset's citation in BibTeX, RIS and CSL-JSON."""

from dataclasses import dataclass, replace
from itertools import accumulate

from radar_rdf.mappings.tables import (
    Mapping,
    each,
    element,
    first,
    path,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent, NameParts
from radar_rdf.model.description import Dataset, derived
from radar_rdf.model.entities import RelatedItem
from radar_rdf.model.values import Language


def fits_verbatim(doi: str) -> bool:
    """BibTeX's `doi` has no escapes, and its braces must pair up."""
    depths = list(accumulate({"{": 1, "}": -1}.get(char, 0) for char in doi))
    return "\\" not in doi and min(depths, default=0) >= 0 and depths[-1:] in ([], [0])


@dataclass(frozen=True, slots=True)
class CitedAs:
    """What each reference manager calls a kind of resource."""

    bibtex: str = "misc"
    ris: str = "GEN"
    csl: str = "document"
    zotero: str = "document"
    within: str = ""
    """Highwire's tag for the title of what it appeared in."""
    is_literature: bool = False
    """Whether it is of a kind that Google Scholar indexes."""


@derived(Dataset.genre)
def cited_as(dataset: Dataset) -> CitedAs:
    if dataset.genre:
        return _BY_GENRE.get(dataset.genre, CitedAs())
    data = _BY_GENRE["Dataset"]
    return replace(data, ris="COMP", csl="software") if dataset.is_software else data


@derived(Dataset.genre)
def _is_an_article(dataset: Dataset) -> bool:
    return cited_as.read(dataset).bibtex == "article"


@derived(Dataset.genre)
def _type_in_words(dataset: Dataset) -> str:
    """Where BibTeX's entry type says nothing, or too much."""
    is_needed = cited_as.read(dataset).bibtex in ("misc", "phdthesis") and dataset.genre != "Other"
    return dataset.kind.label if dataset.kind and is_needed else ""


def _page_range(container: RelatedItem) -> str:
    return (
        container.pages.replace("-", "--") if container.pages.count("-") == 1 else container.pages
    )


# fmt: off

_SOFTWARE = CitedAs("software", "COMP", "software",        "computerProgram")
_ARTICLE  = CitedAs("article",  "JOUR", "article-journal", "journalArticle", "citation_journal_title", is_literature=True)
_BY_GENRE = {
    "Audiovisual":           CitedAs("misc",          "VIDEO",  "motion_picture",   "videoRecording"),
    "Award":                 CitedAs("misc",          "GRANT"),
    "Book":                  CitedAs("book",          "BOOK",   "book",             "book",            is_literature=True),
    "BookChapter":           CitedAs("incollection",  "CHAP",   "chapter",          "bookSection",     "citation_inbook_title", is_literature=True),
    "Collection":            CitedAs("misc",          "GEN",    "collection"),
    "ComputationalNotebook": _SOFTWARE,
    "ConferencePaper":       CitedAs("inproceedings", "CPAPER", "paper-conference", "conferencePaper", "citation_conference_title", is_literature=True),
    "ConferenceProceeding":  CitedAs("proceedings",   "CONF",   "book",             "book"),
    "DataPaper":             _ARTICLE,
    "Dataset":               CitedAs("misc",          "DATA",   "dataset",          "dataset"),
    "Dissertation":          CitedAs("phdthesis",     "THES",   "thesis",           "thesis",          is_literature=True),
    "Event":                 CitedAs("misc",          "GEN",    "event"),
    "Image":                 CitedAs("misc",          "FIGURE", "graphic",          "artwork"),
    "Journal":               CitedAs("misc",          "JFULL",  "periodical"),
    "JournalArticle":        _ARTICLE,
    "PeerReview":            CitedAs("misc",          "GEN",    "review"),
    "Poster":                CitedAs("misc",          "GEN",    "speech",           "presentation"),
    "Preprint":              CitedAs("misc",          "UNPB",   "article",          "preprint",        is_literature=True),
    "Presentation":          CitedAs("misc",          "SLIDE",  "speech",           "presentation"),
    "Report":                CitedAs("techreport",    "RPRT",   "report",           "report",          is_literature=True),
    "Software":              _SOFTWARE,
    "Sound":                 CitedAs("misc",          "SOUND",  "song",             "audioRecording"),
    "Standard":              CitedAs("misc",          "STAND",  "standard",         "standard"),
    "Workflow":              _SOFTWARE,
}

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
    text(_type_in_words,           "type"),
    each(Dataset.container,
        when(_is_an_article,   text(RelatedItem.title, "journal")),
        unless(_is_an_article, text(RelatedItem.title, "booktitle")),
        text(RelatedItem.volume,   "volume"),
        text(RelatedItem.issue,    "number"),
        text(_page_range,          "pages")),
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
    text(path(cited_as, CitedAs.ris), "TY"),
    element(Dataset.creators,      "AU", *NAME),
    text(Dataset.title,            "TI"),
    each(Dataset.container,
        text(RelatedItem.title,      "T2"),
        text(RelatedItem.volume,     "VL"),
        text(RelatedItem.issue,      "IS"),
        text(RelatedItem.first_page, "SP"),
        text(RelatedItem.last_page,  "EP")),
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
    text(path(cited_as, CitedAs.csl), "type"),
    text(Dataset.title,            "title"),
    element(Dataset.creators,      "author", *NAME),
    each(Dataset.container,
        text(RelatedItem.title,    "container-title"),
        text(RelatedItem.volume,   "volume"),
        text(RelatedItem.issue,    "issue"),
        text(RelatedItem.pages,    "page")),
    text(Dataset.publication_year, "issued"),
    text(_PUBLISHER,               "publisher"),
    text(Dataset.version,          "version"),
    text(Dataset.cited_doi,        "DOI"),
    text(Dataset.url,              "URL"),
    text(Dataset.abstract,         "abstract"),
    text(Dataset.keywords,         "keyword"),
    text(_LANGUAGE,                "language"),
)})
