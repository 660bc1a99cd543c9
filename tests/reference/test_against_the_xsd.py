"""Each element and attribute of a full record is spoilt in turn, and the XSD is the judge."""

import json

import jsonschema
import pytest
from lxml import etree

import radar_rdf
from radar_rdf.validation import reports
from tests.mutations import all_mutations, mutated
from tests.reference.files import JUDGES, needs_reference, xsd, xsd_path
from tests.samples import FAULTY, FULL, faults

pytestmark = needs_reference


@pytest.mark.parametrize("how", ["removed", "doubled", "emptied", "misspelt", "garbled", "moved"])
def test_what_the_xsd_refuses_is_one_finding_on_the_right_line(how):
    schema = xsd(xsd_path("9.3", "RadarDataset.xsd"))
    source = FULL.read_bytes()
    refused, wrong = 0, []
    for mutation in (mutation for mutation in all_mutations(source) if mutation.how == how):
        data, lines = mutated(source, mutation)
        found = faults(data)
        if not schema.validate(etree.fromstring(data)):
            refused += 1
            if (
                not found
                or not {finding.line for finding in found} <= lines
                or len(found) > (4 if how == "emptied" else 1)
            ):
                wrong.append((mutation, lines, list(map(str, found))))
    assert wrong == []
    assert refused >= 20


def test_the_sarif_passes_its_schema():
    document = json.loads(
        reports.REPORT_FORMATS["sarif"](radar_rdf.validate(FAULTY, b"<a>"), False)
    )
    jsonschema.validate(
        document, json.loads((JUDGES / "sarif" / "sarif-schema-2.1.0.json").read_bytes())
    )
    assert len(document["runs"][0]["results"]) > 8
