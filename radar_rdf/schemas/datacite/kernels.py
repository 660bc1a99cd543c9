"""What DataCite's older kernels allow, and their forms rewritten as those of kernel 4.

The XSD of a namespace is that of its last version, so 3 stands for 3.1 and 4 for 4.7.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from radar_rdf.model.fields import XML_LANG_KEY
from radar_rdf.model.findings import Reporter, quoted
from radar_rdf.model.identifiers import agent_id
from radar_rdf.model.schema import SCHEMA_LOCATIONS, Element
from radar_rdf.model.values import XML_SPACE
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.datacite.fields import Box, DataCiteRecord, Point

NEWEST = "4"
OLD_FORM = "old-form"
OTHER_KERNEL = "other-kernel"

_IN_NAMESPACE = re.compile(r"kernel-(2\.[012]|[34])")
_SPELLED_OUT = {"geoLocationPoint": Point, "geoLocationBox": Box}
_PERIOD = ("StartDate", "EndDate")
_GRANT = "info:eu-repo/grantAgreement/"
_FUNDER_TYPES = {"CrossRefFunder": "Crossref Funder ID", "ROR": "ROR", "ISNI": "ISNI"}

# fmt: off
# The children and attributes that each kernel lacks, by their element.
_NOT_IN_3 = {
    "resource":          "fundingReferences relatedItems rights lastMetadataUpdate metadataVersionNumber",
    "creator":           "givenName familyName",
    "contributor":       "givenName familyName",
    "creatorName":       f"nameType {XML_LANG_KEY}",
    "contributorName":   f"nameType {XML_LANG_KEY}",
    "publisher":         f"publisherIdentifier publisherIdentifierScheme schemeURI {XML_LANG_KEY}",
    "subject":           "valueURI classificationCode",
    "date":              "dateInformation",
    "relatedIdentifier": "resourceTypeGeneral relationTypeInformation",
    "rights":            f"rightsIdentifier rightsIdentifierScheme schemeURI {XML_LANG_KEY}",
    "geoLocation":       "geoLocationPolygon",
    "geoLocationPoint":  "pointLatitude",
    "geoLocationBox":    "southBoundLatitude",
}
_NEW_IN_3 = {
    "creator":           "affiliation",
    "contributor":       "affiliation",
    "nameIdentifier":    "schemeURI",
    "title":             XML_LANG_KEY,
    "subject":           f"schemeURI {XML_LANG_KEY}",
    "relatedIdentifier": "relatedMetadataScheme schemeURI schemeType",
    "rights":            "rightsURI",
    "description":       XML_LANG_KEY,
}
_LACKED = {
    "3": _NOT_IN_3,
    "2": {name: f"{_NOT_IN_3.get(name, '')} {_NEW_IN_3.get(name, '')}" for name in _NOT_IN_3 | _NEW_IN_3}
         | {"resource": "fundingReferences relatedItems rightsList geoLocations"},
}

# Each list: the values that both kernels have, those of 2.2 alone, and those of 3.1 alone.
_LISTS = {
    "titleType":             ("AlternativeTitle Subtitle TranslatedTitle", "", ""),
    "descriptionType":       ("Abstract SeriesInformation TableOfContents Other", "", "Methods"),
    "dateType":              ("Accepted Available Copyrighted Created Issued Submitted Updated Valid", "StartDate EndDate", "Collected"),
    "resourceTypeGeneral":   ("Collection Dataset Event Image InteractiveResource Model PhysicalObject Service Software Sound Text",
                              "Film", "Audiovisual Workflow Other"),
    "relatedIdentifierType": ("ARK DOI EAN13 EISSN Handle ISBN ISSN ISTC LISSN LSID PURL UPC URL URN", "", "arXiv bibcode PMID"),
    "contributorType":       ("ContactPerson DataCollector DataManager Distributor Editor Funder HostingInstitution Producer ProjectLeader "
                              "ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson Researcher RightsHolder Sponsor "
                              "Supervisor WorkPackageLeader", "", "DataCurator ProjectManager ResearchGroup Other"),
    "relationType":          ("IsCitedBy Cites IsSupplementTo IsSupplementedBy IsContinuedBy Continues IsNewVersionOf IsPreviousVersionOf "
                              "IsPartOf HasPart IsReferencedBy References IsDocumentedBy Documents IsCompiledBy Compiles IsVariantFormOf "
                              "IsOriginalFormOf", "", "IsIdenticalTo HasMetadata IsMetadataFor Reviews IsReviewedBy IsDerivedFrom IsSourceOf"),
}

# The children that may be given only once, and must come in this order.
_IN_BOTH = {"creator": "nameIdentifier", "contributor": "nameIdentifier"}
_SEQUENCES = {
    "3": _IN_BOTH | {"geoLocation": "geoLocationPoint geoLocationBox geoLocationPlace"},
    "2": _IN_BOTH | {"resource": "identifier creators titles publisher publicationYear subjects contributors dates language "
                                 "resourceType alternateIdentifiers relatedIdentifiers sizes formats version rights descriptions"},
}
_REPEATABLE_IN_4 = {"nameIdentifier", "geoLocationPoint", "geoLocationBox", "geoLocationPlace", "rights"}
# fmt: on

_OPTIONAL_WRAPPERS = {row.wrapper for row in DataCiteRecord.fields if row.empty_wrapper}


def kernel_of(root: Element) -> str:
    """Kernel 2.0 has no namespace, so only the address of its XSD tells."""
    locations = (root.attributes.get(name, "") for name in SCHEMA_LOCATIONS)
    named = _IN_NAMESPACE.search(" ".join([root.namespace, *locations]))
    return named[1] if named else NEWEST


def check(root: Element, kernel: str, reporter: Reporter) -> None:
    """Reports what an older kernel's XSD refuses, though that of kernel 4 would not."""
    for element in root.walk():
        for line, name, fault in _faults(element, kernel[0]):
            _report(reporter, line, name, fault, kernel)


def _report(reporter: Reporter, line: int, name: str, fault: str, kernel: str) -> None:
    message = f"{fault}, which DataCite's kernel {kernel} does not allow"
    reporter.warning(OTHER_KERNEL, line, message, field=name)


def _faults(element: Element, major: str) -> Iterator[tuple[int, str, str]]:
    lacked = _LACKED[major].get(element.name, "").split()
    for key, value in element.attributes.items():
        name = key.replace(XML_LANG_KEY, "xml:lang")
        if key in lacked:
            yield element.line_of(key), name, f"{element.name} has {name}"
        elif _is_of_another_kernel(key, value, major):
            yield element.line_of(key), name, f"{name} is {quoted(value)}"
    for child in element.children:
        if child.name in lacked:
            yield child.line, child.name, f"{element.name} has {child.name}"
    order = _SEQUENCES[major].get(element.name, "").split()
    for before, child in pairwise(c for c in element.children if c.name in order):
        if order.index(child.name) < order.index(before.name):
            yield child.line, child.name, f"{child.name} comes after {before.name}"
        elif child.name == before.name and child.name in _REPEATABLE_IN_4:
            yield child.line, child.name, f"{child.name} is repeated"
    if major == "2" and element.name in _OPTIONAL_WRAPPERS and not element.children:
        yield element.line, element.name, f"{element.name} is empty"


def _is_of_another_kernel(name: str, value: str, major: str) -> bool:
    """A value that no kernel has is for the shapes to report."""
    if name not in _LISTS:
        return False
    both, in_2, in_3 = (values.split() for values in _LISTS[name])
    is_known = value in in_2 or controlled_list(f"datacite/{name}").find(value) is not None
    return is_known and value not in both + (in_2 if major == "2" else in_3)


def modernise(root: Element, kernel: str, reporter: Reporter) -> None:
    """Rewrites each form that the field tables lack, whatever the kernel."""
    rewriter = _Rewriter(root, kernel, reporter)
    if kernel != NEWEST:
        rewriter.attributes_of_the_root()
    for child in list(root.children):
        if rewrite := _REWRITES.get(child.name):
            rewrite(rewriter, child)


def _made(place: Element, name: str, text: str = "", /, **attributes: str) -> Element:
    return Element(place.namespace, name, place.line, attributes, text, [])


class _Rewriter:
    def __init__(self, root: Element, kernel: str, reporter: Reporter) -> None:
        self._root = root
        self._kernel = kernel
        self._reporter = reporter

    def attributes_of_the_root(self) -> None:
        root = self._root
        if day := root.attributes.pop("lastMetadataUpdate", ""):
            date = _made(root, "date", day, dateType="Other", dateInformation="lastMetadataUpdate")
            self._wrapper("dates").children.append(date)
        if number := root.attributes.pop("metadataVersionNumber", ""):
            message = f"metadataVersionNumber {quoted(number)} has no place in DataCite 4, and is kept only in the source"
            self._reporter.info(OLD_FORM, root.line, message, field="metadataVersionNumber")

    def rights(self, rights: Element) -> None:
        if self._kernel != NEWEST:  # else the reader says that the wrapper is missing
            self._root.children = [child for child in self._root.children if child is not rights]
            self._wrapper("rightsList").children.append(rights)

    def resource_type(self, element: Element) -> None:
        if element.attributes.get("resourceTypeGeneral") == "Film":
            element.attributes["resourceTypeGeneral"] = "Audiovisual"
            element.text = element.text.strip() or "Film"
            self._note(element, "resourceTypeGeneral", "Film", '"Audiovisual"')

    def dates(self, wrapper: Element) -> None:
        """Kernel 2 does not say what its period is of. Nor does it pair off several."""
        ends = [date for date in wrapper.children if date.attributes.get("dateType") in _PERIOD]
        kinds = [date.attributes["dateType"] for date in ends]
        plain = list(filter(_is_one_date, ends))
        for date, kind in zip(ends, kinds, strict=True):
            self._note(date, "dateType", kind, '"Other"')
            date.attributes = {"dateInformation": kind, **date.attributes, "dateType": "Other"}
            date.attribute_lines = None
        if len(plain) == len(kinds) == len(set(kinds)) == len(_PERIOD):
            start, end = plain if kinds[0] == _PERIOD[0] else plain[::-1]
            start.text = f"{start.text.strip()}/{end.text.strip()}"
            start.attributes["dateInformation"] = "/".join(_PERIOD)
            wrapper.children = [date for date in wrapper.children if date is not end]

    def contributors(self, wrapper: Element) -> None:
        """A funder stays a contributor too if it has more than a fundingReference can hold."""
        kept, references = [], self._root.child("fundingReferences")
        stated = list(map(_texts, references.children)) if references else []
        for one in wrapper.children:
            if (one.name, one.attributes.get("contributorType")) != ("contributor", "Funder"):
                kept.append(one)
                continue
            self._note(one, "contributorType", "Funder", "a fundingReference")
            funding, is_whole = _as_funding(one)
            if funding and not any(_texts(funding) <= other for other in stated):
                self._wrapper("fundingReferences").children.append(funding)
            if not is_whole:
                one.attributes["contributorType"] = "Other"
                kept.append(one)
        wrapper.children = kept

    def places(self, wrapper: Element) -> None:
        for place in wrapper.children:
            place.children = [one for child in place.children for one in self._unwrapped(child)]
            if self._kernel != NEWEST:  # else the reader says that they must be elements
                for shape in place.children:
                    self._spell_out(shape)

    def _unwrapped(self, child: Element) -> list[Element]:
        """One of DataCite's own examples has a wrapper that no XSD has."""
        if child.name != "geoLocationPolygons" or child.text.strip():
            return [child]
        message = f"DataCite defines no element {child.name}, so its polygons were read without it"
        self._reporter.warning("wrapper", child.line, message, field=child.name)
        return child.children

    def _spell_out(self, shape: Element) -> None:
        kind = _SPELLED_OUT.get(shape.name)
        if kind and not shape.children and (numbers := kind.spelled_out(shape.text)):
            if re.split(f"[{XML_SPACE}]+", shape.text.strip(XML_SPACE)) != [*numbers.values()]:
                fault = f"{shape.name} has more than space between its numbers"
                _report(self._reporter, shape.line, shape.name, fault, self._kernel)
            shape.children = [_made(shape, *number) for number in numbers.items()]
            shape.text = ""

    def descriptions(self, wrapper: Element) -> None:
        """Each <br/> becomes a line break."""
        for one in wrapper.children:
            if one.node is None or not any(map(_is_break, one.children)):
                continue
            pieces = [one.node.text or ""]
            for child, node in zip(one.children, one.node, strict=True):
                pieces += ["\n" if _is_break(child) else child.all_text, node.tail or ""]
            one.text, one.node = "".join(pieces), None
            one.children = [child for child in one.children if not _is_break(child)]

    def _wrapper(self, name: str) -> Element:
        if (wrapper := self._root.child(name)) is None:
            self._root.children.append(wrapper := _made(self._root, name))
        return wrapper

    def _note(self, element: Element, name: str, value: str, read_as: str) -> None:
        """`check` has reported it if an older kernel lacks it."""
        message = (
            f"{name} {quoted(value)} is no longer in DataCite's list, and was read as {read_as}"
        )
        report = self._reporter.warning if self._kernel == NEWEST else self._reporter.info
        report(OLD_FORM, element.line, message, field=name, value=value)


_REWRITES = {
    "rights": _Rewriter.rights,
    "resourceType": _Rewriter.resource_type,
    "dates": _Rewriter.dates,
    "contributors": _Rewriter.contributors,
    "geoLocations": _Rewriter.places,
    "descriptions": _Rewriter.descriptions,
}


def _texts(element: Element) -> set[tuple[str, str]]:
    return {(child.name, child.text.strip()) for child in element.children}


def _is_one_date(date: Element) -> bool:
    is_bare = date.name == "date" and len(date.attributes) == 1 and not date.children
    return is_bare and len(date.text.split()) == 1 and "/" not in date.text


def _is_break(element: Element) -> bool:
    """One with anything in it is for the reader to report."""
    return element.name == "br" and not (element.text or element.children or element.attributes)


def _as_funding(funder: Element) -> tuple[Element | None, bool]:
    """A contributor as a fundingReference, and whether that says all that it did."""
    name = funder.child("contributorName")
    if name is None or not name.text.strip():
        return None, False
    funding = _made(funder, "fundingReference")
    funding.children = [replace(name, name="funderName", attributes={})]
    if (given := funder.child("nameIdentifier")) and (identifier := _as_identifier(given)):
        funding.children.append(identifier)
    is_whole = (
        len(funding.children) == len(funder.children)
        and funder.children[0] is name
        and len(funder.attributes) == 1
        and not funder.text.strip()
        and name.attributes in ({}, {"nameType": "Organizational"})
    )
    return funding, is_whole


def _as_identifier(given: Element) -> Element | None:
    """OpenAIRE had a funder's nameIdentifier hold that of the grant."""
    text, others = given.text.strip(), dict(given.attributes)
    scheme = others.pop("nameIdentifierScheme", "")
    if not scheme or given.children:
        return None
    if text.startswith(_GRANT) and not others:
        return _made(given, "awardNumber", text)
    known = agent_id(text, scheme)
    if known is None or known.scheme not in _FUNDER_TYPES:
        return None
    kind = _FUNDER_TYPES[known.scheme]
    return _made(given, "funderIdentifier", text, **others | {"funderIdentifierType": kind})
