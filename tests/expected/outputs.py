"""All that is written of a few records, each under the name of the file that it must equal.

`make expected` runs this module, which writes those files. Read the diff that it makes.
"""

import json
import re
import shutil
import tempfile
from contextlib import chdir, contextmanager
from pathlib import Path

import radar_rdf
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.web.site import EXTENSION
from radar_rdf.writing.formats import FORMATS, RDF_FORMATS
from tests.commands import convert, invoke
from tests.samples import DATASET, ROOT, related, tag, xml

FOLDER = Path(__file__).resolve().parent

# The source of each, and its pages.
RECORDS = {
    "full":               ("examples/records/soil-moisture.xml",            "datasets/10.5072/soil-moisture-2024"),
    "minimal":            ("examples/records/minimal.xml",                  "datasets/10.5072/harbour-tolls-2021"),
    "awkward":            ("tests/expected/sources/awkward.xml",            "datasets/10.5072/awkward%3C1%3E%3B%232"),
    "doubtful":           ("tests/expected/sources/doubtful.xml",           "datasets/10.5072/doubtful"),
    "archived":           ("examples/records/commuting-survey.xml",         "datasets/RADAR/99990001"),
    "package":            ("examples/package",                              "datasets/10.5072/bumblebees-2024"),
    "file":               ("tests/expected/sources/file.xml",               None),
    "radar-0.2":          ("examples/older/radar-0.2.xml",                  "datasets/10.5072/maar-cores-2014"),
    "awkward-0.2":        ("tests/expected/sources/awkward-0.2.xml",        "datasets/20.500.99999/cores"),
    "radar-0.5":          ("examples/older/radar-0.5.xml",                  "datasets/10.5072/maar-pollen-2016"),
    "repository":         ("examples/repository.xml",                       "repositories/r3d999900001"),
    "re3data-2.2":        ("examples/older/re3data-2.2.xml",                "repositories/r3d999900022"),
    "awkward-repository": ("tests/expected/sources/awkward-repository.xml", "repositories/r3d999900003"),
    "datacite":           ("examples/datacite/dataset.xml",                 "datasets/10.5072/lake-ice-2025"),
    "datacite-software":  ("examples/datacite/software.xml",                "datasets/10.5072/floewatch-1.4.0"),
    "datacite-text":      ("examples/datacite/text.xml",                    "datasets/10.5072/shorter-winters-2025"),
    "datacite-image":     ("examples/datacite/image.xml",                   "datasets/10.5072/frozen-jetty-1963"),
    "datacite-3":         ("examples/datacite/kernel-3.xml",                "datasets/10.5072/lake-depths-2015"),
    "datacite-chapter":   ("tests/expected/sources/datacite-chapter.xml",   None),
    "datacite-event":     ("tests/expected/sources/datacite-event.xml",     None),
    "datacite-unav":      ("examples/datacite/unavailable.xml",             "datasets/10.5072/ferry-log-1911"),
}  # fmt: skip

DOWNLOADS = {
    "access": "restricted",
    "download_url": "https://files.example.org/{identifier}.tar",
    "download_type": "application/x-tar",
}
GOVDATA = {
    "site_publisher": "Example Archive",
    "contact_email": "data@example.org",
    "contributor_id": "example",
}

_CONVERSIONS = {
    "record.ttl": ("turtle", "record"),
    "dcat-de.ttl": ("turtle", "dcat-de"),
    "schemaorg.ttl": ("turtle", "schemaorg"),
    "schemaorg.jsonld": ("jsonld", "schemaorg"),
    **{f"dcat{row.extension}": (name, "dcat") for name, row in RDF_FORMATS.items()},
    **{
        f"{name}.{row.extension.rpartition('.')[2]}": (name, "all")
        for name, row in FORMATS.items()
        if name not in RDF_FORMATS
    },
}
_REPLIES = {
    "home.html": "",
    "search.html": "datasets?q=maar",
    "quality.html": "quality",
    "file.html": "datasets/10.5072/bumblebees-2024/-/files/counts/meadow.csv",
    "file.ttl": "datasets/10.5072/bumblebees-2024/-/files/counts/meadow.csv?format=turtle&profile=dcat",
    "repository.ttl": "repositories/r3d999900003?format=turtle&profile=dcat",
}

# Where each list's values can stand in a plain record.
_LISTED = {
    "relationType": lambda value: xml(relatedIdentifiers=related("10.5072/other", relation=value)),
    "contributorType": lambda value: xml(contributors=tag("contributors", tag("contributor", tag("contributorName", "Mill"), contributorType=value))),
    "descriptionType": lambda value: xml(descriptions=tag("descriptions", tag("description", "Fifty characters or more, so that nothing is added.", descriptionType="Abstract") + tag("description", "Mill", descriptionType=value))),
    "resourceType": lambda value: xml(resource=tag("resource", resourceType=value)),
    "subjectArea": lambda value: xml(subjectAreas=tag("subjectAreas", tag("subjectArea", tag("controlledSubjectAreaName", value)))),
    "rights": lambda value: xml(rights=tag("rights", tag("controlledRights", value))),
}  # fmt: skip


def of_record(name):
    """Every format, and what the command said of each that `validate` does not."""
    source = RECORDS[name][0]
    with chdir(ROOT):
        checked = invoke("validate", source).stdout
        said = [f"$ validate\n{checked}"]
        for file, (to, profile) in _CONVERSIONS.items():
            result = invoke("convert", source, "--to", to, "--profile", profile)
            if result.stdout_bytes:
                yield file, result.stdout_bytes
            if to not in RDF_FORMATS:
                new = (line for line in result.stderr.splitlines(True) if line not in checked)
                said.append(f"$ convert --to {to} (exit {result.exit_code})\n{''.join(new)}")
    yield "findings.txt", "\n".join(said).encode()


def of_site():
    """The pages of a site with all the records, and the catalog of one with a single record."""
    published = {name: row for name, row in RECORDS.items() if row[1]}
    sources = [ROOT / source for source, _ in published.values()]
    with _site(*sources, data_url="https://files.example.org/{identifier}") as client:
        for name, (_, page) in published.items():
            yield f"{name}.html", _reply(client, page)
        for file, page in _REPLIES.items():
            yield file, _reply(client, page)
    minimal, repository = (ROOT / RECORDS[name][0] for name in ("minimal", "awkward-repository"))
    with _site(minimal) as client:
        yield "catalog.ttl", _reply(client, "catalog")
        query = "CONSTRUCT WHERE { ?d radar:finding ?f . ?f ?p ?o }"
        found = client.get("/sparql", query_string={"query": query, "format": "ntriples"})
        yield "findings.nt", b"".join(sorted(found.data.splitlines(keepends=True)))
    with _site(minimal, ROOT / RECORDS["package"][0], **DOWNLOADS) as client:
        for name in ("minimal", "package"):
            for profile in ("dcat", "schemaorg"):
                address = f"{RECORDS[name][1]}?format=turtle&profile={profile}"
                yield f"download-{name}-{profile}.ttl", _reply(client, address)
        yield "download.html", _reply(client, RECORDS["minimal"][1])
    with _site(minimal, **GOVDATA) as client:
        yield "catalog-de.ttl", _reply(client, "catalog?profile=dcat-de")
    with _site(minimal, repository=repository) as client:
        yield "home.ttl", _reply(client, "?format=turtle")


def of_lists():
    """For each value of a list, the statements of the views that not every value gives."""
    for name, document in _LISTED.items():
        said = {value: _views(document(value)) for value in controlled_list(name).concepts}
        always = set.intersection(*map(set, said.values()))
        blocks = (
            "\n    ".join([value, *(line for line in lines if line not in always)])
            for value, lines in said.items()
        )
        yield f"{name}.txt", "\n".join([*blocks, ""]).encode()


def outputs(folder):
    makers = {"site": of_site, "lists": of_lists}
    return dict(makers[folder]() if folder in makers else of_record(folder))


FOLDERS = [*RECORDS, "site", "lists"]


@contextmanager
def _site(*sources, **settings):
    with tempfile.TemporaryDirectory() as store:
        with radar_rdf.Catalog(store) as catalog:
            report = catalog.ingest(*sources)
        assert not report.refused, "\n".join(map(str, report.findings))
        app = radar_rdf.create_app(store, base_url="https://data.example.org", **settings)
        try:
            yield app.test_client()
        finally:
            app.extensions[EXTENSION].close()


def _reply(client, page):
    """With its Link header, without the time of day, and with any JSON-LD spread over lines."""
    reply = client.get(f"/{page}")
    assert reply.status_code == 200, page
    text = re.sub(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ", "2000-01-01T00:00:00Z", reply.text)
    text = re.sub(r'(?<=ld\+json">)\{.*(?=</script>)', _spread, text)
    if reply.mimetype == "text/html" and "Link" in reply.headers:
        text += "\n<!-- Link:\n" + reply.headers["Link"].replace(", <", ",\n<") + "\n-->"
    return (text.rstrip("\n") + "\n").encode()


def _spread(match):
    return json.dumps(json.loads(match[0]), ensure_ascii=False, indent=2).replace("<", "\\u003c")


def _views(document):
    lines = []
    for profile in ("dcat", "schemaorg"):
        turtle = convert(document, "turtle", "--profile", profile, "--no-validate").stdout
        for block in turtle.replace(DATASET, "").split("\n\n")[1:]:
            subject, _, rest = block.strip().removesuffix(" .").partition(" ")
            lines += [f"{subject} {statement}" for statement in rest.split(" ;\n\t")]
    return lines


if __name__ == "__main__":
    for name in FOLDERS:
        written = outputs(name)
        shutil.rmtree(FOLDER / name, ignore_errors=True)
        (FOLDER / name).mkdir()
        for file, body in written.items():
            (FOLDER / name / file).write_bytes(body)
