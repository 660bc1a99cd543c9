"""How large input may be. A record with 10,000 creators is well within each."""

DOCUMENT_BYTES = 64 * 2**20
ELEMENTS = 1_000_000
ATTRIBUTES = 1_000_000
ATTRIBUTES_OF_AN_ELEMENT = 1000
DEPTH = 100
STATEMENTS = 500_000
STATEMENT_CHARACTERS = 128 * 2**20
JSON_VALUES = 1_000_000
PACKAGE_MEMBERS = 200_000
PACKAGE_METADATA_BYTES = 256 * 2**20
MEMBER_HEADER_BYTES = 2**20
LISTING_BYTES = 64 * 2**20
XZ_DICTIONARY_BYTES = 256 * 2**20

RULE = "too-large"


class LimitError(Exception):
    """From code that does not know the file's name. Its text is the finding's message."""


def too_many_bytes(what: str, limit: int) -> str:
    return f"{what} is over the limit of {limit // 2**20} MiB"


def too_many(whole: str, limit: int, parts: str) -> str:
    return f"{whole} has more than {limit:,} {parts}"
