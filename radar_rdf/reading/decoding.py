"""Bytes to text, whatever an editor did to the encoding and the declaration."""

import codecs
import re

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Reporter, quoted

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_SIGNATURES = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
    *(
        (start.encode(codec), codec)
        for codec in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
        for start in "{["
    ),
)
_MARKS = tuple(mark for mark, _ in _SIGNATURES)
_DECLARED = re.compile(r"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']""")
_NON_ASCII_WORD = re.compile(r"\w{0,30}[^\x00-\x7f]\w{0,30}")
_WESTERN = ("iso8859-1", "iso8859-15", "cp1252", "ascii")


def signature(data: bytes) -> str | None:
    """The encoding that the first bytes prove."""
    if not data.startswith(_MARKS):
        return None
    return next((codec for mark, codec in _SIGNATURES if data.startswith(mark)))


def decode(data: bytes, reporter: Reporter) -> str:
    """The text of a document, with its line ends as XML sees them."""
    proven = signature(data)
    text = _decode_signed(data, proven, reporter) if proven else _decode_unsigned(data, reporter)
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def decode_unquoted(data: bytes, reporter: Reporter, first_line: int) -> str:
    """For text that is partly private, so that no word of it may be shown."""
    own = Reporter(reporter.file)
    try:
        text = decode(data, own)
    except ReadError as error:
        line = (error.finding.line or 1) + first_line - 1
        raise reporter.refusal(error.finding.rule, line, error.finding.message) from None
    for finding in own.findings:
        message = "the file is not UTF-8 and was read as Windows-1252: check this line, and save the file as UTF-8"
        reporter.warning(finding.rule, (finding.line or 1) + first_line - 1, message)
    return text


def _decode_signed(data: bytes, codec: str, reporter: Reporter) -> str:
    text = _strictly(data, codec, reporter).lstrip("\ufeff")
    declared = _declared(text, reporter)
    if declared and not declared.startswith(codec[: len("utf-16")]):
        _misdeclared(declared, codec, reporter)
    return text


def _decode_unsigned(data: bytes, reporter: Reporter) -> str:
    declared = _declared(data[:1024].decode("latin-1"), reporter) or "utf-8"
    if not declared.startswith("utf-") and declared not in _WESTERN:
        return _strictly(data, declared, reporter)
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        return _decode_western(data, declared, reporter)
    # Accented letters in a Western code page are all but never valid UTF-8 by chance.
    if declared != "utf-8" and not (declared in _WESTERN and text.isascii()):
        _misdeclared(declared, "utf-8", reporter)
    return text


def _decode_western(data: bytes, declared: str, reporter: Reporter) -> str:
    has_windows_bytes = re.search(rb"[\x80-\x9f]", data)
    if declared in ("cp1252", "iso8859-15") or (declared == "iso8859-1" and not has_windows_bytes):
        return _strictly(data, declared, reporter)
    if declared.startswith("utf-") and not data.decode("utf-8", "ignore").isascii():
        return _strictly(data, "utf-8", reporter)  # partly UTF-8: no one reading is right
    text = _strictly(data, "cp1252", reporter)
    for word in _NON_ASCII_WORD.finditer(text):
        reporter.warning(
            "encoding",
            text.count("\n", 0, word.start()) + 1,
            f"the file is not {declared.upper()} and was read as Windows-1252:"
            f" check {quoted(word[0])}, and save the file as UTF-8",
        )
        break
    return text


def _declared(text: str, reporter: Reporter) -> str | None:
    match = _DECLARED.match(text)
    if not match:
        return None
    try:
        b"<".decode(match[1], "replace")  # refuses codecs that are not for text, such as "hex"
    except (LookupError, ValueError):
        message = f"the file declares the unknown encoding {quoted(match[1])}"
        raise reporter.refusal("encoding", 1, message) from None
    return codecs.lookup(match[1]).name


def _misdeclared(declared: str, actual: str, reporter: Reporter) -> None:
    message = f"the file declares {declared.upper()} but is {actual.upper()}, and was read so"
    reporter.warning("encoding", 1, message)


def _strictly(data: bytes, codec: str, reporter: Reporter) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(codec, "replace").count("\n") + 1
        message = f"byte 0x{data[error.start]:02X} is not {codec.upper()}: save the file as UTF-8"
        raise reporter.refusal("encoding", line, message) from None
