import json
from xml.sax.saxutils import escape

import bibtexparser
import rispy

from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.citations import citation
from radar_rdf.writing.formats import FORMATS
from tests.samples import creator, doi, record, tag, xml

AWKWARD = record(
    xml(
        identifier=doi("10.5072/a}b%"),
        title=tag("title", escape("50% of R&D {in_} \\ #1 } $\nER  - \nTY  - X")),
        creators=tag(
            "creators",
            creator("Roe, Jo", tag("givenName", "Jo") + tag("familyName", "Roe and Doe"))
            + creator("Land and Water, Inc."),
        ),
    )
)


def written(name):
    return FORMATS[name].write(describe(AWKWARD), Wanted()).body.decode()


def test_the_text():
    cited = citation(describe(record(xml(version="<version>2</version>"))))
    assert (
        cited
        == "Größe, Zoë (2021): River levels. Version 2. Water Board. Dataset. https://doi.org/10.5072/plain"
    )


def test_bibtex_keeps_special_characters_as_text():
    [entry] = bibtexparser.parse_string(written("bibtex")).entries
    assert entry["author"] == "{Roe and Doe}, Jo and {Land and Water, Inc.}"
    assert entry["title"].startswith(
        r"{50\% of R\&D \textbraceleft{}in\_\textbraceright{} \textbackslash{} \#1"
    )
    assert entry["url"] == "https://doi.org/10.5072/a%7Db%25"


def test_a_line_break_cannot_end_a_ris_record():
    [entry] = rispy.loads(written("ris"))
    assert entry["title"].endswith("$ ER - TY - X")
    assert (entry["type_of_reference"], entry["doi"], len(entry["authors"])) == (
        "DATA",
        "10.5072/a}b%",
        2,
    )


def test_csl_splits_only_a_name_that_came_in_parts():
    item = json.loads(written("csl"))
    assert item["author"] == [
        {"family": "Roe and Doe", "given": "Jo"},
        {"literal": "Land and Water, Inc."},
    ]
    assert (item["type"], item["issued"]) == ("dataset", {"date-parts": [[2021]]})
