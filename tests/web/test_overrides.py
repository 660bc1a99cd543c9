"""A site's own templates. `first-release` has those of ours that read what we no longer do."""

from pathlib import Path

import pytest
from lxml import html

from tests.samples import EXAMPLES_FOLDER, PACKAGE, RECORDS, REPOSITORY, xml

FIRST_RELEASE = sorted(Path(__file__).with_name("first-release").iterdir())
SOIL, BEES = "/datasets/10.5072/soil-moisture-2024", "/datasets/10.5072/bumblebees-2024"
MEADOW = f"{BEES}/-/files/counts/meadow.csv"
SHOWN = {
    SOIL: ["Hourly soil moisture", "Müller-Okafor, Jördis; ", "//orcid.org/", "licenses/by/4.0", "Is supplement to"],
    BEES: [MEADOW],
    f"{BEES}/-/files": [MEADOW, f'{BEES}">'],
    MEADOW: ["counts/meadow.csv", f'{BEES}">'],
    "/datasets/10.5072/plain": ["River levels. "],
    "/datasets/10.5072/floewatch-1.4.0": ["floewatch", "Cite as"],
    "/repositories/r3d999900001": ["r3d999900001"],
    "/quality": ["Related identifier", "100%"],
    "/ontology": ["radar:Dataset", "Subject area"],
}  # fmt: skip


def test_a_site_can_extend_a_template_and_add_a_style(site_of, tmp_path):
    (tmp_path / "static").mkdir()
    (tmp_path / "static" / "ours.css").write_text("h1 { color: teal }")
    (tmp_path / "base.html").write_text(
        '{% extends "radar_rdf/base.html" %}{% block footer %}Imprint{% endblock %}'
    )
    client = site_of(xml(), templates=tmp_path)
    assert all(
        word in client.get("/datasets/10.5072/plain").text for word in ("Imprint", "River levels")
    )
    assert "teal" in client.get("/static/ours.css", buffered=True).text
    assert "--accent" in client.get("/static/site.css", buffered=True).text


@pytest.mark.parametrize("names", ["*", "dataset files file", "record file_table", "values"])
def test_copies_of_the_first_releases_templates_still_show_everything(
    site_of, catalog, tmp_path, names
):
    own = tmp_path / "templates"
    own.mkdir()
    for path in FIRST_RELEASE:
        if names == "*" or path.stem in names.split():
            own.joinpath(path.name).write_text(
                path.read_text("utf-8").replace("</h1>", "</h1>Ours"), "utf-8"
            )
    software = EXAMPLES_FOLDER / "datacite/software.xml"
    site = site_of(
        RECORDS / "soil-moisture.xml", PACKAGE, REPOSITORY, software, xml(), templates=own
    )
    catalog.withdraw("10.5072/plain")
    for path, texts in SHOWN.items():
        reply = site.get(path)
        said = reply.text + html.fromstring(reply.text).text_content()
        assert reply.status_code == (410 if "plain" in path else 200)
        assert [text for text in texts if text not in said] == [], path
        if names == "*":
            assert ("Ours" in said) == ("floewatch" not in path), path
