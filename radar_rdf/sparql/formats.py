"""The formats of an answer, and the service description that lists them."""

from typing import NamedTuple

from radar_rdf.model.terms import RDF, Namespace, Triple, iri
from radar_rdf.sparql.queries import JSON_RESULTS, SPREADSHEET
from radar_rdf.writing.formats import RDF_FORMATS

_SD = Namespace("http://www.w3.org/ns/sparql-service-description#")
_W3C_FORMATS = Namespace("http://www.w3.org/ns/formats/")


class AnswerFormat(NamedTuple):
    name: str
    label: str
    media_type: str
    extension: str
    w3c_name: str | None
    """In http://www.w3.org/ns/formats/."""


def _by_name(*rows: AnswerFormat) -> dict[str, AnswerFormat]:
    return {row.name: row for row in rows}


FOR_SOLUTIONS = _by_name(
    AnswerFormat("json", "JSON",        JSON_RESULTS,                     ".json", "SPARQL_Results_JSON"),
    AnswerFormat("xml",  "XML",         "application/sparql-results+xml", ".xml",  "SPARQL_Results_XML"),
    AnswerFormat("csv",  "CSV",         "text/csv",                       ".csv",  "SPARQL_Results_CSV"),
    AnswerFormat("tsv",  "TSV",         "text/tab-separated-values",      ".tsv",  "SPARQL_Results_TSV"),
    AnswerFormat("xlsx", "Spreadsheet", SPREADSHEET,                      ".xlsx", None),
)  # fmt: skip

FOR_GRAPHS = _by_name(
    *(
        AnswerFormat(
            row.name, row.label, row.media_type, row.extension, row.label.replace("/", "_")
        )
        for row in RDF_FORMATS.values()
    )
)

ANSWER_FORMATS = FOR_SOLUTIONS | FOR_GRAPHS


def service_description(address: str) -> list[Triple]:
    service, dataset, graph = iri(address), iri(f"{address}#dataset"), iri(f"{address}#graph")
    formats = (_W3C_FORMATS[row.w3c_name] for row in ANSWER_FORMATS.values() if row.w3c_name)
    return [
        (service, RDF.type, _SD.Service),
        (service, _SD.endpoint, service),
        (service, _SD.supportedLanguage, _SD.SPARQL11Query),
        *((service, _SD.resultFormat, name) for name in formats),
        (service, _SD.defaultDataset, dataset),
        (dataset, RDF.type, _SD.Dataset),
        (dataset, _SD.defaultGraph, graph),
        (graph, RDF.type, _SD.Graph),
    ]
