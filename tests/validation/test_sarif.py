"""What a code host needs of a SARIF log."""

import json
from importlib.metadata import version

from radar_rdf.validation import reports
from tests.commands import invoke
from tests.samples import FAULTY, tag, xml


def sarif(*arguments):
    return json.loads(invoke("validate", "--format", "sarif", *arguments).stdout)


def test_the_log_names_its_version_its_tool_and_each_rule_once():
    log = sarif(FAULTY)
    [run] = log["runs"]
    driver = run["tool"]["driver"]
    assert (log.keys(), log["version"]) == ({"$schema", "version", "runs"}, "2.1.0")
    assert run.keys() == {"tool", "results"}
    assert (driver["name"], driver["version"]) == ("radar-rdf", version("radar-rdf"))
    assert sorted(rule["id"] for rule in driver["rules"]) == sorted(
        {result["ruleId"] for result in run["results"]}
    )
    assert all(rule["shortDescription"]["text"] for rule in driver["rules"])
    assert {result["level"] for result in run["results"]} == {"error", "warning", "note"}


def test_a_finding_without_a_line_is_on_the_first_and_its_path_is_a_uri(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "no text.xml").touch()
    [result] = sarif("no text.xml")["runs"][0]["results"]
    place = {"artifactLocation": {"uri": "no%20text.xml"}, "region": {"startLine": 1}}
    assert result["locations"] == [{"physicalLocation": place}]


def test_a_value_makes_no_link_and_no_placeholder(tmp_path):
    (tmp_path / "a.xml").write_bytes(xml(productionYear=tag("productionYear", "[a](1) {0}")))
    results = sarif(tmp_path / "a.xml")["runs"][0]["results"]
    [text] = [result["message"]["text"] for result in results if result["level"] == "error"]
    assert r'"\[a\](1) {{0}}"' in text


def test_past_githubs_limit_the_gravest_are_kept(monkeypatch):
    every = sarif(FAULTY)["runs"][0]["results"]
    errors, warnings, notes = (
        [result for result in every if result["level"] == level]
        for level in ("error", "warning", "note")
    )
    monkeypatch.setattr(reports, "_MOST_SARIF_RESULTS", len(errors) + len(warnings) - 1)
    result = invoke("validate", "--format", "sarif", FAULTY)
    assert json.loads(result.stdout)["runs"][0]["results"] == errors + warnings[:-1]
    assert (
        f"left {len(notes) + 1} findings out of the report (0 errors, 1 warning, {len(notes)} info)"
    ) in result.stderr
