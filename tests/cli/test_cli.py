import json
import os
import runpy

import click
import pytest
from rdflib import Graph
from SPARQLWrapper import JSON, SPARQLWrapper

import radar_rdf
from radar_rdf.cli.main import main
from radar_rdf.schemas.radar.schema import NEWEST
from tests.commands import invoke
from tests.samples import EXAMPLES, FAULTY, FULL, RECORDS, ROOT, doi, xml
from tests.servers import fetch, run, serving


def test_a_finding_reads_like_a_compilers():
    result = invoke("validate", FAULTY / "misspelt-role.xml")
    assert result.exit_code == 1
    assert result.stdout.endswith(
        f'{FAULTY / "misspelt-role.xml"}:15: error: contributorType "DataColector" is not in RADAR\'s list [contributor-type]\n'
        '  did you mean "DataCollector"?\n'
    )
    assert f"1 record (RADAR {NEWEST}): 1 error, 0 warnings" in result.stderr


def test_the_json_report():
    report = json.loads(
        invoke("validate", "--format", "json", FULL, FAULTY / "malformed.xml").stdout
    )
    assert (report["conforms"], report["records"]) == (False, 2)
    assert report["findings"][-1] == {
        "severity": "error",
        "rule": "malformed-xml",
        "file": str(FAULTY / "malformed.xml"),
        "line": 14,
        "field": None,
        "value": None,
        "message": 'the XML is malformed: write "&" as "&amp;"',
        "suggestion": None,
    }


def test_warnings_fail_only_when_strict():
    assert invoke("validate", FAULTY / "document-spellings.xml").exit_code == 0
    assert invoke("validate", "--strict", FAULTY / "document-spellings.xml").exit_code == 1


@pytest.mark.parametrize(
    "command", [["validate"], ["convert"], ["ingest"], ["serve", "--port", "0"]], ids=lambda c: c[0]
)
@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        (b"<a><b></a>", 1, "malformed"),
        (b"", 1, "empty"),
        (b"<project/>", 2, "<project>"),
        (None, 2, "No such file"),
    ],
    ids=["malformed", "empty", "foreign", "missing"],
)
def test_bad_input_is_one_line_and_an_exit_code(command, content, code, words, tmp_path):
    if content is not None:
        (tmp_path / "in.xml").write_bytes(content)
    result = run(*command, "in.xml", cwd=tmp_path)
    [line] = (result.stdout + result.stderr).splitlines()
    assert "in.xml" in line
    assert words in line
    assert result.returncode == code


def test_a_value_cannot_forge_a_line_of_the_report():
    result = invoke(
        "validate", "-", input=xml(language="<language>a\nb.xml:1: error:\x9b</language>")
    )
    [line] = [line for line in result.stdout.splitlines() if "error" in line]
    assert line.startswith("<stdin>:")
    assert line.isprintable()


def test_convert_writes_what_it_can_of_a_faulty_record_and_exits_1():
    result = invoke("convert", FAULTY / "misspelt-role.xml")
    assert result.exit_code == 1
    assert "DataColector" in result.stderr
    assert set(Graph().parse(data=result.stdout)) == set(
        radar_rdf.lift(FAULTY / "misspelt-role.xml")
    )
    assert invoke("convert", "--no-validate", FAULTY / "misspelt-role.xml").exit_code == 0


def test_convert_takes_the_format_from_the_outputs_extension(tmp_path):
    assert (
        invoke("convert", FULL, "--profile", "schemaorg", "-o", tmp_path / "out.jsonld").exit_code
        == 0
    )
    assert json.loads((tmp_path / "out.jsonld").read_bytes())["@type"] == "Dataset"


def test_convert_to_a_folder_overwrites_no_record_with_another(tmp_path):
    for index, name in enumerate(["10.5072/a#b", "10.5072/a?b"]):
        (tmp_path / f"{index}.xml").write_bytes(xml(identifier=doi(name)))
    invoke("convert", tmp_path, "-o", f"{tmp_path}/out/")
    assert {path.name for path in (tmp_path / "out").iterdir()} == {
        "10.5072-a-b.ttl",
        "10.5072-a-b-2.ttl",
    }


def test_an_earlier_output_stays_when_nothing_could_be_converted(tmp_path):
    (tmp_path / "out.ttl").write_text("earlier")
    assert invoke("convert", FAULTY / "malformed.xml", "-o", tmp_path / "out.ttl").exit_code == 1
    assert (tmp_path / "out.ttl").read_text() == "earlier"


def test_ingest_names_what_it_refuses(tmp_path):
    result = invoke("ingest", FULL, FAULTY / "missing-fields.xml", "--store", tmp_path)
    assert result.exit_code == 1
    assert f"refused {FAULTY / 'missing-fields.xml'}" in result.stderr
    assert "1 new, 0 changed, 0 unchanged, 1 refused" in result.stderr
    assert invoke("reindex", "--store", tmp_path).stderr == "reindexed 1 record\n"


def test_serve_answers_and_leaves_nothing_behind(tmp_path):
    with serving(RECORDS, env=os.environ | {"TMPDIR": str(tmp_path)}) as server:
        assert server.url.startswith("http://127.0.0.1:")
        assert "Erlenried" in fetch(server.url + "datasets/10.5072/soil-moisture-2024")[2]
        sparql = SPARQLWrapper(server.url + "sparql", returnFormat=JSON)
        sparql.setQuery("SELECT * { ?d a <http://schema.org/Dataset> }")
        assert len(sparql.queryAndConvert()["results"]["bindings"]) == len(EXAMPLES)
        assert list(tmp_path.iterdir())
    assert server.returncode == 0
    assert not list(tmp_path.iterdir())


def test_serve_names_a_port_that_is_taken(example_store, listener):
    result = run("serve", "--store", example_store, "--port", listener.url.split(":")[2][:-1])
    assert result.returncode == 2
    assert result.stderr.startswith("radar-rdf: can't listen on 127.0.0.1")


def test_app_py_reads_the_environment(example_store, monkeypatch):
    monkeypatch.setenv("RADAR_RDF_STORE", str(example_store))
    app = runpy.run_path(str(ROOT / "app.py"))["app"]
    assert "Erlenried" in app.test_client().get("/datasets").text


@pytest.mark.parametrize("command", ["validate", "convert"])
def test_an_input_is_never_the_output(command, tmp_path):
    (tmp_path / "a.xml").write_bytes(xml())
    assert invoke(command, tmp_path / "a.xml", "-o", tmp_path / "a.xml").exit_code == 2
    assert (tmp_path / "a.xml").read_bytes() == xml()


def test_convert_says_when_two_records_would_merge(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.xml").write_bytes(xml(title=f"<title>{name}</title>"))
    assert "[duplicate-identifier]" in invoke("convert", tmp_path).stderr


def test_a_program_can_add_a_command():
    main.add_command(click.Command("greet", callback=lambda: click.echo("hello")))
    try:
        assert invoke("greet").stdout == "hello\n"
    finally:
        del main.commands["greet"]


@pytest.mark.parametrize("argument", ["--help", "dump"])
def test_ctrl_c_while_a_command_loads_is_exit_code_130(monkeypatch, argument):
    def interrupt(_name):
        raise KeyboardInterrupt

    monkeypatch.setattr("radar_rdf.cli.main.import_module", interrupt)
    result = invoke(argument)
    assert (result.exit_code, result.stderr) == (130, "radar-rdf: interrupted\n")
