"""German and English: how one is chosen, and that nothing is left untranslated."""

import ast
import re
from pathlib import Path

import pytest
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po
from jinja2 import Environment
from lxml import html

from radar_rdf.web import languages
from tests.samples import REPOSITORY

WEB = Path(languages.__file__).parent
TEMPLATES = sorted(WEB.glob("templates/*.html"))
CODE = sorted(WEB.glob("*.py"))
PAGE = "/datasets/10.5072/soil-moisture-2024"
NAMES = {
    "SPARQL",
    "DOI",
    "ORCID",
    "ROR",
    "RDF",
    "JSON",
    "LD",
    "XML",
    "CSV",
    "MD",
    "OAI",
    "PMH",
    "VoID",
}
"""Words that are the same in every language."""


def messages(path):
    method = "python" if path.suffix == ".py" else "jinja2.ext:babel_extract"
    found = extract_from_file(method, path, options={"trimmed": "true", "silent": "false"})
    return {(ids if isinstance(ids, str) else ids[0], context) for _, ids, _, context in found}


@pytest.mark.parametrize("path", [*TEMPLATES, *CODE], ids=lambda path: path.name)
def test_every_message_has_a_translation_with_the_same_placeholders(path):
    german = languages.catalog("de")
    for english, context in messages(path):
        message = german.get(english, context)
        assert message, english
        ids, strings = (
            (message.id, message.string) if message.pluralizable else ([english], [message.string])
        )
        for one, other in zip(ids, strings, strict=True):
            assert other, english
            assert set(re.findall(r"%\(\w+\)|<\w+", one)) == set(
                re.findall(r"%\(\w+\)|<\w+", other)
            )


def test_no_translation_is_unused_or_given_twice():
    used = {message for path in (*TEMPLATES, *CODE) for message in messages(path)}
    given = [
        (message.id[0] if message.pluralizable else message.id, message.context)
        for path in languages.TRANSLATIONS.rglob("*.po")
        for message in read_po(path.read_text("utf-8").splitlines())
        if message.id
    ]
    assert sorted(given, key=str) == sorted(used, key=str)


@pytest.mark.parametrize("path", TEMPLATES, ids=lambda path: path.name)
def test_a_template_has_no_words_outside_its_messages(path):
    source = re.sub(r"(?s){%-? trans\b.*?endtrans -?%}", "", path.read_text("utf-8"))
    markup = "".join(
        value if kind == "data" else "0" * kind.endswith("_end")
        for _, kind, value in Environment().lex(source)
    )
    markup = re.sub(r"(?s)<(code|pre|script|kbd)\b.*?</\1>|<!doctype html>|&\w+;", "", markup)
    said = re.findall(r'\b(?:aria-label|title|alt|placeholder)="([^"]*)"', markup)
    words = re.findall("[A-Za-z]{2,}", " ".join([re.sub(r"(?s)<[^>]*>", " ", markup), *said]))
    assert set(words) - NAMES == set()


@pytest.mark.parametrize("path", CODE, ids=lambda path: path.name)
def test_no_error_page_is_given_a_bare_text(path):
    calls = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call))
    given = [
        text for call in calls if getattr(call.func, "id", "") == "abort" for text in call.args[1:]
    ]
    assert [text.lineno for text in given if isinstance(text, ast.Constant | ast.JoinedStr)] == []


@pytest.mark.parametrize(
    ("query", "accepted", "language"),
    [
        ("", "", "en"),
        ("", "de-AT,de;q=0.9,en;q=0.8", "de"),
        ("", "fr, de;q=0.5, en;q=0.7", "en"),
        ("", "de;q=0, fr", "en"),
        ("?lang=de", "en", "de"),
        ("?lang=en", "de", "en"),
        ("?lang=%3Cx", "de", "de"),
    ],
)
def test_the_language_is_chosen_and_the_canonical_address_stays(client, query, accepted, language):
    reply = client.get(PAGE + query, headers={"Accept-Language": accepted})
    page = html.fromstring(reply.text)
    assert (page.get("lang"), reply.headers["Content-Language"]) == (language, language)
    assert ("Datensätze" in reply.text, "Accept-Language" in reply.vary) == (language == "de", True)
    assert page.xpath("//link[@rel='canonical']/@href") == [f"http://localhost{PAGE}"]
    alternates = {
        link.get("hreflang"): link.get("href") for link in page.xpath("//link[@hreflang]")
    }
    ends = {"en": "?lang=en", "de": "?lang=de", "x-default": ""}
    assert alternates == {code: f"http://localhost{PAGE}{end}" for code, end in ends.items()}


def test_links_and_forms_keep_a_language_that_was_switched_to(client):
    english = html.fromstring(client.get("/datasets?q=soil").text)
    [switch] = english.xpath("//a[@hreflang='de']/@href")
    assert (switch, english.xpath("//*[@name='lang']")) == ("?q=soil&lang=de", [])
    german = html.fromstring(client.get(f"/datasets{switch}").text)
    links = german.xpath("//a[not(@hreflang)]/@href[starts-with(., '/')]")
    assert f"{PAGE}?lang=de" in links
    assert all(link.count("lang=de") == 1 for link in links)
    assert german.xpath("//form//input[@name='lang']/@value") == ["de"]
    downloads = html.fromstring(client.get(f"{PAGE}?lang=de").text).xpath(
        "//a/@href[contains(., 'format=')]"
    )
    assert downloads
    assert not any("lang=" in link for link in downloads)


def test_the_registrys_words_for_no_system_are_translated(site_of):
    entry = REPOSITORY.read_text("utf-8").replace("<pidSystem>DOI<", "<pidSystem>none<")
    page = site_of(entry.encode()).get("/repositories/r3d999900001?lang=de").text
    [systems] = html.fromstring(page).xpath("//dt[.='Identifikatoren für Daten']/following::dd[1]")
    assert systems.text_content().startswith("keine")


def test_a_german_page_has_decimal_commas_and_no_scheme_called_other(client):
    page = html.fromstring(client.get("/datasets/10.5072/soil-moisture-2022?lang=de").text)
    assert "Von 48,69 / 9,03 (Südwesten)" in page.text_content()
    assert [small.text_content() for small in page.xpath("//li/small")] == ["EXSOIL_0000112"]
