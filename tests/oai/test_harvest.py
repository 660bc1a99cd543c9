import subprocess
import threading

import pytest

from radar_rdf.reading import limits
from tests.commands import invoke, reported
from tests.inspecting import entry, replayed, titles, titles_in_triple_store
from tests.samples import dataset, oai_record, oai_reply, tag
from tests.servers import COMMAND

# The newest record comes again, as `from` includes its datestamp.
NOTHING = "0 new, 0 changed, 1 unchanged, 0 refused, 0 deleted\n"


def on_later_pages(status):
    return lambda arguments, handler: "resumptionToken" in arguments and handler.reply(status)


def at_first(*faults):
    """Each answers one request for a list."""
    waiting = list(faults)
    return lambda arguments, handler: (
        arguments["verb"] == "ListRecords" and waiting and waiting.pop(0)(handler)
    )


def test_every_page_is_taken_and_then_only_what_has_changed(oai, harvest, catalog):
    oai.add("abcde")
    first = harvest()
    assert (first.exit_code, first.stdout) == (0, "")
    assert first.stderr == "5 new, 0 changed, 0 unchanged, 0 refused, 0 deleted\n"
    again = harvest()
    assert (again.exit_code, again.stderr) == (0, NOTHING)
    oai.put("10.5072/b", dataset("b", "Newer"))
    assert harvest().stderr.startswith("0 new, 1 changed, 1 unchanged")
    assert titles(catalog)["b"] == "Newer"
    assert titles_in_triple_store(catalog.path) == titles(catalog)
    assert harvest("--full").stderr.startswith("0 new, 0 changed, 5 unchanged")


@pytest.mark.parametrize(
    ("granularity", "since"),
    [("YYYY-MM-DD", "2021-03-04"), ("YYYY-MM-DDThh:mm:ssZ", "2021-03-04T12:00:00Z")],
)
def test_the_date_is_the_newest_datestamp_at_its_granularity(oai, harvest, granularity, since):
    oai.granularity = granularity
    oai.add("a")
    harvest()
    assert harvest().exit_code == 0
    assert oai.asked("ListRecords")[0]["from"] == since


def test_a_change_behind_the_current_page_comes_with_the_next_run(oai, harvest, catalog):
    oai.add("abc")
    oai.interfere = lambda asked, _: (
        "resumptionToken" in asked and oai.put("10.5072/a", dataset("a", "Meanwhile"))
    )
    harvest()
    harvest()
    assert titles(catalog)["a"] == "Meanwhile"


def test_each_set_has_its_own_date(oai, harvest, catalog):
    oai.add("abc", "soil")
    oai.add("d", "water")
    oai.add("e", "air")
    harvest("--set", "soil")
    assert set(titles(catalog)) == set("abc")
    assert harvest("--set", "soil", "--set", "water").stderr.startswith("1 new, 0 changed, 1 un")


def test_a_deleted_record_is_a_tombstone_until_it_is_listed_again(oai, harvest, catalog):
    oai.put("oai:test:1", dataset("a"))
    harvest()
    oai.put("oai:test:1", None)
    oai.put("10.5072/never-here", None)
    oai.put("oai:test:unknown", None)
    assert harvest().stderr.endswith("2 deleted\n")
    assert entry(catalog.path, "10.5072/a").withdrawn
    assert entry(catalog.path, "10.5072/never-here").withdrawn
    assert titles_in_triple_store(catalog.path) == {}
    oai.put("oai:test:1", dataset("a"))
    harvest()
    assert set(titles_in_triple_store(catalog.path)) == {"a"}


@pytest.mark.parametrize("person_first", [True, False])
def test_what_a_person_withdrew_stays_so_until_its_source_changes(
    oai, harvest, catalog, person_first
):
    oai.add("a")
    harvest()
    oai.put("10.5072/a", None)
    steps = [harvest, lambda: catalog.withdraw("10.5072/a", "Retracted")]
    for step in reversed(steps) if person_first else steps:
        step()
    oai.add("a")
    assert "[withdrawn]" in harvest().stderr
    assert entry(catalog.path, "10.5072/a").reason == "Retracted"
    oai.put("10.5072/a", dataset("a", "Corrected"))
    harvest()
    assert titles(catalog) == {"a": "Corrected"}


def test_a_record_that_gets_another_identifier_leaves_a_tombstone(oai, harvest, catalog):
    for name in "ab":
        oai.put("oai:test:1", dataset(name))
        harvest()
    assert set(titles(catalog)) == {"b"}
    assert entry(catalog.path, "10.5072/a").reason == "This record is now 10.5072/b."


def test_of_two_with_one_doi_the_first_stays_until_it_is_deleted(oai, harvest, catalog):
    oai.put("10.5072/a", dataset("a", "First"))
    oai.put("10.5072/aX", dataset("a", "Second"))
    for _ in range(2):
        assert "[duplicate-identifier]" in harvest().stderr
        assert titles(catalog) == {"a": "First"}
    oai.put("10.5072/a", None)
    assert harvest().exit_code == 0
    assert titles(catalog) == {"a": "Second"}


@pytest.mark.parametrize(
    ("bad", "rule"),
    [
        (dataset("c", ""), "title"),
        ("bare text", "no-metadata"),
        ('<dc xmlns="urn:example:dc"/>', "not-a-record"),
        (dataset("c", "Salt & water"), "malformed-xml"),
        (dataset("c", "</metadata></record><record><metadata>"), "malformed-xml"),
        (dataset("c", "<a>" * limits.DEPTH + "</a>" * limits.DEPTH), "too-large"),
    ],
    ids=["invalid", "text", "foreign", "ampersand", "tags", "deep"],
)
def test_a_bad_record_costs_only_itself_and_is_asked_for_again(oai, harvest, catalog, bad, rule):
    oai.add("abde")
    oai.put("10.5072/c", bad)
    for _ in range(2):
        result = harvest()
        assert result.exit_code == 1
        assert f"{rule}]" in result.stderr
        assert "1 refused" in result.stderr
        assert set(titles(catalog)) == set("abde")
    oai.amend("10.5072/c", metadata=dataset("c"))
    assert harvest().stderr.startswith("1 new")
    assert harvest().stderr == NOTHING


def test_a_record_that_the_server_fails_at_costs_only_itself(oai, harvest, catalog):
    oai.add("abc")
    oai.interfere = lambda asked, handler: (
        (asked["verb"] == "ListRecords" or asked.get("identifier") == "10.5072/b")
        and handler.reply(500)
    )
    assert "[not-delivered]" in harvest().stderr
    assert set(titles(catalog)) == set("ac")


def test_a_faulty_update_leaves_the_good_version_and_is_forgotten_once_gone(oai, harvest, catalog):
    oai.add("a")
    harvest()
    oai.put("10.5072/a", dataset("a", ""))
    assert harvest().exit_code == 1
    del oai.held["10.5072/a"]
    oai.add("b")
    assert harvest().exit_code == 0
    harvest()
    assert not oai.asked("GetRecord")
    assert titles(catalog)["a"] == "River levels"


def test_an_interrupted_harvest_starts_its_list_again(oai, harvest, catalog):
    oai.add("abcde")
    oai.interfere = on_later_pages(503)
    stopped = harvest()
    assert stopped.exit_code == 2
    assert "HTTP 503" in stopped.stderr.splitlines()[-1]
    assert set(titles(catalog)) == set("ab")
    oai.interfere = at_first()
    assert harvest().stderr.startswith("3 new, 0 changed, 2 unchanged")
    assert "resumptionToken" not in oai.asked("ListRecords")[0]


def test_a_killed_harvest_loses_nothing(oai, harvest, catalog):
    oai.add("abcde")
    waiting = threading.Event()
    oai.interfere = lambda asked, _: (
        "resumptionToken" in asked and (waiting.set() or oai.closing.wait())
    )
    with subprocess.Popen([*COMMAND, "harvest", oai.url, "--store", catalog.path]) as process:
        assert waiting.wait(60)
        process.kill()
    oai.interfere = at_first()
    oai.put("10.5072/a", dataset("a", "Meanwhile"))
    assert harvest().stderr.startswith("3 new, 1 changed")


def test_two_records_can_swap_their_dois(oai, harvest, catalog):
    for names in ("ab", "ba"):
        for number, name in enumerate(names):
            oai.put(f"oai:test:{number}", dataset(name, f"Record {number}"))
        assert harvest().exit_code == 0
    assert titles(catalog) == {"b": "Record 0", "a": "Record 1"}


def test_a_doi_is_free_once_its_holder_is_gone_without_a_trace(oai, harvest, catalog):
    oai.put("oai:test:1", dataset("a", "First"))
    harvest()
    oai.held.clear()
    oai.put("oai:test:2", dataset("a", "Second"))
    assert harvest().exit_code == 0
    assert titles(catalog) == {"a": "Second"}


def test_workers_give_the_same_store_and_keep_what_came_before_a_failure(
    oai, tmp_path, monkeypatch
):
    monkeypatch.setattr("radar_rdf.oai.harvester._RECORDS_BEFORE_WORKERS", 1)
    monkeypatch.setattr("radar_rdf.workers._ITEMS_PER_TASK", 2)
    oai.add("abc")
    oai.put("10.5072/bad", dataset("bad", ""))
    oai.put("10.5072/a", None)
    oai.add("defg")
    oai.interfere = lambda asked, handler: (
        "mark=10.5072/e" in asked.get("resumptionToken", "") and handler.reply(404)
    )
    one, two = (
        invoke("harvest", oai.url, "--store", tmp_path / jobs, "--jobs", jobs) for jobs in "12"
    )
    assert "4 new, 0 changed, 0 unchanged, 1 refused, 1 deleted" in two.stderr
    assert (two.exit_code, two.stderr) == (2, one.stderr)
    assert replayed(tmp_path / "1") == replayed(tmp_path / "2")


def test_a_small_harvest_starts_no_process(oai, harvest, monkeypatch):
    monkeypatch.delattr("radar_rdf.workers._processes")
    monkeypatch.setattr("radar_rdf.workers._ITEMS_PER_TASK", 1)
    oai.add("abc")
    assert harvest("--jobs", 2).stderr.startswith("3 new")


def test_a_log_gets_a_line_of_progress_now_and_then(oai, harvest, monkeypatch):
    monkeypatch.setattr("radar_rdf.cli.harvest._RECORDS_PER_LOG_LINE", 2)
    oai.add("abcde")
    assert harvest().stderr.splitlines()[:-1] == ["received 2 of 5", "received 4 of 5"]


def test_a_token_that_repeats_stops_the_harvest(oai, harvest):
    page = oai_record("10.5072/a", dataset("a")) + tag("resumptionToken", "same")
    oai.interfere = lambda asked, handler: (
        asked["verb"] == "ListRecords" and handler.reply(200, oai_reply(tag("ListRecords", page)))
    )
    for _ in range(2):
        result = harvest()
        assert result.exit_code == 2
        assert "token same came again" in result.stderr
    assert not any("from" in asked for asked in oai.requests)


@pytest.mark.parametrize(
    ("status", "headers", "wait"),
    [
        (503, {"Retry-After": "7"}, 7),
        (429, {"Retry-After": "Thu, 04 Mar 2021 12:00:09 GMT", "Date": "Thu, 04 Mar 2021 12:00:00 GMT"}, 9),
        (502, {"Retry-After": "soon"}, 1),
        (200, {"Content-Length": "99"}, 1),
    ],
)  # fmt: skip
def test_a_passing_fault_is_waited_out(oai, harvest, monkeypatch, status, headers, wait):
    waits = []
    monkeypatch.setattr("time.sleep", waits.append)
    oai.add("a")
    oai.interfere = at_first(lambda handler: handler.reply(status, b"<", headers))
    assert harvest("--retries", 1).stderr.splitlines()[-1].startswith("1 new")
    assert waits == [wait]


@pytest.mark.parametrize(
    ("status", "headers", "waits"),
    [(503, {}, [1, 2, 4]), (404, {}, []), (503, {"Retry-After": "86400"}, [])],
)
def test_retries_are_bounded(oai, harvest, monkeypatch, status, headers, waits):
    waited = []
    monkeypatch.setattr("time.sleep", waited.append)
    oai.interfere = lambda _, handler: handler.reply(status, headers=headers)
    assert harvest("--retries", 3).exit_code == 2
    assert (waited, len(oai.requests)) == (waits, len(waits) + 1)


@pytest.mark.parametrize("trickles", [False, True])
def test_a_reply_that_never_ends_is_given_up(oai, harvest, trickles):
    def stall(_arguments, handler):
        handler.reply(200, headers={"Content-Length": 10**6})
        while not oai.closing.wait(0.01):
            handler.wfile.write(b" " * trickles)
        return True

    oai.interfere = stall
    result = harvest("--timeout", 0.2)
    assert result.exit_code == 2
    assert "timed out" in result.stderr


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (b"<!DOCTYPE html><p>Down for maintenance", "web page"),
        (b"<other/>", "no OAI-PMH reply"),
        (b'<!DOCTYPE a [<!ENTITY e "e">]><OAI-PMH>&e;</OAI-PMH>', "DOCTYPE"),
        (oai_reply(tag("error", "no sets", code="noSetHierarchy")), "noSetHierarchy: no sets"),
    ],
)
def test_what_is_no_list_stops_the_harvest_and_moves_no_date(oai, harvest, body, words):
    oai.add("a")
    oai.interfere = lambda asked, handler: asked["verb"] != "Identify" and handler.reply(200, body)
    result = harvest()
    assert result.exit_code == 2
    assert words in result.stderr.splitlines()[-1]
    oai.interfere = at_first()
    assert harvest().stderr.startswith("1 new")


@pytest.mark.parametrize("spelling", ["{}?verb=Identify", "x{}", "{} x"])
def test_a_wrong_address_is_one_line_and_makes_no_store(oai, tmp_path, spelling):
    result = invoke("harvest", spelling.format(oai.url), "--store", tmp_path / "new")
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)
    assert not oai.requests
    assert not (tmp_path / "new").exists()


def test_a_restored_revision_outlasts_the_nights_on_which_the_server_is_quiet(
    oai, harvest, catalog
):
    for title in ("First", "Second"):
        oai.put("10.5072/a", dataset("a", title))
        harvest()
    catalog.restore("10.5072/a", 1)
    assert harvest().stderr.startswith("0 new, 0 changed, 1 unchanged")
    assert titles(catalog) == {"a": "First"}
    harvest("--full")
    assert titles(catalog) == {"a": "Second"}


@pytest.mark.parametrize("later", [dataset("a", "Other"), dataset("moved"), dataset("a", "")])
def test_an_erased_record_stays_away_whatever_the_server_makes_of_it(oai, harvest, catalog, later):
    oai.put("oai:example.org:1", dataset("a"))
    harvest()
    catalog.erase("10.5072/a")
    assert reported(harvest()) == []
    oai.put("oai:example.org:1", later)
    result = harvest()
    assert (result.exit_code, reported(result)) == (0, [(None, "warning", "erased")])
    assert titles(catalog) == {}


def test_a_record_that_was_restored_after_its_deletion_stays(oai, harvest, catalog):
    oai.add("a")
    harvest()
    oai.put("10.5072/a", None)
    harvest()
    catalog.restore("10.5072/a")
    assert (harvest().exit_code, len(catalog)) == (0, 1)


def test_an_erasure_takes_in_what_a_record_was_under_an_earlier_doi(oai, harvest, catalog):
    oai.add("z")
    for name in ("early", "late"):
        oai.put("oai:example.org:1", dataset(name))
        harvest()
    catalog.erase("10.5072/late")
    assert [len(catalog.history(f"10.5072/{name}")) for name in ("early", "late", "z")] == [0, 0, 1]
