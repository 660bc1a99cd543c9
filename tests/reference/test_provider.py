"""Our OAI-PMH replies against the XSDs of the protocol and of what it carries."""

import re

from lxml import etree

from tests.reference.files import (
    JUDGES,
    RADAR_RECORDS,
    REFERENCE,
    XSD_FOLDERS,
    needs_reference,
    xsd,
    xsd_path,
)
from tests.samples import EXAMPLES_FOLDER, PACKAGE, RECORDS

pytestmark = needs_reference

XSDS = [
    *(JUDGES / "oai" / name for name in ("OAI-PMH.xsd", "oai_dc.xsd", "oai_datacite-1.1.xsd")),
    REFERENCE / "datacite/xsd/4.7/metadata.xsd",
]
QUERIES = [
    *(f"verb={verb}" for verb in ("Identify", "ListSets", "ListMetadataFormats", "None")),
    "verb=ListIdentifiers&metadataPrefix=dcat&from=2020-01-01&set=type:Dataset",
    "verb=GetRecord&metadataPrefix=oai_dc&identifier=a%20%22b",
    "verb=ListRecords&resumptionToken=%3C",
    *(f"verb=ListRecords&metadataPrefix={name}" for name in ("oai_dc", "datacite", "oai_datacite")),
]


def together(paths, folder):
    imports = "".join(
        f'<import namespace="{etree.parse(path).getroot().get("targetNamespace")}" schemaLocation="{path}"/>'
        for path in paths
    )
    (folder / "all.xsd").write_text(
        f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'
    )
    return xsd(folder / "all.xsd")


def test_every_reply_is_valid(catalog, site_of, tmp_path, caplog):
    real = RADAR_RECORDS, REFERENCE / "datacite/records"
    catalog.ingest(RECORDS, PACKAGE, EXAMPLES_FOLDER / "older", *real)
    catalog.withdraw("10.5072/harbour-tolls-2021")
    site, schema = site_of(access="public"), together(XSDS, tmp_path)
    for query in QUERIES:
        schema.assertValid(etree.fromstring(site.get(f"/oai?{query}").data))
    radar = etree.fromstring(site.get("/oai?verb=ListRecords&metadataPrefix=radar").data)
    versions = []
    for record in radar.iter("{*}radarDataset"):
        versions += re.findall(r"/v([0-9.]+)/RadarDataset", record.values()[0])
        xsd(xsd_path(versions[-1], "RadarDataset.xsd")).assertValid(record)
    assert set(versions) == set(XSD_FOLDERS)
    assert "is left out" not in caplog.text
