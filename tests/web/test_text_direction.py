"""Right-to-left text keeps its direction, and leaves its neighbours' alone."""

import re
import shutil

import pytest
from lxml import etree, html

import radar_rdf
from radar_rdf.schemas import describe
from radar_rdf.web.site import EXTENSION
from radar_rdf.writing.citations import citation
from tests.checks import page_of
from tests.samples import FULL, PACKAGE, RECORDS, REPOSITORY, creator, record, tag, xml

WORD = "נהר"
FREE_TEXT = re.compile(
    "title|additionalTitle|description|keyword|publisher|rightsHolder|resource|version"
    "|(creator|contributor)(Name|Affiliation)|additional(SubjectAreaName|Rights)|dataSource"
    "|geoLocationRegion|(alternativeS|s)oftwareName|dataProcessing|relatedInformation"
    "|funderName|award(Title|Number)|alternateIdentifier|(repository|institution|policy)Name"
)


def in_hebrew(path):
    root = etree.parse(path).getroot()
    for element in root.iter(etree.Element):
        if FREE_TEXT.fullmatch(etree.QName(element).localname) and not len(element):
            element.text = f"{WORD} {element.sourceline}!"
    return etree.tostring(root)


@pytest.fixture(scope="module")
def hebrew_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hebrew")
    package = shutil.copytree(PACKAGE, folder / "package")
    (package / "manifest-md5.txt").write_text("")
    for path in package.rglob("*.desc_md.xml"):
        path.write_bytes(in_hebrew(path))
    others = (RECORDS / "soil-moisture-2022.xml", RECORDS / "graeberfeld.xml")
    with radar_rdf.Catalog(folder / "store") as catalog:
        assert not catalog.ingest(package, *map(in_hebrew, (FULL, REPOSITORY, *others))).refused
        catalog.withdraw("10.5072/graeberfeld-2019", f"{WORD}!")
    app = radar_rdf.create_app(catalog.path)
    yield app.test_client()
    app.extensions[EXTENSION].close()


@pytest.mark.parametrize(
    "address",
    [
        "/",
        "/datasets",
        f"/datasets?q={WORD}x&publisher={WORD}",
        page_of(record(FULL)),
        "/datasets/10.5072/soil-moisture-2022",
        "/datasets/10.5072/graeberfeld-2019",
        page_of(record(PACKAGE)) + "/-/files",
        page_of(record(PACKAGE)) + "/-/files/counts/meadow.csv",
        "/repositories",
        f"/repositories/{describe(record(REPOSITORY)).entry_id}",
        "/sparql?question=datasets-by-funder",
    ],
)
def test_each_text_has_an_element_that_takes_its_direction(hebrew_site, address):
    page = html.fromstring(hebrew_site.get(address, headers={"Accept": "text/html"}).text)
    texts = page.xpath(f"//body//text()[contains(., '{WORD}')]")
    assert texts
    for text in texts:
        holders = text.getparent().xpath("ancestor-or-self::*[self::bdi or @dir = 'auto']")
        assert text.is_text, text
        assert holders, text
        assert holders[-1].text_content() == text


def test_the_citation_isolates_each_text_and_reads_the_same(site_of):
    source = xml(
        creators=tag("creators", creator("نهر, سلمى") + creator("<i>Eel</i>")),
        title=tag("title", f"{WORD} (2)?"),
        version=tag("version", "1"),
    )
    page = html.fromstring(site_of(source).get("/datasets/10.5072/plain").text)
    cited = page.get_element_by_id("citation")
    assert cited.text_content() == citation(describe(record(source)))
    assert cited.xpath("bdi/text()") == [
        "نهر, سلمى",
        "<i>Eel</i>",
        f"{WORD} (2)?",
        "1",
        "Water Board",
        "https://doi.org/10.5072/plain",
    ]
    assert page.findtext(".//title").startswith(f"\u2068{WORD} (2)?\u2069 · ")


@pytest.mark.parametrize(("count", "ending"), [(5, "4"), (6, "4 et al.")])
def test_a_list_names_five_creators(site_of, count, ending):
    creators = tag("creators", "".join(creator(str(number)) for number in range(count)))
    page = html.fromstring(site_of(xml(creators=creators)).get("/datasets").text)
    assert page.xpath("string(//ol//p)") == f"0; 1; 2; 3; {ending}"
