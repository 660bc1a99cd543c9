import pytest

from radar_rdf.model.identifiers import (
    agent_id,
    bare_doi,
    dataset_iri,
    is_address,
    possible_iris,
    short_name,
    work_iri,
)
from tests.samples import ORCID, ROR, record, xml


@pytest.mark.parametrize(
    ("text", "kind", "iri", "name"),
    [
        ("10.5072/ABC", "DOI", "https://doi.org/10.5072/abc", "10.5072/abc"),
        ("10.5072/Ä", "DOI", "https://doi.org/10.5072/%C3%84", "10.5072/Ä"),
        (
            "10.5072/a<1>[2]#x?y;",
            "DOI",
            "https://doi.org/10.5072/a%3C1%3E%5B2%5D%23x%3Fy%3B",
            "10.5072/a<1>[2]#x?y;",
        ),
        ("10.5072/50%25", "DOI", "https://doi.org/10.5072/50%2525", "10.5072/50%25"),
        ("10.5072/..", "DOI", "https://doi.org/10.5072%2F..", "10.5072/.."),
        ("https://dx.doi.org/10.5072/a%23b", "DOI", "https://doi.org/10.5072/a%23b", "10.5072/a#b"),
        ("20.500.99999/Ab", "Handle", "https://hdl.handle.net/20.500.99999/Ab", "20.500.99999/Ab"),
        ("RADAR/323", "RADAR", "urn:radar:323", "RADAR/323"),
        ("RADAR/323", "Handle", "urn:radar:323", "RADAR/323"),
    ],
)
def test_a_datasets_iri(text, kind, iri, name):
    assert dataset_iri(text, kind) == iri
    assert short_name(iri) == name


def test_a_record_with_no_identifier_is_named_by_its_content_not_its_bytes():
    iri = record(xml(identifier="")).iri
    respelled = xml(identifier="<language>ger</language>", language="").decode().encode("utf-16")
    assert iri.startswith("urn:uuid:")
    assert iri[len("urn:uuid:") + 14] == "5"
    assert record(respelled).iri == iri
    assert record(xml(identifier="", language="")).iri != iri


@pytest.mark.parametrize(
    ("iri", "scheme", "spellings"),
    [
        (
            f"https://orcid.org/{ORCID}",
            "ORCID",
            [ORCID, ORCID.replace("-", ""), f"http://www.orcid.org/{ORCID}/", f"orcid.org/{ORCID}"],
        ),
        ("https://orcid.org/0000-0000-0010-023X", "orcid", ["0000-0000-0010-023x"]),
        (f"https://ror.org/{ROR}", "ROR", [ROR, ROR.upper(), f"ror.org/{ROR}"]),
        ("https://ror.org/04t3en479", "Other", ["https://ror.org/04t3en479"]),
        (
            "https://isni.org/isni/0000000000100117",
            "ISNI",
            ["0000 0000 0010 0117", "http://isni.org/0000000000100117"],
        ),
        (
            "https://d-nb.info/gnd/1098579690",
            "GND",
            ["1098579690", "(DE-588)1098579690", "http://d-nb.info/gnd/1098579690"],
        ),
        (
            "https://doi.org/10.13039/501100001659",
            "CrossRefFunder",
            ["501100001659", "10.13039/501100001659", "http://dx.doi.org/10.13039/501100001659"],
        ),
    ],
)
def test_an_agents_identifier_has_one_iri(iri, scheme, spellings):
    assert {agent_id(text, scheme).iri for text in [*spellings, iri]} == {iri}


@pytest.mark.parametrize(
    ("text", "scheme"),
    [
        (ORCID[:-1] + "8", "ORCID"),
        ("2220-0021-5000-0004", "ORCID"),
        (ORCID, "Other"),
        (ROR[:-1] + "4", "ROR"),
        ("033000012150090X", "ISNI"),
        ("DFG", "CrossRefFunder"),
    ],
)
def test_an_invalid_or_unnamed_identifier_has_none(text, scheme):
    assert agent_id(text, scheme) is None


@pytest.mark.parametrize(
    ("text", "kind", "iri"),
    [
        ("doi:10.5072/X", "DOI", "https://doi.org/10.5072/x"),
        ("http://dx.doi.org/10.5072/X", "URL", "https://doi.org/10.5072/x"),
        ("21.T99999/a", "ePIC", "https://hdl.handle.net/21.T99999/a"),
        ("arXiv:2101.00001v2", "arXiv", "https://arxiv.org/abs/2101.00001v2"),
        ("978-0-00-000000-2", "ISBN", "urn:isbn:9780000000002"),
        ("see the paper", "DOI", None),
        ("www.example.org", "URL", None),
    ],
)
def test_a_related_works_iri(text, kind, iri):
    assert work_iri(text, kind) == iri


@pytest.mark.parametrize(
    "text",
    [
        "javascript://x/%0aalert(1)",
        "https://example.org/a b",
        "https://",
        "dct:title",
        'https://example.org/">',
    ],
)
def test_what_is_no_safe_address(text):
    assert not is_address(text)


@pytest.mark.parametrize(
    "text",
    [
        "\ufeff10.5072/mill\u00ad-race\u200f ",
        "10.5072/mill\u2013race",
        "DOI\u00a010.5072/mill-race",
        "doi : doi:10.5072/mill-race",
        "DOI: https://doi.org/https://dx.doi.org/10.5072/mill-race",
        "<https://www.doi.org/10.5072%2Fmill-race%E2%80%8B/?via=feed#top>",
        "https://doi.org/10.5072%252Fmill-race",
        "https://hdl.handle.net/10.5072/mill-race",
        "10.5072%2Fmill-race",
        "10.5072/mill-race?utm_medium=feed",
        "info:doi/10.5072/Mill-Race",
    ],
)
def test_a_doi_has_one_iri_however_it_was_pasted(text):
    iri = "https://doi.org/10.5072/mill-race"
    assert bare_doi(text) == "10.5072/mill-race"
    assert {dataset_iri(text), work_iri(text, "DOI"), work_iri(text, "URL")} == {iri}
    assert iri in possible_iris(text)


@pytest.mark.parametrize(
    "text", ["HDL 20.500.1/Race", "hdl:hdl.handle.net/20.500.1/Race/", "20.500.1/Race?noredirect"]
)
def test_a_handle_has_one_iri_however_it_was_pasted(text):
    assert {dataset_iri(text), work_iri(text, "Handle")} == {"https://hdl.handle.net/20.500.1/Race"}


def test_a_doi_keeps_a_closing_hash_that_is_its_check_character():
    assert bare_doi("https://doi.org/10.5072/3.0.CO;2-#") == "10.5072/3.0.co;2-#"


@pytest.mark.parametrize(
    ("name", "stored", "meant"),
    [
        ("10.5072/a\u00adb", "10.5072/a%C2%ADb", "10.5072/ab"),
        ("doi:10.5072/a\u2013b", "10.5072/a%E2%80%93b", "10.5072/a-b"),
        ("www.doi.org/10.5072/a%C2%ADb", "10.5072/a%C2%ADb", "10.5072/ab"),
        ("doi 10.5072/a", "doi%2010.5072/a", "10.5072/a"),
    ],
)
def test_a_name_as_it_stands_comes_before_the_one_that_was_meant(name, stored, meant):
    iris = possible_iris(name)
    assert iris.index(f"https://doi.org/{stored}") < iris.index(f"https://doi.org/{meant}")


@pytest.mark.parametrize(
    "form",
    ["{bare}/", "\u2066{bare}\u2069", "{bare}.", "{label}: {label} {bare}", "{label} iD: {iri}",
     "{base}{iri}", "<{iri}/?lang=en>", "{iri}%E2%80%8B", "{dashed}"],
)  # fmt: skip
@pytest.mark.parametrize(
    ("scheme", "label", "base", "bare"),
    [
        ("ORCID", "ORCID", "https://orcid.org/", ORCID),
        ("ROR", "ROR", "https://ror.org/", ROR),
        ("ISNI", "ISNI", "https://isni.org/isni/", "0000000000100117"),
        ("GND", "GND", "https://d-nb.info/gnd/", "9999992-4"),
        ("CrossRefFunder", "DOI", "https://doi.org/", "10.13039/999999999901"),
    ],
)
def test_an_agent_has_one_iri_however_it_was_pasted(form, scheme, label, base, bare):
    dashed = bare.replace("-", "\u2014")
    text = form.format(bare=bare, label=label, base=base, iri=base + bare, dashed=dashed)
    assert agent_id(text, scheme) == (scheme, base + bare)
