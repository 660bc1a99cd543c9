"""Which licence of RADAR's list, or which level of access, an address or a name stands for."""

import re
from functools import cache, lru_cache

from radar_rdf.model.entities import AccessRight
from radar_rdf.model.terms import RADAR
from radar_rdf.model.vocabulary import Concept, controlled_list

_START = re.compile(r"^(?:https?://)?(?:www\.)?")
_ENDING = re.compile(
    r"(?:/(?:legalcode|deed)(?:\.[\w.-]+)?|/(?:index|summary)(?:\.html)?"
    r"|(?:-standalone|\.en)?\.(?:html?|txt|php|json|md))$"
)
_BY_SPDX_ID = re.compile(
    r"(?:spdx\.org|opensource\.org|choosealicense\.com|api\.github\.com)/licenses?/(.+?)(?:-license)?"
)
_LATER_TOO = re.compile(r"or[ -](?:any )?later|[0-9]\+", re.IGNORECASE)
_CREATIVE_COMMONS = (
    (r"creative commons|\(cc[^()]*\)$|\[cc[^][]*\]$", "cc"),
    (r"attribution", "by"),
    (r"non[ -]?commercial", "nc"),
    (r"share[ -]?alike", "sa"),
    (r"no[ -]?deriv(?:ative)?s", "nd"),
    (r"zero v?", "0"),
    (r"international|universal|public licen[cs]e|licen[cs]e|:|(?<=.)\bcc$", ""),
)
_ANY_CREATIVE_COMMONS = re.compile(
    r"creativecommons\.org/licenses/(by(?:-(?:nc|nd|sa))*)/([1-4]\.[015])(?:/([a-z]{2}|igo))?"
)
_ACCESS = re.compile(
    r"(?:info:|purl\.org/)eu-repo/semantics/(\w+access)"
    r"|purl\.org/eprint/accessrights/(\w+)"
    r"|(?:purl\.org/coar/access_right|vocabularies\.coar-repositories\.org/access_rights)/(\w+)"
    r"|publications\.europa\.eu/resource/authority/access-right/(\w+)"
)
EMBARGOED = "Embargoed access"
# By OpenAIRE's name, COAR's code and the EU's.
_ACCESS_LEVELS = {
    name: level
    for names, level in (
        (("openaccess", "c_abf2", "public"), (AccessRight.PUBLIC, "Open access")),
        (("embargoedaccess", "c_f1cf"), (AccessRight.RESTRICTED, EMBARGOED)),
        (("restrictedaccess", "c_16ec", "restricted"), (AccessRight.RESTRICTED, "Restricted access")),
        (("closedaccess", "c_14cb", "non_public"), (AccessRight.NON_PUBLIC, "Closed access")),
    )
    for name in names
}  # fmt: skip


def access_at(address: str) -> tuple[AccessRight, str] | None:
    """The level, and its name."""
    found = _ACCESS.fullmatch(_bare(address))
    return _ACCESS_LEVELS.get(found[found.lastindex or 0]) if found else None


@lru_cache(maxsize=1024)
def listed_licence(address: str, identifier: str, name: str) -> Concept | None:
    """The address counts most, unless it `contradicts`. Another version or a national port is another licence."""
    bare = _bare(address)
    if by_id := _BY_SPDX_ID.fullmatch(bare):
        found = _named(by_id[1])
    elif bare.partition("/")[0] in _hosts():
        found = _by_address().get(_address_key(bare))
    elif identifier:
        found = _named(identifier)
    else:
        found = None if bare else _named(name)
    is_one_version = found and found.text(RADAR.spdxId).endswith("-only")
    return None if is_one_version and _LATER_TOO.search(f"{identifier} {name}") else found


def contradicts(address: str, identifier: str, name: str) -> bool:
    """Whether two of them name different licences of the list."""
    named = (listed_licence(address, "", ""), identifier and _named(identifier), _named(name))
    return len({known.term for known in named if known}) > 1


def creative_commons_at(address: str) -> tuple[str, str] | None:
    """The usual address and short name of any version or port, such as "CC BY 3.0 DE"."""
    found = _ANY_CREATIVE_COMMONS.fullmatch(_bare(address))
    if not found:
        return None
    return f"https://{found[0]}/", " ".join(filter(None, ["cc", *found.groups()])).upper()


@lru_cache(maxsize=1024)
def _bare(address: str) -> str:
    plain = _START.sub("", address.strip().lower()).partition("?")[0].partition("#")[0]
    return _ENDING.sub("", plain.rstrip("/. ")).rstrip("/")


def _address_key(bare: str) -> str:
    """The Open Data Commons have one version of each licence, and often leave it out."""
    if bare.startswith("opendatacommons.org/"):
        return re.sub(r"/1[.-]0$", "", bare)
    return bare


@cache
def _by_address() -> dict[str, Concept]:
    listed = controlled_list("rights").concepts.values()
    return {
        _address_key(_bare(address)): known
        for known in listed
        if (address := known.text(RADAR.licenseDocument))
    }


@cache
def _hosts() -> set[str]:
    return {address.partition("/")[0] for address in _by_address()}


@lru_cache(maxsize=1024)
def _named(name: str) -> Concept | None:
    short = " ".join(name.lower().split()).removesuffix(".")
    for words, letters in _CREATIVE_COMMONS:
        short = re.sub(words, letters, short)
    rights = controlled_list("rights")
    # SPDX once had "GPL-3.0" for what is now "GPL-3.0-only".
    spellings = (name, short, f"{name}-only", re.sub(r"-([0-9])-([0-9])$", r"-\1.\2", name))
    found = next(filter(None, map(rights.find, spellings)), None)
    return found if found and found.notation != "Other" else None
