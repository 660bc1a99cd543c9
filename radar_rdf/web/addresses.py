"""How addresses are made and matched."""

from collections.abc import Iterable
from urllib.parse import unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.routing import PathConverter
from werkzeug.urls import iri_to_uri

from radar_rdf.model.identifiers import encode_path, short_name
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.record import Record


def dataset_path(name: str) -> str:
    """Like the next two, below the site's home."""
    return f"datasets/{encode_path(name)}"


def repository_path(re3data_id: str) -> str:
    return f"repositories/{encode_path(re3data_id)}"


def page_path(record: Record) -> str:
    if isinstance(record, RepositoryRecord):
        return repository_path(record.re3data_id)
    return dataset_path(short_name(record.iri))


class IdentifierConverter(PathConverter):
    """An identifier in a path, whatever characters it holds."""

    regex = r"[^/][\s\S]*?"
    part_isolating = False

    def to_url(self, value: str) -> str:
        return encode_path(value)


def at_base_url(app: WSGIApplication, base_url: str) -> WSGIApplication:
    """Makes every request look as if it had come to the site's public address.

    A proxy may pass the path's prefix on or strip it.
    """
    base = urlsplit(iri_to_uri(base_url))
    prefix = unquote(base.path, encoding="latin-1")  # as WSGI spells paths

    def relocated(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("SCRIPT_NAME", "") + environ.get("PATH_INFO", "")
        if f"{path}/".startswith(f"{prefix}/"):
            path = path.removeprefix(prefix)
        environ.update(HTTP_HOST=base.netloc, SCRIPT_NAME=prefix, PATH_INFO=path)
        environ["wsgi.url_scheme"] = base.scheme
        return app(environ, start_response)

    return relocated
