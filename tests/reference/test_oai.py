from lxml import etree

from tests.commands import invoke
from tests.inspecting import titles
from tests.reference.files import JUDGES, RADAR_RECORDS, needs_reference, xsd, xsd_path
from tests.samples import dataset

pytestmark = needs_reference


def test_the_test_servers_replies_pass_the_protocols_xsd(oai, catalog, tmp_path):
    paths = JUDGES / "oai" / "OAI-PMH.xsd", xsd_path("9.3", "RadarDataset.xsd")
    imports = "".join(
        f'<import namespace="{etree.parse(path).getroot().get("targetNamespace")}" schemaLocation="{path}"/>'
        for path in paths
    )
    both = tmp_path / "both.xsd"
    both.write_text(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>')
    oai.add("abc")
    oai.put("10.5072/gone", None)
    oai.put("10.5072/twin", dataset("a", "Twin"))
    for _ in range(2):
        invoke("harvest", oai.url, "--store", catalog.path)
    oai.answer({"verb": "ListIdentifiers"})
    oai.answer({"verb": "GetRecord", "identifier": "unknown"})
    replies = [etree.fromstring(reply) for reply in oai.replies]
    kinds = {etree.QName(reply[2]).localname for reply in replies}
    assert kinds == {
        "Identify",
        "ListMetadataFormats",
        "ListRecords",
        "ListIdentifiers",
        "GetRecord",
        "error",
    }
    for reply in replies:
        xsd(both).assertValid(reply)


def test_radars_own_reply_is_harvested_and_its_token_sent_back_whole(oai, catalog):
    captured = (RADAR_RECORDS / "oai" / "ListRecords.xml").read_bytes()
    oai.interfere = lambda asked, handler: (
        "metadataPrefix" in asked and handler.reply(200, captured)
    )
    oai.answer = lambda asked, usual=oai.answer: usual({"verb": asked["verb"]})
    result = invoke("harvest", oai.url, "--store", catalog.path)
    assert result.exit_code == 2
    assert "3 of 179" in result.stderr.splitlines()[-1]
    assert "[stray-text]" in result.stderr
    assert set(titles(catalog)) == {"152", "155"}
    token = etree.fromstring(captured).findtext(".//{*}resumptionToken")
    assert oai.asked("ListRecords")[1] == {"verb": "ListRecords", "resumptionToken": token}


def test_radars_own_error_is_named(oai, catalog):
    captured = (RADAR_RECORDS / "oai" / "error.xml").read_bytes()
    oai.interfere = lambda asked, handler: (
        "metadataPrefix" in asked and handler.reply(200, captured)
    )
    result = invoke("harvest", oai.url, "--store", catalog.path)
    assert result.exit_code == 2
    assert "cannotDisseminateFormat" in result.stderr
