"""Which language a page is in, its translations, and the links that keep or change the language."""

import io
import re
from functools import cache
from pathlib import Path
from urllib.parse import urlencode

from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.support import Translations
from flask import Flask, Response, request
from flask_babel import Babel, Domain

NAMES = {"en": "English", "de": "Deutsch"}
"""Each in itself. The first is that of the templates, and of a request that asks for none of them."""
TRANSLATIONS = Path(__file__).with_name("translations")
PARAMETER = "lang"

_DEFAULT = next(iter(NAMES))
# Whatever a depositor or a visitor wrote is escaped, so these match only a template's own tags.
_LINK = re.compile(
    rb'(<a\s(?![^>]*\b(?:hreflang|download)\b)[^>]*?\bhref="|<form\s(?=[^>]*"post")[^>]*?\baction=")([^"#]+)'
)
_FORM = re.compile(rb'<form\s(?![^>]*"post")[^>]*>')
_NO_PAGE = re.compile(rb"[?&;](?:format|verb|lang)=")


def current() -> str:
    asked = request.args.get(PARAMETER, "").lower().partition("-")[0]
    return asked if asked in NAMES else _accepted()


def _accepted() -> str:
    """By the primary tag, so that de-AT counts as German, and in the order of preference."""
    wanted = (tag.lower().replace("_", "-") for tag, weight in request.accept_languages if weight)
    return next((tag for full in wanted if (tag := full.partition("-")[0]) in NAMES), _DEFAULT)


def address_in(language: str | None) -> str:
    """The query string of this page in a language, or with None in that of whoever asks."""
    others = [pair for pair in request.args.items(multi=True) if pair[0] != PARAMETER]
    query = urlencode([*others, (PARAMETER, language)] if language else others)
    return query and f"?{query}"


def catalog(language: str) -> Catalog:
    if language == _DEFAULT:
        return Catalog(language)
    with (TRANSLATIONS / f"{language}.po").open("rb") as file:
        return read_po(file, language)


@cache
def _translations(language: str) -> Translations:
    """Compiled here and not when the package is built, so that every kind of install has them."""
    compiled = io.BytesIO()
    write_mo(compiled, catalog(language))
    return Translations(io.BytesIO(compiled.getvalue()))


class _Domain(Domain):  # type: ignore[misc]  # Flask-Babel has no types
    def get_translations(self) -> Translations:
        if (found := request.environ.get("radar_rdf.translations")) is None:
            found = request.environ["radar_rdf.translations"] = _translations(current())
        return found


def install(app: Flask) -> None:
    Babel(app, locale_selector=current).domain_instance = _Domain()
    app.jinja_env.policies["ext.i18n.trimmed"] = True
    app.jinja_env.globals.update(language=current, languages=NAMES, address_in=address_in)


def mark(page: Response, home: str) -> None:
    """Says what a page's language depends on. If that is `?lang=`, its links to pages keep it."""
    page.vary.add("Accept-Language")
    page.content_language = language = current()
    if language == _accepted():
        return
    pair = f"{PARAMETER}={language}".encode()
    ours = (b"?", f"{request.script_root}/".encode(), home.encode())

    def keeping(link: re.Match[bytes]) -> bytes:
        address = link[2]
        if not address.startswith(ours) or address.startswith(b"//") or _NO_PAGE.search(address):
            return link[0]
        return link[0] + (b"&amp;" if b"?" in address else b"?") + pair

    field = f'<input type="hidden" name="{PARAMETER}" value="{language}">'.encode()
    page.set_data(_FORM.sub(lambda form: form[0] + field, _LINK.sub(keeping, page.get_data())))
