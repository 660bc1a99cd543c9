import json
import os
import pty
import subprocess
from contextlib import suppress

import pytest
from lxml import etree
from rdflib import SH, Graph, Literal, URIRef

from benchmarks.corpus import Corpus
from radar_rdf.schemas.radar.schema import NEWEST
from tests.commands import invoke
from tests.samples import DATASET, FAULTY, FULL, xml
from tests.servers import COMMAND, run

ROLE = FAULTY / "misspelt-role.xml"


@pytest.fixture(scope="module")
def many(tmp_path_factory):
    folder = Corpus().write(tmp_path_factory.mktemp("corpus") / "records", 150)
    (folder / "000077.xml").write_text("<cut")
    return folder


def on_a_terminal(*arguments, **variables):
    ours, theirs = pty.openpty()
    environment = (
        {k: v for k, v in os.environ.items() if k != "NO_COLOR"} | {"TERM": "xterm"} | variables
    )
    with subprocess.Popen(
        [*COMMAND, *map(str, arguments)], stdout=theirs, stderr=theirs, env=environment
    ):
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # which is how Linux ends a terminal's output
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    return shown.decode()


def test_a_terminal_shows_the_source_line_with_the_value_marked():
    plain = on_a_terminal("validate", ROLE, NO_COLOR="1").splitlines()
    source = next(line for line in plain if line.startswith("   15 | <"))
    marks = plain[plain.index(source) + 1]
    assert source[marks.index("^") : marks.rindex("^") + 1] == "DataColector"
    assert "\x1b" not in "".join(plain)
    assert "\x1b[31m" in on_a_terminal("validate", ROLE)


def test_a_large_batch_has_a_progress_bar_and_a_summary_by_rule(many):
    shown = on_a_terminal("validate", many)
    assert "/150" in shown
    assert "1  error    malformed-xml" in shown


def test_one_broken_file_costs_only_itself(many):
    report = json.loads(invoke("validate", "--format", "json", many).stdout)
    assert (report["records"], report["schemas"]) == (150, {f"RADAR {NEWEST}": 149})


@pytest.mark.parametrize(
    "command", [["validate"], ["convert", "--to", "jsonld"]], ids=lambda c: c[0]
)
def test_jobs_change_nothing_in_the_output(many, command):
    one, two = (run(*command, "--jobs", jobs, many) for jobs in "12")
    assert (one.stdout, one.stderr, one.returncode) == (two.stdout, two.stderr, 1)
    assert "bench-149" in one.stdout or "000149" in one.stdout


def test_sarif_has_the_place_and_the_fix():
    [run_] = json.loads(invoke("validate", "--format", "sarif", ROLE).stdout)["runs"]
    result = run_["results"][-1]
    assert (result["ruleId"], result["level"]) == ("contributor-type", "error")
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": ROLE.as_uri()},
        "region": {"startLine": 15},
    }
    assert "DataCollector" in result["message"]["text"]


@pytest.mark.parametrize(("flags", "failures"), [([], "1"), (["--strict"], "2")])
def test_junit_has_a_case_for_each_file(flags, failures):
    result = invoke(
        "validate", "--format", "junit", *flags, FULL, ROLE, FAULTY / "document-spellings.xml"
    )
    [suite] = etree.fromstring(result.stdout_bytes)
    assert (suite.get("tests"), suite.get("failures")) == ("3", failures)
    assert suite[1].find("failure").get("type") == "contributor-type"


def test_the_shacl_report_has_the_results_of_shapes_and_of_the_reader():
    result = invoke(
        "validate",
        "--format",
        "turtle",
        "-",
        input=xml(title="", language="<language>ger</language>"),
    )
    report = Graph().parse(data=result.stdout)
    assert (None, SH.conforms, Literal(False)) in report
    missing = report.value(None, SH.resultSeverity, SH.Violation)
    assert report.value(missing, SH.focusNode) == URIRef(DATASET)
    assert (
        report.value(missing, SH.sourceConstraintComponent)
        == SH.QualifiedMinCountConstraintComponent
    )
    assert "ger" in report.value(
        report.value(None, SH.resultSeverity, SH.Warning), SH.resultMessage
    )
