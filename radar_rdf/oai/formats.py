"""The metadata formats that the provider offers. Each is one of the table of formats."""

from collections.abc import Callable
from typing import NamedTuple

from radar_rdf.mappings import datacite, dublin_core
from radar_rdf.model.description import Dataset
from radar_rdf.model.errors import RadarRdfError
from radar_rdf.model.findings import Severity
from radar_rdf.model.terms import RDF
from radar_rdf.schemas.radar.fields import DatasetRecord
from radar_rdf.schemas.radar.schema import NEWEST, WITH_XSD
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from radar_rdf.writing.xml import DATACITE_XSD, radar_xsd

_OAI_DATACITE = "http://schema.datacite.org/oai/oai-1.1/"
_WRAPPER = (
    f'<oai_datacite xmlns="{_OAI_DATACITE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    f' xsi:schemaLocation="{_OAI_DATACITE} {_OAI_DATACITE}oai.xsd">'
    "<schemaVersion>4</schemaVersion><datacentreSymbol/><payload>%b</payload></oai_datacite>"
).encode()


class UnwritableError(RadarRdfError):
    """A record can't be given in a format."""


class MetadataFormat(NamedTuple):
    namespace: str
    xsd: str
    write: Callable[[Dataset], bytes]
    """Gives one element, with no XML declaration."""
    needs: str = ""
    """The format that the store must have noted for a dataset, unless every one has it."""


def _element(name: str, dataset: Dataset, wanted: Wanted) -> bytes:
    written = FORMATS[name].write(dataset, wanted)
    for finding in written.findings:
        if finding.severity is Severity.ERROR:
            raise UnwritableError(finding.message)
    return written.body.partition(b"?>")[2].strip()


def _dublin_core(dataset: Dataset) -> bytes:
    return _element("oai_dc", dataset, Wanted())


def _datacite(dataset: Dataset) -> bytes:
    return _element("datacite", dataset, Wanted())


def _wrapped_datacite(dataset: Dataset) -> bytes:
    return _WRAPPER % _datacite(dataset)


def _radar(dataset: Dataset) -> bytes:
    """In its own version, where that has an XSD, so that it is read as it was here."""
    own = dataset.record.schema_version
    return _element("radar", dataset, Wanted(version=own if own in WITH_XSD else NEWEST))


def _dcat(dataset: Dataset) -> bytes:
    return _element("rdfxml", dataset, Wanted("dcat"))


# fmt: off
METADATA_FORMATS = {
    "oai_dc":       MetadataFormat(dublin_core.MAPPING.namespace, dublin_core.MAPPING.xsd,                       _dublin_core),
    "datacite":     MetadataFormat(datacite.MAPPING.namespace,    DATACITE_XSD,                                  _datacite,         needs="datacite"),
    "oai_datacite": MetadataFormat(_OAI_DATACITE,                 f"{_OAI_DATACITE}oai.xsd",                     _wrapped_datacite, needs="datacite"),
    "radar":        MetadataFormat(DatasetRecord.namespaces.root, radar_xsd(DatasetRecord, NEWEST),              _radar,            needs="radar"),
    "dcat":         MetadataFormat(RDF.base,                      "http://www.openarchives.org/OAI/2.0/rdf.xsd", _dcat),
}
