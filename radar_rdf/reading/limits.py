"""How large input may be. A record with 10,000 creators takes under a tenth of each."""

DOCUMENT_BYTES = 64 * 2**20
ELEMENTS = 1_000_000
DEPTH = 100
PACKAGE_MEMBERS = 200_000
PACKAGE_METADATA_BYTES = 256 * 2**20

RULE = "too-large"


def too_many_bytes(what: str, limit: int) -> str:
    return f"{what} is over the limit of {limit // 2**20} MiB"
