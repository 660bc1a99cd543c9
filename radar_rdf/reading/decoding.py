"""Bytes to text, whatever an editor did to the encoding and the declaration."""

import codecs
import re

from radar_rdf.model.findings import quoted
from radar_rdf.reading.notes import Notes

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_SIGNATURES = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARED = re.compile(r"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']""")
_NON_ASCII_WORD = re.compile(r"\w{0,30}[^\x00-\x7f]\w{0,30}")
_WESTERN = ("iso8859-1", "iso8859-15", "cp1252", "ascii")


def signature(data: bytes) -> str | None:
    """The encoding that the first bytes prove."""
    return next((codec for mark, codec in _SIGNATURES if data.startswith(mark)), None)


def decode(data: bytes, notes: Notes) -> str:
    """The text of a document, with its line ends as XML sees them."""
    proven = signature(data)
    text = _decode_signed(data, proven, notes) if proven else _decode_unsigned(data, notes)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decode_signed(data: bytes, codec: str, notes: Notes) -> str:
    text = _strictly(data, codec, notes).lstrip("\ufeff")
    declared = _declared(text, notes)
    if declared and not declared.startswith(codec[: len("utf-16")]):
        _misdeclared(declared, codec, notes)
    return text


def _decode_unsigned(data: bytes, notes: Notes) -> str:
    declared = _declared(data[:1024].decode("latin-1"), notes) or "utf-8"
    if not declared.startswith("utf-") and declared not in _WESTERN:
        return _strictly(data, declared, notes)
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        return _decode_western(data, declared, notes)
    # Accented letters in a Western code page are all but never valid UTF-8 by chance.
    if declared != "utf-8" and not (declared in _WESTERN and text.isascii()):
        _misdeclared(declared, "utf-8", notes)
    return text


def _decode_western(data: bytes, declared: str, notes: Notes) -> str:
    has_windows_bytes = re.search(rb"[\x80-\x9f]", data)
    if declared in ("cp1252", "iso8859-15") or (declared == "iso8859-1" and not has_windows_bytes):
        return _strictly(data, declared, notes)
    if declared.startswith("utf-") and not data.decode("utf-8", "ignore").isascii():
        return _strictly(data, "utf-8", notes)  # partly UTF-8: no one reading is right
    text = _strictly(data, "cp1252", notes)
    for word in _NON_ASCII_WORD.finditer(text):
        notes.warning(
            "encoding",
            text.count("\n", 0, word.start()) + 1,
            f"the file is not {declared.upper()} and was read as Windows-1252:"
            f" check {quoted(word[0])}, and save the file as UTF-8",
        )
        break
    return text


def _declared(text: str, notes: Notes) -> str | None:
    match = _DECLARED.match(text)
    if not match:
        return None
    try:
        b"<".decode(match[1], "replace")  # refuses codecs that are not for text, such as "hex"
    except (LookupError, ValueError):
        message = f"the file declares the unknown encoding {quoted(match[1])}"
        raise notes.refusal("encoding", 1, message) from None
    return codecs.lookup(match[1]).name


def _misdeclared(declared: str, actual: str, notes: Notes) -> None:
    message = f"the file declares {declared.upper()} but is {actual.upper()}, and was read so"
    notes.warning("encoding", 1, message)


def _strictly(data: bytes, codec: str, notes: Notes) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(codec, "replace").count("\n") + 1
        message = f"byte 0x{data[error.start]:02X} is not {codec.upper()}: save the file as UTF-8"
        raise notes.refusal("encoding", line, message) from None
