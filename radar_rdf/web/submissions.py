"""The document and the options in a request to /validate.

Forms are read here as bytes. Werkzeug's own reading would replace what is not UTF-8 in a field, and
take a bare document for a form, since curl labels it as one.
"""

import base64
import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qsl

from flask import abort, request
from flask_babel import gettext as _
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.sansio import multipart

from radar_rdf.model.findings import printable
from radar_rdf.schemas.radar.schema import VERSIONS
from radar_rdf.settings import Settings
from radar_rdf.validation.uploads import UNNAMED, Upload

_EXAMPLE = Path(__file__).with_name("static") / "faulty-example.xml"
_MOST_FIELDS = 30
_LONGEST_NAME = 200
_ROOM_FOR_OTHER_FIELDS = 10_000
_MOST_BYTES_FOR_A_BYTE = len("%3C")
_FORM_START = re.compile(rb"[\w.-]{1,40}=[^\0]{0,200}+(?!\0)")
_DECLARED = re.compile(rb"""\s*<\?xml\s[^>]{0,200}?encoding\s*=\s*["']([\w.-]{1,40})["']""")
_YES = ("", "1", "true", "yes", "on")
_NO = ("0", "false", "no", "off")


class Submission(NamedTuple):
    upload: Upload
    typed: str
    """The field `text`, if that is the document."""
    download: str | None


class _Field(NamedTuple):
    data: bytes
    file_name: str | None = None


def largest_request(settings: Settings) -> int:
    return settings.max_upload_bytes * _MOST_BYTES_FOR_A_BYTE + _ROOM_FOR_OTHER_FIELDS


def packed(upload: Upload) -> str:
    """For the field `checked`, by which a page sends the same bytes again, whatever they are."""
    return base64.urlsafe_b64encode(upload.data).decode()


def read(settings: Settings) -> Submission:
    """Raises an HTTPException for a request that is too large, or has no document."""
    request.max_content_length = largest_request(settings)
    fields = _fields(request.get_data(cache=False))

    def option(name: str) -> str | None:
        given = fields.get(name)
        return given.data.decode(errors="replace") if given else request.args.get(name)

    schema, draft = option("schema") or None, option("draft")
    if schema not in (None, *VERSIONS):
        abort(400, _("schema must be one of %(values)s.", values=", ".join(VERSIONS)))
    if draft is not None and draft.lower() not in _YES + _NO:
        abort(400, _("draft must be true or false."))
    document, typed = _document(fields)
    if len(document.data) > settings.max_upload_bytes:
        raise RequestEntityTooLarge
    name = re.split(r"[/\\]", document.file_name or option("name") or "")[-1][-_LONGEST_NAME:]
    is_draft = draft is not None and draft.lower() in _YES
    upload = Upload(document.data, printable(name) or UNNAMED, schema, is_draft)
    return Submission(upload, typed, option("download"))


def _fields(body: bytes) -> dict[str, _Field]:
    try:
        if request.mimetype == "multipart/form-data":
            return _parts(body, request.mimetype_params.get("boundary", ""))
        if request.mimetype == "application/x-www-form-urlencoded" and _FORM_START.match(body):
            pairs = parse_qsl(
                body.decode("latin-1"),
                keep_blank_values=True,
                encoding="latin-1",
                max_num_fields=_MOST_FIELDS,
            )
            return {name: _Field(value.encode("latin-1")) for name, value in pairs}
    except ValueError:
        abort(400, _("The form is malformed or cut short."))
    return {"file": _Field(body)}


def _parts(body: bytes, boundary: str) -> dict[str, _Field]:
    decoder = multipart.MultipartDecoder(boundary.encode("ascii"))
    decoder.receive_data(body)
    decoder.receive_data(None)
    fields: dict[str, _Field] = {}
    name = ""
    while not isinstance(event := decoder.next_event(), multipart.Epilogue):
        if isinstance(event, multipart.Field | multipart.File):
            name = event.name
            if name in fields:
                abort(400, _("Send one document, and each field once."))
            if len(fields) == _MOST_FIELDS:
                raise ValueError
            fields[name] = _Field(b"", getattr(event, "filename", None))
        elif isinstance(event, multipart.Data):
            fields[name] = fields[name]._replace(data=fields[name].data + event.data)
    return fields


def _document(fields: dict[str, _Field]) -> tuple[_Field, str]:
    """A chosen file counts for more than the text, which is then still that of the last check."""
    if "example" in fields:
        return _Field(_EXAMPLE.read_bytes(), "example.xml"), ""
    for field in filter(None, map(fields.get, ("file", "text"))):
        if field.file_name or (field is fields.get("file") and field.data):
            return field, ""
    if (text := fields.get("text")) and text.data.strip():
        return _pasted(text.data)
    if "text" in fields and "file" in fields:  # as only our page sends them
        abort(400, _("There is nothing to check yet. Paste a record, or choose a file."))
    if "checked" not in fields:
        abort(400, _("There is no document. Send one as the body, or in the field file or text."))
    try:
        return _Field(base64.urlsafe_b64decode(fields["checked"].data)), ""
    except ValueError:
        abort(400, _("The form is malformed or cut short."))


def _pasted(data: bytes) -> tuple[_Field, str]:
    """A browser sends UTF-8 with CRLF, whatever the text had and declares. Neither is a fault of it."""
    try:
        text = data.decode().replace("\r\n", "\n")
    except UnicodeDecodeError:  # from a program, and for the reader to judge
        return _Field(data), ""
    declared = _DECLARED.match(data)
    try:
        encoded = text.encode(declared[1].decode() if declared else "utf-8", "xmlcharrefreplace")
    except (LookupError, ValueError):  # which the reader reports
        encoded = text.encode()
    return _Field(encoded), text
