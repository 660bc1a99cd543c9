"""Our controlled lists against the XSDs'."""

import pytest
from lxml import etree

from radar_rdf.model.vocabulary import controlled_list
from tests.reference.files import REFERENCE, XSD_FOLDERS, needs_reference, xsd_path

pytestmark = needs_reference

XS = {"xs": "http://www.w3.org/2001/XMLSchema"}
OUR_NAMES = {"rightsType": "rights", "ISO3166-Country-Name": "country"}
USED_BY_NO_ELEMENT = {"ISO3166-Country-Code"}


def enumerations(path):
    return {
        kind.get("name"): set(kind.xpath(".//xs:enumeration/@value", namespaces=XS))
        for kind in etree.parse(path).xpath("//xs:simpleType[.//xs:enumeration]", namespaces=XS)
    }


@pytest.mark.parametrize("version", XSD_FOLDERS)
def test_our_lists_equal_the_xsds(version):
    imported = enumerations(REFERENCE / "radar/xsd/imports/datacite-resourceType-v3.xsd")
    theirs = imported | enumerations(xsd_path(version, "RadarTypes.xsd"))
    assert len(theirs) >= 15
    for name in theirs.keys() - USED_BY_NO_ELEMENT:
        ours = controlled_list(OUR_NAMES.get(name, name)).allowed_in(version)
        assert {concept.notation for concept in ours} == theirs[name], name
