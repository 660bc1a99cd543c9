"""Lists that end without an error, and yet lack records."""

from datetime import timedelta

import pytest

from tests.inspecting import titles
from tests.samples import dataset, oai_reply, tag

pytestmark = pytest.mark.usefixtures("no_triple_store")

NO_RECORDS = oai_reply(tag("error", code="noRecordsMatch"))


def once(oai, wanted, action):
    """Acts before the first request that has this argument or verb is answered."""
    waiting = [action]

    def interfere(asked, _handler):
        if waiting and wanted in (*asked, asked["verb"]):
            waiting.pop()()

    oai.interfere = interfere


def test_an_outage_is_told_from_a_night_without_changes(oai, harvest):
    oai.add("ab")
    harvest()
    oai.put("10.5072/a", None)
    oai.outage = True
    result = harvest()
    assert result.exit_code == 2
    assert "outage" in result.stderr
    oai.outage = False
    assert harvest().stderr.endswith("1 deleted\n")
    del oai.held["10.5072/a"]
    assert harvest().exit_code == 0


def test_a_first_harvest_that_gets_nothing_says_so_and_sets_no_date(oai, harvest):
    oai.add("a")
    oai.outage = True
    assert "lists no record" in harvest().stderr
    once(oai, "ListIdentifiers", lambda: setattr(oai, "outage", False))
    assert harvest().stderr.startswith("1 new")


def test_an_outage_refuses_no_record_that_is_fetched_by_itself(oai, harvest):
    oai.put("10.5072/a", dataset("a", "Salt & water"))
    once(oai, "GetRecord", lambda: setattr(oai, "outage", True))
    result = harvest()
    assert result.exit_code == 2
    assert "0 refused" in result.stderr


@pytest.mark.parametrize("fault", [{"outage": True}, {"unloadable": {"10.5072/a"}}])
def test_a_refused_record_is_not_forgotten_on_id_does_not_exist(oai, harvest, fault):
    oai.put("10.5072/a", dataset("a", ""))
    oai.add("b")
    harvest()
    once(oai, "GetRecord", lambda: vars(oai).update(fault))
    assert "1 of 2" in (said := harvest().stderr) or "outage" in said
    oai.outage, oai.unloadable = False, set()
    oai.amend("10.5072/a", metadata=dataset("a"))
    assert harvest().stderr.startswith("1 new")


@pytest.mark.parametrize("total", [None, 4])
def test_a_skip_is_found_though_the_count_does_not_show_it(oai, harvest, catalog, total):
    oai.add("abcd")
    oai.total = lambda _length: total
    once(oai, "resumptionToken", lambda: oai.add("bef"))
    assert harvest().exit_code == 0
    assert set(titles(catalog)) == set("abcdef")


def test_a_list_that_skips_each_time_is_given_up(oai, harvest):
    oai.add("abcdefg")
    oai.interfere = lambda asked, _: (
        "resumptionToken" in asked and oai.add(asked["resumptionToken"].partition("5072/")[2][0])
    )
    result = harvest()
    assert result.exit_code == 2
    assert "2 of 7" in result.stderr.splitlines()[-1]
    assert len(oai.asked("ListRecords")) == 3 * 2


def test_a_total_that_stays_too_high_is_a_warning_and_moves_no_date(oai, harvest):
    oai.add("abcd")
    oai.unloadable = {"10.5072/a"}
    result = harvest()
    assert result.exit_code == 0
    assert "warning" in result.stderr
    assert "3 of 4" in result.stderr
    assert len(oai.asked("ListRecords")) == 2 * 2
    oai.unloadable = set()
    assert harvest().stderr.startswith("1 new")


@pytest.mark.parametrize("total", [None, 2, 3])
def test_no_records_match_on_a_later_page_is_no_end(oai, harvest, total):
    oai.add("abc")
    oai.total = lambda _length: total
    oai.interfere = lambda asked, handler: (
        "resumptionToken" in asked and handler.reply(200, NO_RECORDS)
    )
    assert harvest().exit_code == 2
    oai.interfere = lambda *_: False
    assert harvest().stderr.startswith("1 new")


@pytest.mark.parametrize("datestamp", ["2999-01-01T00:00:00Z", "soon", "9999-12-31T23:59:59-05:00"])
def test_an_impossible_datestamp_does_not_set_the_date(oai, harvest, datestamp):
    oai.add("ab")
    oai.amend("10.5072/b", datestamp=datestamp)
    assert harvest().stderr.startswith("2 new")
    harvest()
    assert oai.asked("ListRecords")[0]["from"] == "2021-03-04T12:00:00Z"


def test_a_clock_that_went_back_has_everything_asked_for(oai, harvest):
    oai.add("a")
    harvest()
    oai.now -= timedelta(days=9)
    oai.add("b")
    assert harvest().stderr.startswith("1 new")
