"""Other people's records, schemas and shapes, which are not part of this project.

RADAR_RDF_REFERENCE names the folder that holds them; docs/testing.md has its layout.
"""

import os
from functools import cache
from pathlib import Path

import pytest
from lxml import etree
from rdflib import Graph

REFERENCE = Path(os.environ.get("RADAR_RDF_REFERENCE") or "unset").absolute()
JUDGES = REFERENCE / "judges"
RADAR_RECORDS = REFERENCE / "radar" / "records"
XSD_FOLDERS = {"09": "09", "9.1": "9.1-derived", "9.2": "9.2-derived", "9.3": "9.3-transcribed"}

needs_reference = pytest.mark.skipif(
    not os.environ.get("RADAR_RDF_REFERENCE"), reason="RADAR_RDF_REFERENCE is not set"
)


class _LocalImports(etree.Resolver):
    def resolve(self, url, _public_id, context):
        if url.startswith("http"):
            name = url.rpartition("/")[2]
            local = REFERENCE / "radar" / "xsd" / "imports" / name
            local = local if local.exists() else JUDGES / "oai" / name
            return self.resolve_filename(str(local), context)
        return None


def xsd_path(version, name):
    return REFERENCE / "radar" / "xsd" / XSD_FOLDERS[version] / name


@cache
def xsd(path):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_LocalImports())
    return etree.XMLSchema(etree.parse(str(path), parser))


@cache
def judge(name):
    return Graph().parse(JUDGES / name)
