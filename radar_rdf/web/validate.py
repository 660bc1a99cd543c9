"""/validate: a page and an API that check a visitor's document, and keep nothing of it."""

import threading
import weakref
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NoReturn, TypeVar

from flask import Blueprint, Flask, Response, abort, current_app, g, render_template, request
from flask_babel import format_decimal
from flask_babel import gettext as _
from werkzeug.datastructures import MIMEAccept
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge, ServiceUnavailable

from radar_rdf.schemas.radar.schema import VERSIONS
from radar_rdf.settings import Settings
from radar_rdf.sparql.pool import Allowance, Cause, Processes, StoppedError
from radar_rdf.validation.advice import advice
from radar_rdf.validation.uploads import UNNAMED, UploadBatch
from radar_rdf.web import checks, disconnects, languages, preview, submissions
from radar_rdf.web.negotiation import accepted
from radar_rdf.web.rate_limit import RateLimit
from radar_rdf.web.site import site
from radar_rdf.writing.formats import RDF_FORMATS
from radar_rdf.writing.rdf import to_json

T = TypeVar("T")

PATH = "/validate"

_EXTENSION = "radar_rdf.validate"
_JSON = "application/json"
_SECONDS_BEFORE_A_RETRY = 1

blueprint = Blueprint("validate", __name__)


class _Validator:
    def __init__(self, settings: Settings) -> None:
        # Its processes start later, perhaps in another working folder.
        self.settings = replace(
            settings,
            store=settings.store.absolute(),
            templates=settings.templates and settings.templates.absolute(),
            repository=settings.repository and settings.repository.absolute(),
        )
        self.rate = RateLimit(settings.max_validations_per_minute)
        self.places = threading.BoundedSemaphore(settings.max_validations)
        self.processes = Processes()


def install(app: Flask, settings: Settings) -> None:
    app.jinja_env.globals["can_validate"] = settings.validate_page
    if settings.validate_page:
        validator = app.extensions[_EXTENSION] = _Validator(settings)
        weakref.finalize(app, validator.processes.close)
        app.register_blueprint(blueprint)


def close(app: Flask) -> None:
    if validator := app.extensions.get(_EXTENSION):
        validator.processes.close()


@blueprint.get(PATH)
def form() -> str:
    return _page()


@blueprint.post(PATH)
def check() -> Response:
    validator: _Validator = current_app.extensions[_EXTENSION]
    settings = validator.settings
    if not validator.rate.admits():
        message = _(
            "You have sent more than %(most)s documents in a minute (max_validations_per_minute). Send this one again shortly.",
            most=settings.max_validations_per_minute,
        )
        abort(429, message)
    # Before the body is read: on a server that does not buffer it, a slow one holds a thread.
    if not validator.places.acquire(blocking=False):
        message = _(
            "Other documents are being checked (max_validations). Send this one again shortly."
        )
        raise ServiceUnavailable(message, retry_after=_SECONDS_BEFORE_A_RETRY)
    try:
        g.submission = submissions.read(settings)
        return _answer(validator, g.submission)
    finally:
        validator.places.release()


def _answer(validator: _Validator, submission: submissions.Submission) -> Response:
    settings, wanted = validator.settings, submission.download
    batch = UploadBatch(submission.upload, settings.max_unpacked_bytes)
    if wanted is not None:
        if wanted not in (known := (checks.REPAIRED, *RDF_FORMATS)):
            abort(400, _("download must be one of %(values)s.", values=", ".join(known)))
        file = _run(validator, partial(checks.download, batch, wanted))
    elif _wants_json():
        file = _run(validator, partial(checks.json_report, batch))
    else:
        landing_page = partial(preview.page, settings, site().home, languages.current())
        result = _run(validator, partial(checks.result, batch, landing_page))
        if result.preview_trace:
            current_app.logger.error("a preview failed:\n%s", result.preview_trace)
        return Response(_page(result=result, checked=submissions.packed(submission.upload)))
    response = Response(file.body, mimetype=file.media_type)
    if file.name:
        response.headers.set("Content-Disposition", "attachment", filename=file.name)
    return response


def _run(validator: _Validator, task: Callable[[], T]) -> T:
    settings, has_left = validator.settings, disconnects.check_for(request.environ)
    allowance = Allowance(settings.validation_timeout, settings.max_validation_memory, has_left)
    try:
        outcome: T | checks.Failure = validator.processes.run(
            partial(checks.quietly, task), allowance
        )
    except StoppedError as stopped:
        _refuse(stopped.cause, settings)
    if isinstance(outcome, checks.Failure):
        if outcome.trace is None:
            abort(422, _("The document holds no record that this can be done with."))
        current_app.logger.error("a check failed:\n%s", outcome.trace)
        _refuse(Cause.CRASH, settings)
    return outcome


def _refuse(cause: Cause, settings: Settings) -> NoReturn:
    match cause:
        case Cause.TIME:
            message = _(
                "The check was stopped after %(seconds)s seconds (validation_timeout). Send fewer records at once.",
                seconds=format_decimal(settings.validation_timeout),
            )
            abort(504, message)
        case Cause.MEMORY:
            message = _(
                "The check needed too much memory (max_validation_memory). Send fewer records at once."
            )
            abort(422, message)
        case Cause.CLIENT_LEFT:
            abort(408)
        case Cause.CRASH:
            abort(422, _("The check broke off on this document."))
        case Cause.NO_START | Cause.NO_INTERPRETER:
            abort(500, _("The check could not be started. The site's log says why."))


@blueprint.errorhandler(HTTPException)
def _refusal(error: HTTPException) -> Response:
    message = error.description
    if isinstance(error, RequestEntityTooLarge):
        message = _(
            "The document is over %(most)s bytes (max_upload_bytes). Of a package, send only the descriptive metadata.",
            most=format_decimal(site().settings.max_upload_bytes),
        )
    if _wants_json():
        body, media_type = to_json({"error": message}), _JSON
    else:
        body, media_type = _page(refusal=message).encode(), "text/html"
    headers = [header for header in error.get_headers() if header[0] != "Content-Type"]
    return Response(body, error.code, headers, media_type)


@blueprint.after_request
def _keep_private(response: Response) -> Response:
    """A reply shows the document, and RADAR's JSON names its depositor."""
    if request.method == "POST":
        response.cache_control.no_store = True
        response.headers["X-Robots-Tag"] = "noindex"
    return response


def _wants_json() -> bool:
    best = MIMEAccept(accepted().items()).best_match(["text/html", _JSON])
    return best == _JSON or request.args.get("format") == "json"


def _page(**context: object) -> str:
    return render_template(
        "validate.html",
        submission=g.get("submission"),
        versions=VERSIONS,
        syntaxes=RDF_FORMATS.values(),
        unnamed=UNNAMED,
        advice=advice,
        megabytes=format_decimal(site().settings.max_upload_bytes / 1_000_000),
        address=site().home + PATH.lstrip("/"),
        **context,
    )
