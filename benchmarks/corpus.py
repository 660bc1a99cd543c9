"""A seeded corpus of fictional records, in the shape of the reference folder's real ones.

How often a field occurs, how long its text is and how often it draws a finding follow those records.
"""

import random
from itertools import accumulate
from pathlib import Path
from textwrap import indent
from xml.sax.saxutils import escape, quoteattr

from stdnum.iso7064 import mod_11_2, mod_97_10

from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.fields import DatasetRecord

SEED = 2026
FAULTY_SHARE = 0.1
CROWDED_SHARE = 0.002
"""Of records with hundreds of creators."""

_SYLLABLES = ("ba", "ko", "mü", "ler", "an", "ti", "so", "ren", "vé", "dal", "ni", "gor", "ph", "ux")  # fmt: skip
_INSTITUTION_KINDS = ("Institute", "University", "Centre", "Laboratory")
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


def _group(name: str, members: list[str], **attributes: str) -> str:
    content = indent("".join(members), "    ")
    return _tag(name, f"\n{content}", **attributes) if content else ""


def doi(number: int) -> str:
    return f"10.5072/bench-{number}"


def orcid(number: int) -> str:
    digits = f"{number:015}"
    digits += mod_11_2.calc_check_digit(digits)
    return "-".join(digits[start : start + 4] for start in range(0, 16, 4))


def _ror(number: int) -> str:
    digits = f"{number:07}"
    return f"https://ror.org/{digits}{mod_97_10.calc_check_digits(str(int(digits, 32)))}"


class Corpus:
    """The record with a given number is the same in a corpus of any size."""

    kind: type[DatasetRecord | DataCiteRecord] = DatasetRecord
    faults: tuple[tuple[str, str], ...] = _FAULTS
    _method = "Method"
    _paragraphs = 3
    _not_doi_share = 0.5
    """Of related identifiers that are said to be DOIs."""
    _mistyped_share = 0.35
    """Of ORCID iDs, whose check digit is then wrong."""

    def __init__(self) -> None:
        self._random = random.Random(SEED)  # noqa: S311
        self.words = [self._coin() for _ in range(5000)]
        self._zipf = list(accumulate(1 / rank for rank in range(1, len(self.words) + 1)))
        self._institutions = [self._institution() for _ in range(60)]
        self._people = [(self._coin().title(), self._coin().title(), n) for n in range(20_000)]

    def write(self, folder: Path, size: int, *, faulty: bool = True) -> Path:
        folder.mkdir(parents=True)
        for number in range(size):
            (folder / f"{number:06}.xml").write_bytes(self.record(number, faulty=faulty))
        return folder

    def record(self, number: int, *, faulty: bool = False) -> bytes:
        """Without `faulty` it has no error, but most draw advice and many a warning."""
        self._random.seed(f"{SEED}/{number}")
        namespaces = {"xmlns:r": self.kind.namespaces.root, "xmlns": self.kind.namespaces.elements}
        text = _group(f"r:{self.kind.element_name}", self._fields(number), **namespaces)
        if faulty and self._chance(FAULTY_SHARE):
            text = text.replace(*self._random.choice(self.faults))
        return text.encode()

    def _fields(self, number: int) -> list[str]:
        """Two in five records are rich: they use most of the optional fields, and the rest few."""
        year = self._random.randint(2016, 2026)
        rich = self._chance(0.4)
        usual, rare = (0.95, 0.85) if rich else (0.3, 0.04)
        return [
            _tag("identifier", doi(number), identifierType="DOI"),
            _group("alternateIdentifiers", [_tag("alternateIdentifier", self._text(1, 12), alternateIdentifierType=self._text(1, 2)) for _ in self._some(rare, 4)]),
            _group("relatedIdentifiers", [self._related(number) for _ in self._some(rare, 3)]),
            _group("creators", [self._person("creator") for _ in self._creators(3)]),
            _group("contributors", [self._person("contributor", contributorType=self._listed("contributorType")) for _ in self._some(rare, 2)]),
            _tag("title", self._text(2, 9)),
            _group("additionalTitles", [_tag("additionalTitle", self._text(2, 6), additionalTitleType=self._listed("additionalTitleType")) for _ in self._some(rare, 2)]),
            _group("descriptions", [self._description(place) for place in self._some(usual, 2)]),
            _group("keywords", [self._keyword() for _ in self._some(usual, 4)]),
            _group("publishers", [self._body("publisher") for _ in self._some(1, 1 + rich)]),
            _tag("productionYear", f"{year - 3}-{year}" if self._chance(0.3) else str(year)),
            _tag("publicationYear", str(year)),
            *(_tag("language", self._random.choice(["eng", "deu"])) for _ in self._some(usual, 1)),
            _group("subjectAreas", [self._subject_area() for _ in self._some(1, 2)]),
            _tag("resource", self._text(1, 5) * self._chance(0.5), resourceType="Dataset" if self._chance(0.7) else self._listed("resourceType")),
            _group("geoLocations", [self._place() for _ in self._some(rare, 2)]),
            _group("dataSources", [_tag("dataSource", self._text(2, 7), dataSourceDetail=self._listed("dataSourceDetail")) for _ in self._some(rare, 2)]),
            _group("software", [self._software() for _ in self._some(rare, 2)]),
            _group("processing", [_tag("dataProcessing", self._text(2, 10)) for _ in self._some(rare, 2)]),
            _group("rights", [_tag("controlledRights", "CC BY 4.0 Attribution" if self._chance(0.6) else self._listed("rights"))]),
            _group("rightsHolders", [self._body("rightsHolder") for _ in self._some(1, 2)]),
            _group("relatedInformations", [_tag("relatedInformation", self._text(4, 20), relatedInformationType=self._text(1, 1)) for _ in self._some(rare, 1)]),
            _group("fundingReferences", [self._funding() for _ in self._some(rare, 3)]),
        ]  # fmt: skip

    def _creators(self, most: int) -> range:
        crowded = self._chance(CROWDED_SHARE)
        return range(self._random.randint(100, 500) if crowded else self._random.randint(1, most))

    def _person(self, role: str, **attributes: str) -> str:
        given, family, number = self._random.choice(self._people)
        identifier = orcid(number)
        if self._chance(self._mistyped_share):
            identifier = f"1{identifier[1:]}"
        children = [
            _tag(f"{role}Name", f"{family}, {given}"),
            _tag("givenName", given),
            _tag("familyName", family),
            _tag("nameIdentifier", identifier, schemeURI="http://orcid.org/", nameIdentifierScheme="ORCID") * (number % 5 > 1),
            self._affiliation(f"{role}Affiliation", number % 60) * self._chance(0.7),
        ]  # fmt: skip
        return _group(role, children, **attributes)

    def _affiliation(self, name: str, number: int) -> str:
        ror = {"schemeURI": "https://ror.org/", "affiliationIdentifierScheme": "ROR", "affiliationIdentifier": _ror(number)}  # fmt: skip
        return _tag(name, self._institutions[number], **(ror if number % 8 == 0 else {}))

    def _body(self, role: str) -> str:
        """A publisher or rights holder, which is often a name that shows no kind of agent."""
        if self._chance(0.25):
            given, family, _ = self._random.choice(self._people)
            return _tag(role, f"{family}, {given}")
        number = self._random.randrange(60)
        ror = {"nameIdentifierScheme": "ROR", "schemeURI": "https://ror.org/", "nameIdentifier": _ror(number)}  # fmt: skip
        return _tag(role, self._institutions[number], **(ror if number % 4 == 0 else {}))

    def _related(self, number: int) -> str:
        earlier = doi(self._random.randrange(number + 1))
        work = earlier if self._chance(0.3) else f"10.5072/article-{self._random.randrange(10**6)}"
        if self._chance(self._not_doi_share):
            work = self._text(2, 8)
        relation = self._random.choice(["IsSupplementTo", "IsNewVersionOf", "Cites", "IsPartOf"])
        return _tag("relatedIdentifier", work, relatedIdentifierType="DOI", relationType=relation)

    def _description(self, place: int, **attributes: str) -> str:
        kind = "Abstract" if place == 0 and self._chance(0.75) else self._method
        text = "&#xD;\n".join(f"{self._text(8, 45)}." for _ in self._some(1, self._paragraphs))
        return _tag("description", text, descriptionType=kind, **attributes)

    def _keyword(self) -> str:
        if self._chance(0.2):
            return _tag("keyword", ", ".join(self._text(1, 3) for _ in range(4)))
        scheme = {"keywordScheme": "Other"} if self._chance(0.25) else {}
        return _tag("keyword", self._text(1, 3), **scheme)

    def _subject_area(self) -> str:
        names = [
            _tag("controlledSubjectAreaName", self._listed("subjectArea")),
            _tag("additionalSubjectAreaName", self._text(1, 3)) * self._chance(0.3),
        ]
        return _group("subjectArea", names)

    def _place(self) -> str:
        south, west = self._random.uniform(-60, 60), self._random.uniform(-170, 160)

        def point(name: str, offset: float = 0) -> str:
            return _group(name, [_tag("latitude", f"{south + offset:.4f}"), _tag("longitude", f"{west + offset:.4f}")])  # fmt: skip

        box = _group("geoLocationBox", [point("southWestPoint"), point("northEastPoint", 5)])
        children = [
            _tag("geoLocationCountry", escape(self._listed("country"))) * self._chance(0.7),
            _tag("geoLocationRegion", self._text(2, 12)) * self._chance(0.8),
            box if self._chance(0.55) else point("geoLocationPoint"),
        ]
        return _group("geoLocation", children)

    def _software(self) -> str:
        def program(name: str, version: str) -> str:
            number = f"{self._random.randint(1, 9)}.{self._random.randrange(20)}"
            return _tag(name, self._random.choice(self.words[:40]), **{version: number})

        programs = [
            *(program("softwareName", "softwareVersion") for _ in self._some(1, 2)),
            *(program("alternativeSoftwareName", "alternativeSoftwareVersion") for _ in self._some(0.7, 2)),
        ]  # fmt: skip
        return _group("softwareType", programs, type=self._listed("softwareType"))

    def _funding(self) -> str:
        funder, award = self._random.randrange(12), self._random.randrange(10**5)
        children = [
            _tag("funderName", f"{self.words[funder].title()} Foundation"),
            self._funder_id(funder) * self._chance(0.85),
            self._award(f"A-{award}", f"https://example.org/awards/{award}"),
            _tag("awardTitle", self._text(2, 7)),
        ]
        return _group("fundingReference", children)

    def _funder_id(self, funder: int) -> str:
        if self._chance(0.3):  # an ISNI that is a digit short
            return _tag("funderIdentifier", f"{funder:015}", type="ISNI")
        address = f"https://doi.org/10.13039/9999999999{funder:02}"
        return _tag("funderIdentifier", address, type="CrossRefFunder")

    def _award(self, number: str, address: str) -> str:
        return _tag("awardNumber", number) + _tag("awardURI", address)

    def _institution(self) -> str:
        place, kind = self._coin().title(), self._random.choice(_INSTITUTION_KINDS)
        return f"{place} {kind} for {self._text(2, 5).title()}"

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
    _method = "Methods"
    _paragraphs = 4
    _not_doi_share = 0.0
    _mistyped_share = 0.03

    def _fields(self, number: int) -> list[str]:
        pick, choose = self._random.randint, self._random.choice
        year = pick(2016, 2026)
        language = {"xml:lang": choose(["en", "de"])} if self._chance(0.28) else {}
        licence = (
            "https://creativecommons.org/licenses/by/4.0/legalcode"
            if self._chance(0.6)
            else "https://example.org/terms"
        )
        return [
            _tag("identifier", doi(number), identifierType="DOI"),
            _group("creators", [self._person("creator") for _ in self._creators(9)]),
            _group("titles", [_tag("title", self._text(4, 18), **language)]),
            _tag("publisher", choose(self._institutions)),
            _tag("publicationYear", str(year)),
            _tag("resourceType", self._text(1, 2), resourceTypeGeneral="Dataset" if self._chance(0.7) else self._listed("datacite/resourceTypeGeneral")),
            _group("subjects", [self._subject(**language) for _ in self._some(0.67, 11)]),
            _group("contributors", [self._person("contributor", contributorType=self._listed("datacite/contributorType")) for _ in self._some(0.35, 6)]),
            _group("dates", [_tag("date", f"{year}-{pick(1, 12):02}-{pick(1, 28):02}", dateType=self._listed("datacite/dateType")) for _ in self._some(0.72, 2)]),
            *(_tag("language", choose(["en", "de"])) for _ in self._some(0.58, 1)),
            _group("alternateIdentifiers", [_tag("alternateIdentifier", f"https://example.org/items/{pick(1, 10**9)}", alternateIdentifierType="URL") for _ in self._some(0.37, 4)]),
            _group("relatedIdentifiers", [self._related(number) for _ in self._some(0.44, 12)]),
            _group("sizes", [_tag("size", f"{pick(1, 999)} MB") for _ in self._some(0.4, 2)]),
            _group("formats", [_tag("format", choose(["text/csv", "application/pdf"])) for _ in self._some(0.4, 2)]),
            *(_tag("version", f"{pick(1, 4)}.0") for _ in self._some(0.4, 1)),
            _group("rightsList", [_tag("rights", self._text(3, 10), rightsURI=licence) for _ in self._some(0.5, 2)]),
            _group("descriptions", [self._description(place, **language) for place in self._some(0.74, 2)]),
            _group("geoLocations", [self._place() for _ in self._some(0.14, 1)]),
            _group("fundingReferences", [self._funding() for _ in self._some(0.28, 4)]),
        ]  # fmt: skip

    def _person(self, role: str, **attributes: str) -> str:
        """Most have only a name, and a few a name that shows no kind of agent."""
        if self._chance(0.4):
            return super()._person(role, **attributes)
        given, family, _ = self._random.choice(self._people)
        name = f"{given} {family}" if self._chance(0.08) else f"{family}, {given}"
        return _group(role, [_tag(f"{role}Name", name)], **attributes)

    def _affiliation(self, _name: str, number: int) -> str:
        return super()._affiliation("affiliation", number)

    def _subject(self, **attributes: str) -> str:
        scheme = {"subjectScheme": self.words[0]} if self._chance(0.3) else {}
        return _tag("subject", self._text(1, 4), **scheme, **attributes)

    def _place(self) -> str:
        point = [
            _tag("pointLongitude", f"{self._random.uniform(-180, 180):.4f}"),
            _tag("pointLatitude", f"{self._random.uniform(-60, 70):.4f}"),
        ]
        name = _tag("geoLocationPlace", self._text(1, 6))
        return _group("geoLocation", [name, _group("geoLocationPoint", point)])

    def _funder_id(self, funder: int) -> str:
        address = f"https://doi.org/10.13039/9999999999{funder:02}"
        return _tag("funderIdentifier", address, funderIdentifierType="Crossref Funder ID")

    def _award(self, number: str, address: str) -> str:
        return _tag("awardNumber", number, awardURI=address)
