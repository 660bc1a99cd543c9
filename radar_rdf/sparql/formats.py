"""The formats of an answer, behind `Accept`, `?format=`, `--format` and the download links."""

from typing import NamedTuple

from radar_rdf.sparql.queries import JSON_RESULTS, SPREADSHEET
from radar_rdf.writing.formats import RDF_FORMATS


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
