"""Whatever fails, and whenever a harvest is killed, the next good one makes the store right."""

import shutil
from contextlib import suppress
from datetime import timedelta
from itertools import count, islice
from unittest.mock import patch

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

import radar_rdf
from radar_rdf.store.database import Database
from tests.commands import invoke
from tests.inspecting import titles
from tests.oai_server import OaiServer
from tests.samples import dataset, oai_reply, tag

NUMBERS = st.integers(0, 7)
TOTALS = {
    "right": lambda length: length,
    "none": lambda _length: None,
    "high": lambda length: length + 1,
    "low": lambda length: max(1, length - 1),
}
FAULTS = ["outage", "blip", "no records", "500", "hole", "kill", "change"]


class Killed(BaseException):
    pass


class Nights(RuleBasedStateMachine):
    def __init__(self, empty_store, folder):
        super().__init__()
        self.store = shutil.copytree(empty_store, folder)
        self.oai = OaiServer()
        self.serial = count(100)
        self.dois = {}
        self.published = {}
        """By identifier, what the store should come to have: the DOI and the title."""

    def teardown(self):
        self.oai.close()
        shutil.rmtree(self.store)

    @initialize(
        by_day=st.booleans(),
        total=st.sampled_from(list(TOTALS)),
        sets=st.sampled_from([(), ("--set", "0", "--set", "1")]),
        pace=st.sampled_from([timedelta(days=1), timedelta(seconds=1), timedelta(0)]),
    )
    def start(self, by_day, total, sets, pace):
        if by_day:
            self.oai.granularity = "YYYY-MM-DD"
        self.oai.total, self.total, self.sets, self.pace = TOTALS[total], total, sets, pace
        for number in range(6):
            self.put(number)
        self.oai.now += timedelta(days=1)

    def put(self, number, *, deleted=False):
        name, title = self.dois.setdefault(number, f"n{number}"), f"Edition {next(self.serial)}"
        self.published[number] = None if deleted else (name, title)
        metadata = None if deleted else dataset(name, title)
        self.oai.put(f"oai:test:{number}", metadata, str(number % 2), self.pace)

    def change(self, kind, number, other):
        if kind == "swap":
            mine, theirs = (self.dois.get(one, f"n{one}") for one in (number, other))
            self.dois |= {number: theirs, other: mine}
            self.put(other)
        self.put(number, deleted=kind == "delete")
        identifier = f"oai:test:{number}"
        if kind in ("invalid", "malformed"):
            title = "" if kind == "invalid" else "Salt & water"
            self.oai.amend(identifier, metadata=dataset(self.dois[number], title))
        elif kind in ("2999-01-01", "unreadable"):
            self.oai.amend(identifier, datestamp=kind)

    changes = st.lists(
        st.tuples(
            st.sampled_from(
                ["edit", "delete", "swap", "invalid", "malformed", "2999-01-01", "unreadable"]
            ),
            NUMBERS,
            NUMBERS,
        ),
        max_size=4,
    )

    @rule(
        changes=changes,
        skips=st.lists(st.sampled_from([0, 4]), max_size=3),
        faults=st.dictionaries(st.integers(0, 6), st.sampled_from(FAULTS), max_size=2),
        number=NUMBERS,
        recovers=st.booleans(),
    )
    def bad_night(self, changes, skips, faults, number, recovers):
        """A fault comes at the request, and a kill at the transaction, with its number.

        Each skip meets one token, and is the number of new records that hide it.
        """
        for change in changes:
            self.change(*change)
        skipping = iter(skips)
        requests, transactions, writing = count(), count(), Database.writing

        def interfere(asked, handler):
            mark = asked.get("resumptionToken", "").partition("mark=oai:test:")[2].partition("@")[0]
            if mark and (hidden_by := next(skipping, None)) is not None:
                for one in (int(mark), *islice(self.serial, hidden_by)):
                    self.put(one)
            return asked["verb"] != "Identify" and self.misbehave(
                faults.get(next(requests)), asked, handler, number
            )

        def write_or_die(database):
            if faults.get(next(transactions)) == "kill":
                raise Killed
            return writing(database)

        self.oai.interfere = interfere
        before = set(self.published.values())
        with patch.object(Database, "writing", write_or_die), suppress(Killed):
            if self.harvest().exit_code == 0 and not faults:  # then it has made up for any skip
                untouched = before.intersection(self.published.values()) - {None}
                assert untouched <= self.stored().items()
        self.oai.interfere, self.oai.outage, self.oai.unloadable = lambda *_: False, False, set()
        if recovers:
            self.good_night()

    def misbehave(self, fault, asked, handler, number):
        if fault == "change":
            self.put(number)
        elif fault == "outage":
            self.oai.outage = True
        elif fault == "hole" and self.total == "right":  # nothing else could show it
            self.oai.unloadable.add(f"oai:test:{number}")
        elif fault == "500":
            return handler.reply(500)
        elif fault in ("blip", "no records"):
            expired = fault == "blip" and "resumptionToken" in asked
            code = "badResumptionToken" if expired else "noRecordsMatch"
            code = "idDoesNotExist" if asked["verb"] == "GetRecord" else code
            return handler.reply(200, oai_reply(tag("error", code=code)))
        return False

    def good_night(self):
        for number, record in self.published.items():
            if record:
                self.oai.amend(f"oai:test:{number}", metadata=dataset(*record))
        result = self.harvest()
        assert result.exit_code == 0, result.stderr
        assert self.stored() == dict(filter(None, self.published.values()))

    def stored(self):
        with radar_rdf.Catalog(self.store) as catalog:
            return titles(catalog)

    def harvest(self):
        result = invoke("harvest", self.oai.url, "--store", self.store, "--retries", 0, *self.sets)
        self.oai.now += self.pace
        return result


@pytest.mark.usefixtures("no_triple_store")
def test_the_next_good_harvest_leaves_the_store_equal_to_the_server(catalog, tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    catalog.close()
    run_state_machine_as_test(
        lambda: Nights(catalog.path, tmp_path / "copy"),
        settings=settings(max_examples=12, stateful_step_count=3),
    )
