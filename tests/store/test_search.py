import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from lxml import html

import radar_rdf
from radar_rdf.web.site import EXTENSION
from tests.checks import page_of
from tests.samples import EXAMPLES, creator, dataset, doi, record, tag, xml


def page(client, address="/datasets", **parameters):
    reply = client.get(address, query_string=parameters or None)
    assert reply.status_code == 200
    return html.fromstring(reply.text)


def found(client, address="/datasets", **parameters):
    return [
        link.rpartition("/")[2]
        for link in page(client, address, **parameters).xpath("//ol//h3/a/@href")
    ]


def test_the_list_leads_to_every_dataset_and_is_not_for_indexing(client):
    listed = page(client)
    assert sorted(listed.xpath("//ol//a/@href")) == sorted(
        page_of(record(path)) for path in EXAMPLES
    )
    assert listed.xpath("//meta[@name = 'robots']/@content") == ["noindex"]


@pytest.mark.parametrize(
    "typed",
    [
        "Größe",
        "grosse zoe",
        "GRÖSSE",
        "riv",
        '"river levels"',
        "10.5072/plain",
        "https://doi.org/10.5072/plain",
        "Lodz",
        "geography",
    ],
)
def test_case_and_accents_do_not_matter_and_a_word_may_go_on(site_of, typed):
    ours = xml(keywords=tag("keywords", tag("keyword", "Łódź")))
    assert found(site_of(ours, EXAMPLES[0]), q=typed) == ["plain"]


WRITTEN = {
    "umlaut": "Jürgen Köhler",
    "decomposed": "Ka\u0308the Weiß",
    "spelled": "Koehler, Kaethe Weiss",
    "bare": "Kohler pot",
    "danish": "Sørå",
    "chinese": "河流每月流量记录。温度CO2浓度",
    "japanese": "ダムの流量データ",
    "korean": "하천의 월별 유량자료",
    "thai": "ข้อมูลระดับน้ำรายวัน",
    "hindi": "नदी का पानी",
    "pointed": "נָהָר Fluss\u00adbett",
}


@pytest.fixture(scope="module")
def many_scripts(tmp_path_factory):
    with radar_rdf.Catalog(tmp_path_factory.mktemp("scripts")) as catalog:
        assert not catalog.ingest([dataset(*pair).encode() for pair in WRITTEN.items()]).refused
    app = radar_rdf.create_app(catalog.path)
    yield app.test_client()
    app.extensions[EXTENSION].close()


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("Köhler", "bare spelled umlaut"),
        ("KO\u0308HLER", "bare spelled umlaut"),
        ("Koehler", "spelled umlaut"),
        ("Kohler", "bare umlaut"),
        ('"Juergen Koehler"', "umlaut"),
        ("Juergen Kohl", "umlaut"),
        ("Käthe Weiss", "decomposed spelled"),
        ("kaethe WEIẞ", "decomposed spelled"),
        ("Soeraa", "danish"),
        ("poet", ""),
        ("流", "chinese japanese"),
        ("流量记录", "chinese"),
        ("量流", ""),
        ("录温", ""),
        ("温度\uff0c河流", "chinese"),
        ('"记录。温度"', "chinese"),
        ("co2", "chinese"),
        ("CO2浓度", "chinese"),
        ("データ", "japanese"),
        ("ﾃﾞｰﾀ", "japanese"),
        ("タム", ""),
        ("하천 자료", "korean"),
        ("워", ""),
        ("의월", ""),
        ("น้ำ", "thai"),
        ("ระดับ", "thai"),
        ("ขอ", ""),
        ("पानी", "hindi"),
        ("पीना", ""),
        ("נהר flussbett", "pointed"),
        ("\uff02pot\uff02", "bare"),
    ],
)
def test_a_word_is_found_in_its_spellings_and_inside_unspaced_text(many_scripts, typed, names):
    assert sorted(found(many_scripts, q=typed)) == names.split()


@given(st.text(st.characters(codec="utf-8") | st.sampled_from("\"*()-^:'{}")))
@example('soil" OR title:* NEAR(')
@example("\0 %")
def test_any_typed_text_is_safe(client, typed):
    assert page(client, q=typed, subject=typed, rule=typed, lacks=typed, sort=typed).xpath(
        "//h2[@class = 'count']"
    )


def test_a_word_in_the_title_counts_for_more(site_of):
    in_name = xml(identifier=doi("10.5072/a"), creators=tag("creators", creator("Heron, A")))
    in_title = xml(
        identifier=doi("10.5072/b"),
        title="<title>Heron nests</title>",
        publicationYear=tag("publicationYear", "2001"),
    )
    client = site_of(in_name, in_title, xml(), EXAMPLES[:3])
    assert (
        found(client, q="heron")
        == found(client, q="heron", sort="oldest")
        == found(client, q="heron", sort="title")
        == ["b", "a"]
    )
    assert found(client, q="heron", sort="newest") == ["a", "b"]


def test_each_facets_count_is_what_its_link_finds(client):
    facets = page(client, q="the").xpath("//aside//section")
    assert [facet.findtext("h2") for facet in facets] == [
        "Subject",
        "Type",
        "Year",
        "Licence",
        "Publisher",
        "Creator",
        "Affiliation",
        "Funder",
        "Language",
    ]
    for link in (link for facet in facets for link in facet.xpath(".//a")):
        assert len(found(client, link.get("href"))) == int(link.findtext("span[2]")) > 0


def test_a_long_list_is_paged_and_keeps_its_search(site_of):
    client = site_of(
        [xml(identifier=doi(f"10.5072/{number}")) for number in range(21)], EXAMPLES[0]
    )
    [following] = page(client, q="rivers").xpath("//a[@rel = 'next']/@href")
    assert found(client, following) == ["20"]
    assert client.get("/datasets?page=3").status_code == 404


def test_an_empty_result_says_what_to_try(client):
    empty = page(client, q="soil", year="1900")
    assert "Nothing matches “soil” with these filters" in empty.text_content()
    assert found(client, empty.xpath("//a[. = 'Search without the filters']/@href")[0])


def test_a_record_ingested_meanwhile_is_counted(site_of, catalog):
    client = site_of(xml())
    assert page(client).findtext(".//h2") == "1 dataset"
    catalog.ingest(EXAMPLES[0])
    assert page(client).findtext(".//h2") == "2 datasets"


def test_each_figure_on_quality_leads_to_its_records(client):
    quality = page(client, "/quality")
    [without] = quality.xpath("//*[@id = 'fields']//tr[th = 'Description']//a")
    [rule] = quality.xpath("//tr[.//code = 'no-keywords']")
    assert (without.text, rule.findtext("td[2]")) == ("1", "1")
    assert (
        found(client, without.get("href"))
        == found(client, rule.find(".//a").get("href"))
        == ["harbour-tolls-2021"]
    )
    assert quality.xpath("//tr[th = 'Title']//*[@class = 'filled']/@width") == ["100.0%"]


@pytest.mark.parametrize("address", ["/datasets?q=a%00b", "/sparql?query=a%00b"])
def test_a_typed_nul_is_shown_as_a_replacement_character(client, address):
    shown = client.get(address, headers={"Accept": "text/html"}).text
    assert ("a\ufffdb" in shown, "\0" in shown) == (True, False)


def test_the_home_page_offers_the_commonest_subjects_first(site_of):
    def about(name, *subjects):
        areas = (tag("subjectArea", tag("controlledSubjectAreaName", one)) for one in subjects)
        return xml(
            identifier=doi(f"10.5072/{name}"), subjectAreas=tag("subjectAreas", "".join(areas))
        )

    client = site_of(about("a", "Biology", "Physics"), about("b", "Physics"))
    links = page(client, "/").xpath("//ul[@aria-label = 'Subjects']//a")
    assert [link.text for link in links] == ["All 2 datasets", "Physics", "Biology"]
    assert found(client, links[2].get("href")) == ["a"]
