"""The endpoint's SPARQL 1.1 service description."""

from radar_rdf.model.terms import RDF, Namespace, Triple, iri
from radar_rdf.sparql.formats import ANSWER_FORMATS

_SD = Namespace("http://www.w3.org/ns/sparql-service-description#")
_W3C_FORMATS = Namespace("http://www.w3.org/ns/formats/")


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
