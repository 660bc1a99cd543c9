"""/validate: the report for a pipeline, the page for a steward, and the limits."""

import gzip
import io
import json
import re
import socket
import tarfile
import zipfile
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from lxml import html
from playwright.sync_api import expect
from rdflib import Graph

import radar_rdf
from radar_rdf.validation.reports import REPORT_FORMATS
from radar_rdf.web.slow_uploads import MOST_UNFINISHED
from tests.samples import EXAMPLES_FOLDER, PACKAGE
from tests.servers import fetch, serving

JSON = {"Accept": "application/json"}
CURL = "application/x-www-form-urlencoded"
MISSPELT = (EXAMPLES_FOLDER / "faulty/misspelt-role.xml").read_text("utf-8")
SPELLINGS = (EXAMPLES_FOLDER / "faulty/document-spellings.xml").read_text("utf-8")
DOIS = (EXAMPLES_FOLDER / "datacite/dois.jsonl").read_bytes()


def package():
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        archive.add(PACKAGE, "bag")
    return packed.getvalue()


def expected(data, name="<stdin>", **options):
    report = REPORT_FORMATS["json"](radar_rdf.validate(data, **options), False)
    return report.replace(b"<bytes>", name.encode())


def page(client, status=200, **fields):
    reply = client.post("/validate", data=fields, content_type="multipart/form-data")
    assert (reply.status_code, reply.headers["Cache-Control"]) == (status, "no-store")
    return html.fromstring(reply.text)


def download(client, shown, wanted):
    return client.post("/validate", data={**dict(shown.forms[1].fields), "download": wanted})


def accounts(shown):
    return {
        re.split("[:(]", one.findtext("summary"))[0].strip(): [
            " ".join(item.text_content().split()) for item in one.iter("li")
        ]
        for one in shown.xpath("//*[@id='downloads']//details")
    }


@pytest.mark.parametrize(
    "data",
    [
        MISSPELT.replace("Moths", "a=b&amp;text=c+%41").encode(),
        SPELLINGS.encode("utf-16"),
        gzip.compress(DOIS),
        package(),
        b"\x00\xff",
        str(EXAMPLES_FOLDER / "records").encode(),
    ],
    ids=["like a form", "utf-16", "json lines", "package", "binary", "a path"],
)
def test_a_body_or_a_file_gets_the_report_of_the_command(client, data):
    bare = client.post("/validate", data=data, content_type=CURL, headers=JSON)
    assert (bare.status_code, bare.mimetype, bare.data) == (200, "application/json", expected(data))
    named = client.post("/validate", data={"file": (io.BytesIO(data), "../a/b")}, headers=JSON)
    assert named.data == expected(data, "b")


@pytest.mark.parametrize("kind", [CURL, "multipart/form-data"])
@pytest.mark.parametrize("encoding", ["UTF-8", "ISO-8859-2", "UTF-16"])
def test_pasted_text_is_not_blamed_for_how_the_browser_sends_it(client, kind, encoding):
    text = re.sub("<identifier .*", "", SPELLINGS.replace("UTF-8", encoding))
    fields = {"text": text.replace("\n", "\r\n"), "schema": "9.1", "draft": "true"}
    reply = client.post("/validate", data=fields, content_type=kind, headers=JSON)
    assert reply.data == expected(text.encode(encoding), schema="9.1", draft=True)


@pytest.mark.parametrize(
    ("query", "body", "kind", "status", "said"),
    [
        ("", "", CURL, 400, "no document"),
        ("?schema=7", "<a/>", CURL, 400, "9.3"),
        ("?draft=perhaps", "<a/>", CURL, 400, "true or false"),
        ("?download=pdf", "<a/>", CURL, 400, "turtle"),
        ("?download=xml", "<a/>", CURL, 422, "no record"),
        ("", "--x\r\nCont", "multipart/form-data; boundary=x", 400, "malformed"),
    ],
)
def test_a_refusal_is_json_too(client, query, body, kind, status, said):
    reply = client.post(f"/validate{query}", data=body, content_type=kind, headers=JSON)
    assert (reply.status_code, said in reply.json["error"]) == (status, True)


def test_the_page_marks_the_line_gives_the_fix_and_keeps_text_as_text(client):
    text = MISSPELT.replace("Moths", "<![CDATA[</textarea><script>x</script>\"']]>")
    shown = page(client, text=text)
    assert shown.get_element_by_id("text").text == f"\n{text}"  # a browser drops the first break
    assert shown.get_element_by_id("L15").get("class") == "error"
    assert shown.find_class("fix")[0].text_content() == "Did you mean DataCollector?"
    assert shown.xpath("//script/@src | //script/text()") == ["/static/validate.js"]
    preview = html.fromstring(shown.find(".//iframe").get("srcdoc"))
    assert preview.findtext(".//h1").startswith("</textarea><script>x</script>\"' caught")
    assert preview.xpath("//script | //a[@href] | //link[@rel='canonical']") == []
    assert preview.xpath("//meta[@name='robots']/@content") == ["noindex"]


def test_what_the_page_says_to_add_mends_a_record(client):
    text = (EXAMPLES_FOLDER / "faulty/missing-fields.xml").read_text("utf-8")
    text = re.sub("<resource .*", "", text)
    skeletons = page(client, text=text).xpath("//ol//pre")
    for skeleton in skeletons:
        end = f"</{skeleton.getprevious().findtext('code')}>"
        text = text.replace(end, end + skeleton.text_content().replace("…", "Image"))
    assert len(skeletons) == 4
    assert [finding.rule for finding in radar_rdf.validate(text.encode()).findings] == ["no-orcid"]


def test_a_finding_without_a_fix_has_advice_and_json_gets_no_xml_to_add(client):
    text = (EXAMPLES_FOLDER / "json/upload.json").read_text("utf-8")
    shown = html.fromstring(client.post("/validate?lang=de", data={"text": text}).text)
    assert shown.xpath("//ol//pre") == []
    assert shown.find_class("advice")[0].text_content().startswith("Was zu tun ist: Ergänzen Sie")


@pytest.mark.parametrize("syntax", ["xml", "nt"])
def test_rdf_gets_no_xml_to_add(client, syntax):
    shown = page(client, text=radar_rdf.lift(MISSPELT.encode()).serialize(format=syntax))
    assert ("no-keywords" in shown.text_content(), shown.xpath("//ol//pre")) == (True, [])


def test_the_xml_is_repaired_only_where_the_page_says_so(client):
    text = SPELLINGS.replace('"Abstract"', '"Abstrakt"').replace("<resource ", "<x>y</x><resource ")
    shown = page(client, file=(io.BytesIO(text.encode("utf-16")), "ponds.xml"))
    said = accounts(shown)
    assert [line.split()[1] for line in said["Repaired"]] == ["7", "16", "30"]
    assert [line.split()[1] for line in said["Changed or left out"]] == ["1", "36"]
    assert [line.split()[1] for line in said["Still needs a person"]] == ["23"]
    repaired = download(client, shown, "xml")
    assert repaired.headers["Content-Disposition"].startswith("attachment")
    faults = [f.value for f in radar_rdf.validate(repaired.data).findings if f.severity != "info"]
    assert faults == ["Abstrakt"]
    rdf = Graph().parse(data=download(client, shown, "turtle").data)
    assert rdf.isomorphic(radar_rdf.lift(text.encode()))


def test_several_records_come_back_each_in_its_own_schema(client):
    shown = page(client, file=(io.BytesIO(gzip.compress(DOIS)), "dois.jsonl.gz"))
    assert shown.get_element_by_id("text").text.strip() == DOIS.decode().strip()
    archive = zipfile.ZipFile(io.BytesIO(download(client, shown, "xml").data))
    again = radar_rdf.read(*map(archive.read, archive.namelist()))
    assert [(one.iri, one.schema_name) for one in again] == [
        (one.iri, "DataCite") for one in radar_rdf.read(DOIS)
    ]


def test_a_package_shows_its_description_and_a_repository_its_page(client):
    shown = page(client, file=(io.BytesIO(package()), "bag.tgz"))
    assert "bumblebees-2024</identifier>" in shown.get_element_by_id("text").text
    assert "counts/meadow.csv" in shown.find(".//iframe").get("srcdoc")
    entry = page(client, text=(EXAMPLES_FOLDER / "repository.xml").read_text("utf-8"))
    assert (len(entry.xpath("//iframe")), entry.xpath("//button[@value='xml']")) == (1, [])


def test_the_preview_is_of_the_sites_own_template_and_one_that_fails_logs_no_text(
    site_of, tmp_path, caplog
):
    (tmp_path / "dataset.html").write_text(
        "<h1>Ours: {{ it.title }}</h1>{{ {}[it.title].x if 'Secret' in it.title }}"
    )
    client = site_of(templates=tmp_path)
    assert "Ours: Moths" in page(client, text=MISSPELT).find(".//iframe").get("srcdoc")
    failed = page(client, text=MISSPELT.replace("Moths", "Confidential Secret"))
    assert (failed.xpath("//iframe"), len(failed.find_class("fix"))) == ([], 2)
    assert ("UndefinedError" in caplog.text, "Confidential" in caplog.text) == (True, False)


@pytest.mark.parametrize(
    ("setting", "value", "status"),
    [("validation_timeout", 0.01, 504), ("max_validation_memory", 1000, 422)],
)
def test_costly_work_is_stopped(site_of, setting, value, status):
    reply = site_of(**{setting: value}).post(
        "/validate", data=gzip.compress(DOIS * 2000, 1), headers=JSON
    )
    assert (reply.status_code, setting in reply.json["error"]) == (status, True)


def test_size_rate_and_the_switch(site_of):
    client = site_of(max_upload_bytes=10, max_validations_per_minute=1)
    large, again = (client.post("/validate", data="x" * 11, headers=JSON) for _ in range(2))
    assert (large.status_code, "max_upload_bytes" in large.json["error"]) == (413, True)
    assert (again.status_code, "Retry-After" in again.headers) == (429, True)
    off = site_of(validate_page="no")
    assert [off.get("/validate").status_code, off.post("/validate").status_code] == [404, 404]


def test_an_upload_that_is_being_read_holds_a_place(site_of):
    client, meanwhile = site_of(max_validations=1), []

    class Slow(io.BytesIO):
        def readinto(self, buffer):
            meanwhile.append(client.post("/validate", data="x", headers=JSON))
            return super().readinto(buffer)

    assert client.post("/validate?schema=7", input_stream=Slow(b"x")).status_code == 400
    assert (meanwhile[0].status_code, meanwhile[0].headers["Retry-After"]) == (503, "1")


@pytest.fixture(scope="module")
def server(example_store):
    with serving("--store", example_store, "--max-upload-bytes", 3_000_000) as started:
        yield started


def begin(server, path, length, more=""):
    address = urlsplit(server.url)
    connection = socket.create_connection((address.hostname, address.port), timeout=30)
    head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n{more}\r\n<"
    connection.sendall(head.encode())
    return connection


def test_serve_takes_a_large_request_only_here_and_refuses_in_json(server):
    padded = MISSPELT.encode() + b" " * 2_500_000
    assert json.loads(fetch(f"{server.url}validate", padded, JSON)[2])["records"] == 1
    status, _, body = fetch(f"{server.url}validate", b" " * 10_000_000, JSON)
    assert (status, "max_upload_bytes" in json.loads(body)["error"]) == (413, True)
    for path, length in (("/sparql", len(padded)), ("/validate", 10**12)):
        with begin(server, path, length) as connection:
            assert connection.recv(12) == b"HTTP/1.1 413"


def test_unfinished_uploads_keep_nobody_out(server):
    with ExitStack() as stack:
        slow = [
            stack.enter_context(begin(server, "/validate", 1000))
            for _ in range(MOST_UNFINISHED + 80)
        ]
        assert fetch(f"{server.url}datasets/10.5072/soil-moisture-2024")[0] == 200
        assert fetch(f"{server.url}validate", MISSPELT.encode(), JSON)[0] == 200
        assert slow[0].recv(1) == b""


def test_a_steward_mends_the_example_in_german_without_javascript(browser, server):
    with browser.new_context(java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto(f"{server.url}validate?lang=de")
        tab.get_by_role("button", name="Beispiel").press("Enter")
        expect(tab.locator("#verdict")).to_have_text("Nicht gültig")
        editor = tab.get_by_label("Quelltext")
        editor.fill(editor.input_value().replace("Abstrakt", "Abstract").replace(" bis ", "-"))
        tab.get_by_role("button", name="Erneut prüfen").press("Enter")
        expect(tab.locator("#verdict")).to_have_text("Gültig, mit Warnungen")
        expect(tab.frame_locator("iframe").locator("h1")).to_contain_text("First blossom")
        with tab.expect_download() as started:
            tab.get_by_role("button", name="XML herunterladen").press("Enter")
        findings = radar_rdf.validate(started.value.path().read_bytes()).findings
    assert {finding.severity for finding in findings} == {"info"}


def test_a_findings_link_selects_its_value_and_the_edit_outlasts_a_change_of_language(
    browser, server
):
    with browser.new_context() as context:
        tab = context.new_page()
        tab.goto(f"{server.url}validate")
        tab.get_by_role("button", name="faulty example").click()
        tab.get_by_role("link", name="Line 16").first.click()
        tab.keyboard.type("Method")
        assert 'descriptionType="Method"' in tab.locator("#text").input_value()
        tab.get_by_role("link", name="Deutsch").click()
        expect(tab.locator(".verdict")).to_contain_text(re.compile(r"1 Fehler[^$]*example\.xml"))
