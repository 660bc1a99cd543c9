"""No output costs an input, a store or an earlier output."""

import json
import os
import shutil
import stat
import subprocess
from pathlib import Path

import pytest

from radar_rdf.cli import outputs
from tests.commands import invoke
from tests.samples import RECORDS, ROOT, doi, xml
from tests.servers import COMMAND


@pytest.fixture(autouse=True)
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("d").mkdir()
    Path("d/x.xml").write_bytes(xml(identifier=doi("10.5072/x"), title="<title>Ships</title>"))


@pytest.fixture
def store(example_store):
    Path("s/triples/1").mkdir(parents=True)
    Path("s/triples/1/data").write_text("triples")
    assert invoke("backup", "copy", "--store", example_store).exit_code == 0
    Path("copy").rename("s/catalog.sqlite")


def files(folder="."):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def assert_refused(command, words):
    before = files()
    result = invoke(*command.split())
    assert result.exit_code == 2
    assert words in result.stderr.splitlines()[-1]
    assert files() == before


def shell(command):
    script = ["sh", "-c", f'"$@" {command}', "sh", *COMMAND]
    return subprocess.run(script, capture_output=True, text=True, timeout=120, check=False)


@pytest.mark.parametrize("command", ["validate d", "convert d", "convert d/x.xml", "validate ."])
@pytest.mark.parametrize("output", ["d/x.xml", "soft", "hard", "d/../d/x.xml", "new/../d/x.xml"])
def test_a_record_is_not_replaced_under_any_name(command, output):
    Path("soft").symlink_to("d/x.xml")
    os.link("d/x.xml", "hard")
    assert_refused(f"{command} -o {output}", f"{output} is also an input")


@pytest.mark.parametrize("name", ["broken.xml", "RADAR_DATASET_DESCRIPTIVE_METADATA"])
def test_a_faulty_record_behind_a_link_is_a_source_too(name):
    Path("elsewhere").write_bytes(xml()[:-20])
    Path(f"d/{name}").symlink_to("../elsewhere")
    assert_refused("validate d -o elsewhere", "elsewhere is also an input")


@pytest.mark.usefixtures("store")
def test_the_other_files_that_a_command_reads_are_inputs(monkeypatch):
    shutil.copy(ROOT / "examples/policy.ttl", "p.ttl")
    shutil.copy(ROOT / "examples/repository.xml", "r.ttl")
    Path("q.rq").write_text("ASK {}")
    assert_refused("validate d --shapes p.ttl -o p.ttl", "p.ttl is also an input")
    assert_refused("query q.rq --store s -o q.rq", "q.rq is also an input")
    assert_refused("dump --store s --repository r.ttl -o r.ttl", "r.ttl is also an input")
    monkeypatch.setenv("RADAR_RDF_REPOSITORY", "r.ttl")
    monkeypatch.setenv("RADAR_RDF_TEMPLATES", "d")
    assert_refused("dump --store s -o r.ttl", "r.ttl is also an input")
    assert_refused("dump --store s --to turtle -o d/x.xml", "d/x.xml is also an input")


@pytest.mark.parametrize("path", [".", "p", "p/data", "p/data/descriptive-md/dataset.desc_md.xml"])
def test_a_package_is_not_changed_but_a_report_may_lie_in_it(path):
    shutil.copytree(ROOT / "examples/package", "p")
    for output in ("manifest-md5.txt", "data/dataset/README.txt", "data/dataset/new.txt"):
        assert_refused(f"validate {path} -o p/{output}", "is part of the package")
    assert_refused(f"convert {path} -o p/data/out/", "is part of the package")
    for _ in range(2):
        assert invoke("validate", path, "--format", "json", "-o", "p/report.json").exit_code == 0


@pytest.mark.usefixtures("store")
@pytest.mark.parametrize("command", ["convert d", "dump --store s", "query findings --store s"])
def test_no_file_of_any_store_is_written(command):
    os.link("s/catalog.sqlite", "hard")
    Path("soft").symlink_to("s/triples")
    names = ("catalog.sqlite", "catalog.sqlite-wal", "catalog.sqlite-shm", "sync.lock", "triples/a")
    for output in ("hard", "soft/1/data", *(f"s/{name}" for name in names)):
        assert_refused(f"{command} -o {output}", f"{output} is part of a store")
    assert_refused("convert d -o s/triples/", "is part of a store")
    assert invoke("convert", "d", "-o", "s/beside.ttl").exit_code == 0


@pytest.mark.parametrize("name", ["x.xml", "10.5072-x.xml"])
def test_records_are_not_converted_onto_or_beside_themselves(name):
    Path("d/x.xml").rename(f"d/{name}")
    assert_refused("convert d --to radar -o d", f"d/{name} is also an input")
    assert_refused("convert . --to radar -o d", f"d/{name} is also an input")


def test_no_file_of_a_folder_is_written_if_a_later_one_is_refused():
    Path("10.5072-y.xml").write_bytes(xml(identifier=doi("10.5072/y")))
    assert_refused("convert d 10.5072-y.xml --to radar -o .", "10.5072-y.xml is also an input")


def test_names_that_differ_only_in_case_are_kept_apart():
    Path("d/y.xml").write_bytes(
        xml(identifier='<identifier identifierType="Handle">10.5072/X#</identifier>')
    )
    invoke("convert", "d", "-o", "out/")
    assert sorted(path.name.lower() for path in files("out")) == [
        "10.5072-x-2.ttl",
        "10.5072-x.ttl",
    ]


@pytest.mark.parametrize(
    "command",
    [
        "convert d -o d/all.ttl",
        "convert d -o d",
        "convert d -o d/out/",
        "convert . --to radar -o a/",
        "convert d --to radar -o d/fixed.xml",
        "convert d --to bibtex -o d/out/",
    ],
)
def test_an_output_among_the_inputs_is_written_again_and_never_read(command):
    assert invoke(*command.split()).exit_code == 0
    names = files().keys()
    Path("d/x.xml").write_bytes(Path("d/x.xml").read_bytes().replace(b"Ships", b"Boats"))
    assert invoke(*command.split()).exit_code == 0
    second = files()
    assert second.keys() == names
    assert not any(b"Ships" in content for content in second.values())
    assert invoke(*command.split()).exit_code == 0
    assert files() == second


@pytest.mark.parametrize("name", ["r.txt", "r.json", "r.sarif", "r.xml", "r.ttl"])
def test_a_report_among_the_inputs_is_written_again(name):
    form = {".txt": "text", ".xml": "junit", ".ttl": "turtle"}.get(Path(name).suffix, name[2:])
    runs = [(invoke("validate", ".", "--format", form, "-o", name), files()) for _ in range(2)]
    assert [(run.exit_code, run.stderr, left) for run, left in runs] == [
        (0, runs[0][0].stderr, runs[0][1])
    ] * 2
    assert runs[0][1].keys() == {Path("d/x.xml"), Path(name)}


def test_an_output_that_was_edited_or_made_from_elsewhere_is_a_source():
    invoke("convert", "d", "-o", "d/all.ttl")
    Path("d/all.ttl").write_text(Path("d/all.ttl").read_text().replace("Ships", "Mine"))
    assert_refused("convert d -o d/all.ttl", "d/all.ttl is also an input")
    invoke("convert", RECORDS / "minimal.xml", "-o", "d/all.ttl")
    assert_refused("convert d -o d/all.ttl", "d/all.ttl is also an input")


def test_the_shells_redirections_count():
    before = files()
    for command in ("validate - -o d/x.xml < d/x.xml", "convert d >> d/x.xml"):
        result = shell(command)
        assert (result.returncode, "is also an input" in result.stderr) == (2, True)
    assert files() == before
    expected = invoke("convert", "d")
    assert shell("convert d > d/z.ttl 2> d/log.xml").returncode == 0
    assert (Path("d/z.ttl").read_text(), Path("d/log.xml").read_text()) == (
        expected.stdout,
        expected.stderr,
    )


def test_an_output_keeps_its_permissions_and_its_link():
    Path("private.ttl").touch(0o640)
    Path("link.ttl").symlink_to("private.ttl")
    invoke("convert", "d", "-o", "link.ttl")
    assert "Ships" in Path("private.ttl").read_text()
    assert stat.S_IMODE(Path("private.ttl").stat().st_mode) == 0o640


def test_the_content_is_on_the_disk_before_its_name(monkeypatch):
    flushed = []
    monkeypatch.setattr(
        os, "fsync", lambda file: flushed.append((os.fstat(file).st_ino, Path("a.ttl").exists()))
    )
    invoke("convert", "d", "-o", "a.ttl")
    assert flushed == [(Path("a.ttl").stat().st_ino, False), (Path().stat().st_ino, True)]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_kill_leaves_the_earlier_output_and_the_next_run_clears_up():
    def dying():
        yield b"half"
        os._exit(0)

    Path("a.ttl").write_text("earlier")
    before = files()
    if not (child := os.fork()):
        try:
            outputs.Output(Path("a.ttl"), outputs.Inputs()).write(dying())
        finally:
            os._exit(1)
    assert os.waitpid(child, 0)[1] == 0
    assert sorted(files().values()) == sorted([*before.values(), b"half"])
    invoke("convert", "d", "-o", "a.ttl")
    assert files().keys() == before.keys()


def test_a_run_that_reads_no_record_keeps_the_earlier_report():
    Path("pom.xml").write_text("<project/>")
    Path("r.json").write_text("earlier")
    assert_refused("validate pom.xml --format json -o r.json", "r.json stays as it was")
    assert invoke("validate", "--only-records", "pom.xml", "-o", "r.json").exit_code == 0
    assert Path("r.json").read_text() == "earlier"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_named_with_the_output():
    advice = "the disk is full: make room, and run the command again\n"
    result = invoke("convert", "d", "--no-validate", "-o", "/dev/full")
    assert (result.exit_code, result.stderr) == (2, f"radar-rdf: /dev/full: {advice}")
    ended = shell("validate d > /dev/full")
    assert (ended.returncode, ended.stderr) == (2, f"radar-rdf: standard output: {advice}")


def test_dump_reads_the_extension_as_convert_does(example_store):
    assert invoke("dump", "--store", example_store, "-o", "d.JSON").exit_code == 0
    assert json.loads(Path("d.JSON").read_bytes())["@graph"]
    for name in ("d.xml", "d.csl.json", "d.bib", "d.csv"):
        assert_refused(f"dump --store {example_store} -o {name}", "--to")
