"""A seeded corpus of fictional records that vary as a repository's do."""

import random
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from stdnum.iso7064 import mod_11_2

from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.fields import DatasetRecord

SEED = 2026
FAULTY_SHARE = 0.1
CROWDED_SHARE = 0.01
"""Of records with hundreds of creators."""

_SYLLABLES = ("ba", "ko", "mü", "ler", "an", "ti", "so", "ren", "vé", "dal", "ni", "gor", "ph", "ux")  # fmt: skip
_FAULTS = (
    ('resourceType="', 'resourceType="x'),
    ("<publicationYear>20", "<publicationYear>"),
    ("<controlledRights>", "<controlledRights>no "),
    ("creatorName>", "creatorNmae>"),
    ("</title>", "</title><title>Again</title>"),
)


def _tag(name: str, content: str, **attributes: str) -> str:
    spelled = "".join(f" {key}={quoteattr(value)}" for key, value in attributes.items())
    return f"<{name}{spelled}>{content}</{name}>\n"


def _group(name: str, members: list[str]) -> str:
    return _tag(name, "\n" + "".join(members)) if members else ""


def doi(number: int) -> str:
    return f"10.5072/bench-{number}"


class Corpus:
    """The record with a given number is the same in a corpus of any size."""

    kind: type[DatasetRecord | DataCiteRecord] = DatasetRecord
    faults: tuple[tuple[str, str], ...] = _FAULTS

    def __init__(self) -> None:
        self._random = random.Random(SEED)  # noqa: S311
        self.words = [self._coin() for _ in range(5000)]
        self._zipf = [1 / rank for rank in range(1, len(self.words) + 1)]
        self._institutions = [f"{self._coin().title()} Institute" for _ in range(60)]
        self._people = [(self._coin().title(), self._coin().title(), n) for n in range(20_000)]
        for index in range(1, len(self._zipf)):
            self._zipf[index] += self._zipf[index - 1]

    def write(self, folder: Path, size: int, *, faulty: bool = True) -> Path:
        folder.mkdir(parents=True)
        for number in range(size):
            (folder / f"{number:06}.xml").write_bytes(self.record(number, faulty=faulty))
        return folder

    def record(self, number: int, *, faulty: bool = False) -> bytes:
        self._random.seed(f"{SEED}/{number}")
        name, namespaces = self.kind.element_name, self.kind.namespaces
        text = (
            f'<r:{name} xmlns:r="{namespaces.root}" xmlns="{namespaces.elements}">\n'
            f"{''.join(self._fields(number))}</r:{name}>\n"
        )
        if faulty and self._chance(FAULTY_SHARE):
            text = text.replace(*self._random.choice(self.faults))
        return text.encode()

    def _fields(self, number: int) -> list[str]:
        pick = self._random.randint
        crowd = pick(100, 500) if self._chance(CROWDED_SHARE) else pick(1, 7)
        year = pick(2016, 2026)
        return [
            _tag("identifier", doi(number), identifierType="DOI"),
            _group("relatedIdentifiers", [self._related(number) for _ in self._some(0.5, 3)]),
            _group("creators", [self._person("creator") for _ in range(crowd)]),
            _group("contributors", [self._person("contributor", contributorType=self._listed("contributorType")) for _ in self._some(0.3, 3)]),
            _tag("title", self._text(4, 14)),
            _group("descriptions", [_tag("description", self._text(20, 200), descriptionType="Abstract") for _ in self._some(0.7, 1)]),
            _group("keywords", [_tag("keyword", self._text(1, 2)) for _ in self._some(0.6, 6)]),
            _group("publishers", [_tag("publisher", self._random.choice(self._institutions))]),
            _tag("productionYear", f"{year - 3}-{year}" if self._chance(0.3) else str(year)),
            _tag("publicationYear", str(year)),
            *(_tag("language", self._random.choice(["eng", "deu"])) for _ in self._some(0.7, 1)),
            _group("subjectAreas", [_tag("subjectArea", _tag("controlledSubjectAreaName", self._listed("subjectArea"))) for _ in self._some(1, 2)]),
            _tag("resource", self._text(1, 3), resourceType="Dataset" if self._chance(0.7) else self._listed("resourceType")),
            _group("geoLocations", [self._place() for _ in self._some(0.25, 2)]),
            _group("software", [_tag("softwareType", _tag("softwareName", self._random.choice(self.words[:40]), softwareVersion="1.0"), type=self._listed("softwareType")) for _ in self._some(0.3, 2)]),
            _tag("rights", _tag("controlledRights", "CC BY 4.0 Attribution" if self._chance(0.6) else self._listed("rights"))),
            _group("rightsHolders", [_tag("rightsHolder", self._random.choice(self._institutions))]),
            _group("fundingReferences", [self._funding() for _ in self._some(0.4, 2)]),
        ]  # fmt: skip

    def _person(self, role: str, **attributes: str) -> str:
        given, family, number = self._random.choice(self._people)
        digits = f"{number:015}"
        digits += mod_11_2.calc_check_digit(digits)
        orcid = "-".join(digits[start : start + 4] for start in range(0, 16, 4))
        has_orcid = number % 3 == 0
        children = [
            _tag(f"{role}Name", f"{family}, {given}"),
            _tag("givenName", given),
            _tag("familyName", family),
            _tag("nameIdentifier", orcid, nameIdentifierScheme="ORCID") * has_orcid,
            _tag(self._affiliation(role), self._institutions[number % 60]) * self._chance(0.7),
        ]
        return _tag(role, "".join(children), **attributes)

    def _affiliation(self, role: str) -> str:
        return f"{role}Affiliation"

    def _related(self, number: int) -> str:
        earlier = doi(self._random.randrange(number + 1))
        work = earlier if self._chance(0.3) else f"10.5072/article-{self._random.randrange(10**6)}"
        relation = self._random.choice(["IsSupplementTo", "IsNewVersionOf", "Cites", "IsPartOf"])
        return _tag("relatedIdentifier", work, relatedIdentifierType="DOI", relationType=relation)

    def _place(self) -> str:
        point = _tag("latitude", f"{self._random.uniform(-60, 70):.4f}") + _tag(
            "longitude", f"{self._random.uniform(-180, 180):.4f}"
        )
        country = _tag("geoLocationCountry", escape(self._listed("country")))
        return _tag("geoLocation", country + _tag("geoLocationPoint", point))

    def _funding(self) -> str:
        funder = self._random.randrange(12)
        return _tag(
            "fundingReference",
            _tag("funderName", f"{self.words[funder].title()} Foundation")
            + self._funder_id(f"10.13039/9999999999{funder:02}")
            + _tag("awardNumber", f"A-{self._random.randrange(10**5)}"),
        )

    def _funder_id(self, text: str) -> str:
        return _tag("funderIdentifier", text, type="CrossRefFunder")

    def _coin(self) -> str:
        return "".join(self._random.choices(_SYLLABLES, k=self._random.randint(2, 4)))

    def _text(self, fewest: int, most: int) -> str:
        length = self._random.randint(fewest, most)
        return " ".join(self._random.choices(self.words, cum_weights=self._zipf, k=length))

    def _listed(self, name: str) -> str:
        allowed = controlled_list(name).allowed_in("9.3")
        return self._random.choice([c.notation for c in allowed if c.notation != "Other"])

    def _chance(self, share: float) -> bool:
        return self._random.random() < share

    def _some(self, share: float, most: int) -> range:
        return range(self._random.randint(1, most) if self._chance(share) else 0)


class DataCiteCorpus(Corpus):
    """Records of the same kind and variety, as they are registered with DataCite."""

    kind = DataCiteRecord
    faults = (
        ('resourceTypeGeneral="', 'resourceTypeGeneral="x'),
        ("<publicationYear>20", "<publicationYear>"),
        ('rightsURI="', 'rightsURI="no '),
        ("creatorName>", "creatorNmae>"),
        ("</publisher>", "</publisher><publisher>Again</publisher>"),
    )

    def _fields(self, number: int) -> list[str]:
        pick, choose = self._random.randint, self._random.choice
        crowd = pick(100, 500) if self._chance(CROWDED_SHARE) else pick(1, 7)
        year, language = (
            pick(2016, 2026),
            {"xml:lang": choose(["en", "de"])} if self._chance(0.5) else {},
        )
        licence = (
            "https://creativecommons.org/licenses/by/4.0/legalcode"
            if self._chance(0.6)
            else "https://example.org/terms"
        )
        return [
            _tag("identifier", doi(number), identifierType="DOI"),
            _group("creators", [self._person("creator") for _ in range(crowd)]),
            _group("titles", [_tag("title", self._text(4, 14), **language)]),
            _tag("publisher", choose(self._institutions)),
            _tag("publicationYear", str(year)),
            _tag("resourceType", self._text(1, 3), resourceTypeGeneral="Dataset" if self._chance(0.7) else self._listed("datacite/resourceTypeGeneral")),
            _group("subjects", [_tag("subject", self._text(1, 2), **language) for _ in self._some(0.8, 6)]),
            _group("contributors", [self._person("contributor", contributorType=self._listed("datacite/contributorType")) for _ in self._some(0.3, 3)]),
            _group("dates", [_tag("date", f"{year}-{pick(1, 12):02}-{pick(1, 28):02}", dateType=self._listed("datacite/dateType")) for _ in self._some(0.9, 3)]),
            *(_tag("language", choose(["en", "de"])) for _ in self._some(0.7, 1)),
            _group("relatedIdentifiers", [self._related(number) for _ in self._some(0.5, 3)]),
            _group("sizes", [_tag("size", f"{pick(1, 999)} MB") for _ in self._some(0.3, 1)]),
            _group("formats", [_tag("format", "text/csv") for _ in self._some(0.3, 1)]),
            _group("rightsList", [_tag("rights", self._text(2, 5), rightsURI=licence)]),
            _group("descriptions", [_tag("description", self._text(20, 200), descriptionType="Abstract", **language) for _ in self._some(0.7, 1)]),
            _group("geoLocations", [self._place() for _ in self._some(0.25, 2)]),
            _group("fundingReferences", [self._funding() for _ in self._some(0.4, 2)]),
        ]  # fmt: skip

    def _affiliation(self, _role: str) -> str:
        return "affiliation"

    def _place(self) -> str:
        point = _tag("pointLongitude", f"{self._random.uniform(-180, 180):.4f}")
        point += _tag("pointLatitude", f"{self._random.uniform(-60, 70):.4f}")
        name = _tag("geoLocationPlace", self._text(1, 2))
        return _tag("geoLocation", name + _tag("geoLocationPoint", point))

    def _funder_id(self, text: str) -> str:
        return _tag("funderIdentifier", text, funderIdentifierType="Crossref Funder ID")
