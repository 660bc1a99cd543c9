"""A harvester's request, checked by the protocol's rules, and the resumption tokens that it may hold."""

import base64
import json
import re
import zlib
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple, Self

from radar_rdf.mappings.datacite import is_any_uri
from radar_rdf.model.findings import quoted
from radar_rdf.model.values import Uri

TOKEN = "resumptionToken"  # noqa: S105 - an argument's name

_OF_A_LIST = ("metadataPrefix",), ("from", "until", "set", TOKEN)
_ARGUMENTS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), (TOKEN,)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _OF_A_LIST,
    "ListRecords": _OF_A_LIST,
}
"""Those that each verb requires, and those that it allows."""

_NAME = r"[A-Za-z0-9\-_.!~*'()]+"
_TIME = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T([01][0-9]|2[0-3]):[0-9]{2}:[0-9]{2}Z)?"
_FORMS = {"metadataPrefix": _NAME, "set": f"{_NAME}(:{_NAME})*", "from": _TIME, "until": _TIME}
_XML_TEXT = "[^\x00-\x1f\ud800-\udfff\ufffe\uffff]+"
_LARGEST_NUMBER = 2**62


class ProtocolError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def checked(given: Iterable[tuple[str, str]]) -> dict[str, str]:
    """The arguments, which the reply can then repeat and stay valid."""
    pairs = list(given)
    verbs = [value for name, value in pairs if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _ARGUMENTS:
        raise ProtocolError("badVerb", f"give one verb of {', '.join(_ARGUMENTS)}")
    required, optional = _ARGUMENTS[verbs[0]]
    arguments: dict[str, str] = {}
    for name, value in pairs:
        if name not in ("verb", *required, *optional):
            raise _bad(f"{verbs[0]} takes no argument {quoted(ascii(name)[1:-1])}")
        if name in arguments:
            raise _bad(f"{name} is given twice")
        if not _is_well_formed(name, value):
            raise _bad(f"{name} can't be {quoted(ascii(value)[1:-1])}")
        arguments[name] = value
    if TOKEN in arguments:
        if arguments.keys() != {"verb", TOKEN}:
            raise _bad(f"{TOKEN} must stand alone beside the verb")
    elif missing := [name for name in required if name not in arguments]:
        raise _bad(f"{verbs[0]} needs {' and '.join(missing)}")
    _check_span(arguments.get("from"), arguments.get("until"))
    return arguments


def _is_well_formed(name: str, value: str) -> bool:
    if not re.fullmatch(_FORMS.get(name, _XML_TEXT), value):
        return False
    if name in ("from", "until"):
        try:
            datetime.fromisoformat(value)
        except ValueError:
            return False
    return name != "identifier" or is_any_uri(Uri(value, 0))


def _check_span(since: str | None, until: str | None) -> None:
    if since and until and len(since) != len(until):
        raise _bad("from and until must both be days, or both have a time")
    if since and until and since > until:
        raise _bad("from is later than until")


def _bad(message: str) -> ProtocolError:
    return ProtocolError("badArgument", message)


class Place(NamedTuple):
    """A list, and where it goes on. A token holds all of this, so the site remembers nothing."""

    verb: str
    prefix: str
    set: str
    since: str
    until: str
    after_turn: int = 0
    sent: int = 0
    total: int = 0

    @classmethod
    def of(cls, arguments: dict[str, str], store_id: str) -> Self:
        if TOKEN in arguments:
            return cls._from_token(arguments[TOKEN], arguments["verb"], store_id)
        until = arguments.get("until", "9999-12-31")
        return cls(
            arguments["verb"],
            arguments["metadataPrefix"],
            arguments.get("set", ""),
            arguments.get("from", ""),
            until if "T" in until else f"{until}T23:59:59Z",
        )

    def token(self, store_id: str) -> str:
        """Its checksum tells one that was cut short or is another store's. It is no secret."""
        text = json.dumps(self, separators=(",", ":")).encode()
        checksum = zlib.crc32(store_id.encode() + text).to_bytes(4)
        return base64.urlsafe_b64encode(checksum + text).decode().rstrip("=")

    @classmethod
    def _from_token(cls, token: str, verb: str, store_id: str) -> Self:
        try:
            place = cls(*json.loads(base64.urlsafe_b64decode(token + "==")[4:]))
        except (ValueError, TypeError, RecursionError):
            place = None
        if not (
            place and place.is_plain() and place.verb == verb and place.token(store_id) == token
        ):
            raise ProtocolError("badResumptionToken", f"this is no token of this site for {verb}")
        return place

    def is_plain(self) -> bool:
        """Whether SQLite can take each value."""
        texts = (self.prefix, self.set, self.since, self.until)
        numbers = (self.after_turn, self.sent, self.total)
        return all(type(text) is str and text.isascii() for text in texts) and all(
            type(number) is int and 0 <= number < _LARGEST_NUMBER for number in numbers
        )
