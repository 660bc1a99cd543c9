"""Which language a page is in, its translations, and the links that keep or change the language."""

import io
import re
from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path
from urllib.parse import urlencode

from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.support import Translations
from flask import Flask, Response, request
from flask_babel import Babel, Domain
from markupsafe import Markup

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


_chosen: ContextVar[str] = ContextVar("language", default="")
"""For the length of a request. A page asks a hundred times, and Flask's `g` is slow to reach."""


def current() -> str:
    if not (language := _chosen.get()):
        asked = request.args.get(PARAMETER, "").lower().partition("-")[0]
        _chosen.set(language := asked if asked in NAMES else _accepted())
    return language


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
        return _translations(current())


def _in_template(message: str, /, **values: object) -> Markup:
    """What Jinja's own `_` gives, without its five calls on the way."""
    translated = _markup(current(), message, has_values=bool(values))
    return translated % values if values else translated


@lru_cache(maxsize=4096)
def _markup(language: str, message: str, *, has_values: bool) -> Markup:
    translated = _translations(language).gettext(message)
    return Markup(translated if has_values else translated % {})  # noqa: S704 - a template's own words


def install(app: Flask) -> None:
    Babel(app, locale_selector=current).domain_instance = _Domain()
    app.jinja_env.policies["ext.i18n.trimmed"] = True
    app.jinja_env.globals.update(
        _=_in_template, language=current, languages=NAMES, address_in=address_in
    )
    app.teardown_request(_forget_choice)


def _forget_choice(_error: BaseException | None) -> None:
    _chosen.set("")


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
