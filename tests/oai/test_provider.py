"""Our own OAI-PMH endpoint."""

import base64
import json
import sqlite3
import zlib
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from oaipmh_scythe import HTTPConfig, Scythe
from sickle import Sickle

import radar_rdf
from radar_rdf.oai import formats, provider
from radar_rdf.store import database, fingerprint
from tests.commands import invoke
from tests.inspecting import restored, sql
from tests.samples import EXAMPLES_FOLDER, RECORDS, REPOSITORY, ROOT, dataset, doi, tag, xml
from tests.servers import serving

DATACITE = EXAMPLES_FOLDER / "datacite"
DC = {"metadataPrefix": "oai_dc"}


def ask(site, verb, **arguments):
    reply = site.get("/oai", query_string={"verb": verb, **arguments})
    assert (reply.status_code, reply.content_type) == (200, "text/xml; charset=utf-8")
    return etree.fromstring(reply.data)


def texts(root, name):
    return [one.text for one in root.iter(f"{{http://www.openarchives.org/OAI/2.0/}}{name}")]


def error(root):
    return root.find("{*}error").get("code")


def pages(site, verb="ListIdentifiers", **arguments):
    while True:
        yield (page := ask(site, verb, **arguments))
        if not (token := page.findtext("*/{*}resumptionToken")):
            return
        arguments = {"resumptionToken": token}


def names(*replies):
    """By the last part of each identifier, with a dash before a deleted one's."""
    return [
        "-" * (header.get("status") == "deleted") + header[0].text.rpartition("/")[2]
        for reply in replies
        for header in reply.iter("{*}header")
    ]


def listed(site, **arguments):
    return names(*pages(site, **DC | arguments))


@pytest.fixture
def clock(monkeypatch):
    """Sets the day of January 2026 for the store and the provider."""

    def set_day(day):
        for module in (database, provider):
            monkeypatch.setattr(module, "now", lambda: f"2026-01-{day:02}T12:00:00Z")

    return set_day


@pytest.fixture
def site(site_of, clock, monkeypatch):
    clock(1)
    monkeypatch.setattr(provider, "RECORDS_PER_PAGE", 2)
    return site_of(*(dataset(name).encode() for name in "abcde"))


def test_identify_says_plainly_that_no_address_is_set(site_of):
    assert texts(ask(site_of(), "Identify"), "adminEmail") == [
        "contact_email-is-unset@unset.invalid"
    ]
    site = site_of(
        contact_email="data@example.org", site_name="A <b> & c", base_url="https://example.org/x"
    )
    posted = etree.fromstring(site.post("/oai", data={"verb": "Identify"}).data)
    said = [texts(posted, name)[0] for name in ("adminEmail", "repositoryName", "baseURL")]
    assert said == ["data@example.org", "A <b> & c", "https://example.org/x/oai"]


LIST = "verb=ListRecords&metadataPrefix=oai_dc"


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&%00=1", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        (f"{LIST}&metadataPrefix=radar", "badArgument"),
        (f"{LIST}&resumptionToken=x", "badArgument"),
        (f"{LIST}&from=2026-02-30", "badArgument"),
        (f"{LIST}&from=2026-01-01T00:00:00", "badArgument"),
        (f"{LIST}&from=2026-01-01&until=2026-01-02T00:00:00Z", "badArgument"),
        (f"{LIST}&from=2026-01-02&until=2026-01-01", "badArgument"),
        (f"{LIST}&set=a+b", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=%0B", "badArgument"),
        ("verb=ListRecords&resumptionToken=%22%3C", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=marc21", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=datacite&identifier=urn:radar:99990001", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=10.5072/none", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=10.5072/none", "idDoesNotExist"),
        (f"{LIST}&until=2001-01-01", "noRecordsMatch"),
        (f"{LIST}&set=subject:Geo", "noRecordsMatch"),
    ],
)  # fmt: skip
def test_a_bad_request_gets_the_protocols_error(client, query, code):
    root = etree.fromstring(client.get(f"/oai?{query}").data)
    assert error(root) == code
    assert bool(root.find("{*}request").attrib) == (code not in ("badVerb", "badArgument"))


NAMES = st.sampled_from(["identifier", "metadataPrefix", "from", "until", "set", "resumptionToken"])
VERBS = st.sampled_from(["GetRecord", "ListRecords", "ListMetadataFormats", "ListSets"])


@given(VERBS, st.dictionaries(NAMES, st.text() | st.just("oai_dc"), max_size=2))
def test_any_arguments_get_a_well_formed_reply(client, verb, arguments):
    assert ask(client, verb, **arguments)[-1].tag.endswith(("error", verb))


@pytest.mark.parametrize("turn", [2**70, -1, "1", None, 1.5])
def test_a_token_that_was_made_by_hand_is_checked(site, catalog, turn):
    [(store_id,)] = sql(catalog, "SELECT value FROM state WHERE name = 'id'")
    text = json.dumps(["ListRecords", "oai_dc", "", "", "9", turn, 0, 0], separators=",:").encode()
    token = base64.urlsafe_b64encode(zlib.crc32(store_id.encode() + text).to_bytes(4) + text)
    assert (
        error(ask(site, "ListRecords", resumptionToken=token.rstrip(b"="))) == "badResumptionToken"
    )


def test_an_empty_store_has_no_sets_and_a_repository_is_no_item(site_of):
    site = site_of(REPOSITORY)
    assert error(ask(site, "ListSets")) == "noSetHierarchy"
    assert error(ask(site, "ListRecords", **DC)) == "noRecordsMatch"


def test_formats_and_sets_are_those_that_records_have(site_of):
    site = site_of(DATACITE / "software.xml")
    assert "radar" not in texts(ask(site, "ListMetadataFormats"), "metadataPrefix")
    site = site_of(xml(), RECORDS / "commuting-survey.xml")
    assert texts(ask(site, "ListMetadataFormats"), "metadataPrefix") == list(
        formats.METADATA_FORMATS
    )
    archived = ask(site, "ListMetadataFormats", identifier="urn:radar:99990001")
    assert texts(archived, "metadataPrefix") == ["oai_dc", "radar", "dcat"]
    sets = ask(site, "ListSets")
    assert ("subject:Geography", "Geography") in zip(
        texts(sets, "setSpec"), texts(sets, "setName"), strict=True
    )
    assert listed(site, set="type:Software") == ["floewatch-1.4.0"]
    assert (
        listed(site, set="subject")
        == listed(site, metadataPrefix="radar")
        == ["plain", "urn:radar:99990001"]
    )
    assert (
        listed(site, set="openaire_data")
        == listed(site, metadataPrefix="datacite")
        == ["floewatch-1.4.0", "plain"]
    )


def test_a_token_keeps_its_filters_can_be_replayed_and_outlasts_a_restart(
    site, site_of, catalog, clock
):
    clock(2)
    catalog.ingest(DATACITE / "software.xml", *(dataset(name).encode() for name in "fgh"))
    first, last = pages(site, **DC, set="subject:Geography", **{"from": "2026-01-02"})
    assert (names(first), names(last)) == (["f", "g"], ["h"])
    tokens = [page.find("*/{*}resumptionToken") for page in (first, last)]
    assert [(t.get("cursor"), t.get("completeListSize")) for t in tokens] == [
        ("0", "3"),
        ("2", "3"),
    ]
    assert names(ask(site_of(), "ListIdentifiers", resumptionToken=tokens[0].text)) == ["h"]
    assert error(ask(site, "ListRecords", resumptionToken=tokens[0].text)) == "badResumptionToken"


def test_a_record_that_changes_in_the_middle_of_a_list_comes_again_at_its_end(site, catalog, clock):
    replies = pages(site, **DC)
    first = next(replies)
    clock(2)
    catalog.ingest(dataset("b", "Changed").encode())
    catalog.withdraw("10.5072/c")
    assert names(first, *replies) == ["a", "b", "d", "e", "b", "-c"]


def test_the_last_page_takes_no_more_steps_than_the_first(site_of, monkeypatch):
    monkeypatch.setattr(provider, "RECORDS_PER_PAGE", 2)
    site = site_of(*(dataset(number).encode() for number in range(40)))
    ask(site, "Identify")
    steps, connect = [0], sqlite3.connect

    def counting(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.set_progress_handler(lambda: steps.append(steps.pop() + 1), 1)
        return connection

    monkeypatch.setattr(sqlite3, "connect", counting)
    for _ in pages(site_of(), **DC):
        steps += [0]
    assert 0 < steps[-2] <= steps[1] < steps[0]


def test_a_datestamp_moves_with_each_change_and_deletions_are_for_good(site, catalog, clock):
    clock(2)
    catalog.ingest(dataset("a").encode(), dataset("b", "Changed").encode())
    catalog.reindex()
    catalog.withdraw("10.5072/c")
    catalog.erase("10.5072/d")
    assert listed(site, **{"from": "2026-01-02"}) == ["b", "-c", "-d"]
    assert listed(site, until="2026-01-01") == ["a", "e"]
    clock(3)
    catalog.restore("10.5072/c")
    catalog.reindex()
    assert listed(site, **{"from": "2026-01-02T12:00:01Z"}) == ["c"]
    assert "-d" in listed(site, metadataPrefix="radar", set="subject:Geography")
    erased = ask(site, "GetRecord", identifier="https://doi.org/10.5072/d", **DC)
    assert (names(erased), texts(erased, "metadata")) == (["-d"], [])
    assert error(ask(site, "ListMetadataFormats", identifier="10.5072/d")) == "noMetadataFormats"


def test_whoever_ever_got_a_record_learns_that_it_is_gone(site, catalog):
    catalog.erase("10.5072/a")
    software = (DATACITE / "software.xml").read_bytes().replace(b"floewatch-1.4.0<", b"a<")
    catalog.ingest(software, republish=True)
    assert (
        listed(site, set="type:Software") == listed(site, metadataPrefix="datacite")[-1:] == ["a"]
    )
    assert listed(site, set="subject:Geography") == ["b", "c", "d", "e"]
    assert listed(site, metadataPrefix="radar", set="subject:Geography")[-1] == "-a"
    assert names(ask(site, "GetRecord", identifier="10.5072/a", metadataPrefix="radar")) == ["-a"]
    catalog.withdraw("10.5072/a")
    assert listed(site, set="subject:Geography")[-1] == "-a"


@pytest.mark.usefixtures("site")
def test_a_backup_from_before_the_first_harvest_moves_every_datestamp(
    site_of, catalog, clock, monkeypatch, tmp_path
):
    invoke("backup", tmp_path / "copy", "--store", catalog.path)
    clock(2)
    with restored(tmp_path / "copy", tmp_path / "restored") as copy:
        monkeypatch.setattr(catalog, "path", copy.path)
    assert len(listed(site_of(), **{"from": "2026-01-02"})) == 5


def test_a_change_is_not_dated_before_a_request_that_could_not_see_it(
    site, catalog, clock, monkeypatch
):
    """The writer is killed before it sets the datestamp."""
    with monkeypatch.context() as patch:
        patch.setattr(database.Database, "_set_datestamps", lambda _: None)
        catalog.withdraw("10.5072/a")
    clock(5)
    assert listed(site, **{"from": "2026-01-05"}) == ["-a"]
    catalog.withdraw("10.5072/b")
    clock(6)
    assert (listed(site, **{"from": "2026-01-05"}), listed(site, **{"from": "2026-01-06"})) == (
        ["-a", "-b"],
        [],
    )


@pytest.mark.parametrize("change", ["nothing", "setting", "mapping", "backup"])
def test_every_datestamp_moves_when_all_records_take_another_form(
    site, site_of, catalog, clock, monkeypatch, tmp_path, change
):
    assert len(listed(site)) == 5
    clock(2)
    if change == "mapping":
        monkeypatch.setattr(fingerprint.Release, "harvested", "upgraded")
    if change == "backup":
        invoke("backup", tmp_path / "copy", "--store", catalog.path)
        with restored(tmp_path / "copy", tmp_path / "restored") as copy:
            monkeypatch.setattr(catalog, "path", copy.path)
    settings = {"access": "public"} if change == "setting" else {}
    moved = 0 if change == "nothing" else 5
    assert len(listed(site_of(**settings), **{"from": "2026-01-02"})) == moved
    clock(3)
    assert listed(site_of(**settings), **{"from": "2026-01-03"}) == []


def test_the_form_depends_on_the_writers_and_not_on_their_comments():
    files = fingerprint.running().files
    path = "radar_rdf/mappings/dublin_core.py"
    commented, changed = (
        fingerprint.Release(files | {path: files[path] + end}) for end in (b"# a\n", b"A = 1\n")
    )
    assert commented.harvested == fingerprint.running().harvested != changed.harvested
    assert changed.changed_since(commented.fingerprint) == []


def test_a_record_that_cannot_be_written_costs_only_itself(site, catalog, caplog):
    sql(catalog, "UPDATE revisions SET source = x'3c' WHERE record IN (1, 2, 5)")
    assert names(*pages(site, "ListRecords", **DC)) == ["c", "d"]
    assert "10.5072/a is left out" in caplog.text
    assert error(ask(site, "GetRecord", identifier="10.5072/a", **DC)) == "cannotDisseminateFormat"


@pytest.mark.parametrize("prefix", formats.METADATA_FORMATS)
def test_a_depositors_text_stays_text(site_of, prefix):
    title = "]]></metadata><?x?> &amp; \"'%b"
    escaped = title.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    site = site_of(xml(identifier=doi("10.5072/a&<b>"), title=tag("title", escaped)))
    [identifier] = texts(ask(site, "ListRecords", metadataPrefix=prefix), "identifier")
    assert title in ask(site, "GetRecord", identifier=identifier, metadataPrefix=prefix).itertext()


def test_a_store_of_format_1_announces_what_it_has_withdrawn(tmp_path):
    restored(ROOT / "tests/stores/format-1.sqlite", tmp_path / "old").close()
    app = radar_rdf.create_app(tmp_path / "old")
    with closing(app.extensions["radar_rdf"]):
        assert sorted(listed(app.test_client(), metadataPrefix="radar")) == [
            "-deleted", "-withdrawn", "bumblebees-2024", "changed", "harvested",
        ]  # fmt: skip


def test_harvesters_take_it_and_ours_ends_with_the_same_graph(catalog, tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    catalog.ingest(RECORDS, *DATACITE.glob("*.xml"), *(dataset(n).encode() for n in range(85)))
    copy = tmp_path / "copy"

    def graph(store):
        lines = invoke("dump", "--triple-store", "--to", "ntriples", "--store", store).stdout
        return {line for line in lines.splitlines() if "#finding-" not in line}

    with serving("--store", catalog.path) as server:
        url = f"{server.url}oai"
        everything = {record.iri for record in catalog}
        assert len(everything) > provider.RECORDS_PER_PAGE
        assert {one.header.identifier for one in Sickle(url).ListRecords(**DC)} == everything
        with Scythe(url, http_config=HTTPConfig(http_method="POST")) as scythe:
            assert {
                one.identifier for one in scythe.list_identifiers(metadata_prefix="dcat")
            } == everything
        for _ in range(2):
            for prefix in ([], ["--prefix", "oai_datacite"]):
                assert invoke("harvest", url, "--store", copy, "--jobs", 1, *prefix).exit_code == 0
            assert graph(copy) == graph(catalog.path)
            catalog.ingest(dataset(1, "Changed").encode())
            catalog.withdraw("10.5072/2")
            catalog.erase("10.5072/lake-ice-2025")
