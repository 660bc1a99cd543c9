"""The docs' commands and examples run, and their links lead somewhere."""

import os
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import click
import pytest
from rdflib import Graph

import radar_rdf
from radar_rdf.cli.main import main
from radar_rdf.model.terms import PREFIXES
from tests.samples import ROOT
from tests.servers import fetch, serving

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("examples/*.md")])

# A command with one of these needs someone else's server, so it is only parsed.
ELSEWHERE = re.compile(r"\b(harvest|sync)\b|--scheduler|--sparql-endpoint|/(srv|var|backups?)/")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    shell = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    in_ci = re.findall(r"- (?:run: )?(radar-rdf .*)", "".join(blocks(page, "yaml")))
    return [
        line for line in shell if line.startswith(("radar-rdf ", "pyshacl ", "mkdir ", "cp "))
    ] + in_ci


@pytest.fixture
def clone(tmp_path, monkeypatch):
    for name, target in {
        "examples": "examples",
        "shapes": "shapes",
        "metadata": "examples/records",
    }.items():
        (tmp_path / name).symlink_to(ROOT / target)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    with radar_rdf.Catalog("radar-store") as catalog:
        catalog.ingest("examples/records")


@pytest.mark.usefixtures("clone")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page)], ids=lambda page: page.name
)
def test_the_commands_of_a_page_run_in_order(page):
    for line in commands(page):
        _, name, *arguments = shlex.split(line, comments=True)
        if ELSEWHERE.search(line):
            main.commands[name].make_context(name, arguments, click.Context(main))
        elif name == "serve":
            with serving(*arguments) as server:
                assert fetch(server.url)[0] == 200
        else:
            result = subprocess.run(line, shell=True, capture_output=True, text=True, check=False)
            assert result.returncode == 0, (line, result.stderr)


@pytest.mark.usefixtures("clone")
def test_the_python_example_runs(capsys):
    [example] = blocks(ROOT / "docs" / "python-api.md", "python")
    Path("example.py").write_text(example, encoding="utf-8")
    assert runpy.run_path("example.py")["app"].test_client().get("/").status_code == 200
    assert "Müller-Okafor, Jördis is on line" in capsys.readouterr().out


@pytest.mark.usefixtures("clone")
def test_make_run_shows_what_the_examples_promise():
    recipe = (ROOT / "Makefile").read_text(encoding="utf-8").replace("\\\n", " ")
    recipe = recipe.replace("$(VENV)/", "").replace("--port $(PORT)", "")
    ingest, serve = map(shlex.split, re.findall(r"/(radar-rdf .*)", recipe))
    subprocess.run(ingest, check=True, capture_output=True)
    guide = (ROOT / "examples" / "README.md").read_text(encoding="utf-8")
    paths = re.findall(r"^\| `/(.*?)`", guide, re.MULTILINE)
    with serving(*serve[2:]) as server:
        replies = [fetch(server.url + path) for path in paths]
    assert [status for status, _, _ in replies] == [200] * 7
    pages = "".join(body for _, _, body in replies)
    for said in ("Revision 2", "There is a newer version", "4 records were refused"):
        assert said in pages


def test_the_readmes_xml_becomes_its_turtle():
    [xml], [turtle] = (blocks(ROOT / "README.md", language) for language in ("xml", "turtle"))
    prefixes = "".join(f"PREFIX {name}: <{space.base}>\n" for name, space in PREFIXES.items())
    shown = set(Graph().parse(data=prefixes + turtle))
    lifted = radar_rdf.lift(f"<radarDataset>{xml}</radarDataset>".encode(), profile="dcat")
    assert len(shown) == 8
    assert shown <= set(lifted)


@pytest.mark.parametrize("name", radar_rdf.__all__)
def test_each_public_name_is_there_and_is_documented(name):
    assert getattr(radar_rdf, name).__name__ == name
    assert f"`{name}" in (ROOT / "docs" / "python-api.md").read_text(encoding="utf-8")


def test_every_link_leads_to_a_file_and_a_heading():
    links = [
        (page, *link)
        for page in PAGES
        for link in re.findall(r"]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 40
    for page, path, anchor in links:
        target = page.parent / path if path else page
        assert target.exists(), (page.name, path)
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w-]", "", h.lower().replace(" ", "-")) for h in headings
            ], (page.name, anchor)


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [
        page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in readme
    ] == []
