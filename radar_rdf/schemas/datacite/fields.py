"""DataCite 4.7's fields: a table for each element and for the record, in the XSD's order."""

import re
from typing import Any, ClassVar

from radar_rdf.model import identifiers
from radar_rdf.model.fields import (
    XML_LANG,
    Field,
    One,
    Part,
    any_number,
    one_or_more,
    optional,
    own_text,
    required,
    text,
)
from radar_rdf.model.placeholders import meant
from radar_rdf.model.record import Namespaces, Record
from radar_rdf.model.terms import DCC, DCP, RADAR, Term
from radar_rdf.model.values import (
    AnyUri,
    DateOrRange,
    LanguageTag,
    Latitude,
    Listed,
    Longitude,
    Name,
    Text,
    TokenYear,
)

KERNEL = "http://datacite.org/schema/kernel-"
"""What the namespace of every version starts with."""


def _xml_lang() -> One[LanguageTag]:
    return optional(XML_LANG, LanguageTag, RADAR.xmlLang, rule="language-tag")


def _numbers(text: str, *rows: Field[Any]) -> dict[str, Any] | None:
    """A comma between digits may be a decimal one, unless there are points too."""
    numbers = re.split(r"[,;\s]+" if "." in text else r"[,;]?\s+", text.strip())
    names = [row.name for row in rows]
    return dict(zip(names, numbers, strict=True)) if len(numbers) == len(names) else None


# fmt: off

class Identifier(Part):
    classes = (DCC.Identifier,)

    content = own_text(Name)
    type    = required("@identifierType", Listed, DCP.identifierType, list_name="datacite/identifierType")


class NameIdentifier(Part):
    classes = (RADAR.NameIdentifier,)

    content    = own_text(Name)
    scheme     = required("@nameIdentifierScheme", Name,   DCP.nameIdentifierScheme)
    scheme_uri = optional("@schemeURI",            AnyUri, DCP.schemeURI)


class Affiliation(Part):
    classes = (RADAR.Affiliation,)

    content    = own_text(Text)
    identifier = optional("@affiliationIdentifier",       Name,   DCP.affiliationIdentifier)
    scheme     = optional("@affiliationIdentifierScheme", Name,   DCP.affiliationIdentifierScheme)
    scheme_uri = optional("@schemeURI",                   AnyUri, DCP.schemeURI)


class CreatorName(Part):
    content  = own_text(Name, DCP.creatorName)
    type     = optional("@nameType", Listed, DCP.nameType, list_name="datacite/nameType")
    language = _xml_lang()


class ContributorName(CreatorName):
    content = own_text(Name, DCP.contributorName)


class ItemCreator(Part):
    """That of a related item, which has no identifiers or affiliations."""

    classes: ClassVar[tuple[Term, ...]] = (DCC.Creator, RADAR.RelatedItemCreator)

    name        = required("creatorName", CreatorName, None)
    given_name  = optional("givenName",   Text,        DCP.givenName)
    family_name = optional("familyName",  Text,        DCP.familyName)

    @classmethod
    def spelled_out(cls, text: str) -> dict[str, Any]:
        return {cls.name.name: text}


class ItemContributor(ItemCreator):
    classes = (DCC.Contributor, RADAR.RelatedItemContributor)

    name = required("contributorName",  ContributorName, None)
    type = required("@contributorType", Listed,          DCP.contributorType, list_name="datacite/contributorType")


class Creator(ItemCreator):
    classes = (DCC.Creator,)

    identifiers  = any_number("nameIdentifier", NameIdentifier, DCP.nameIdentifier)
    affiliations = any_number("affiliation",    Affiliation,    DCP.affiliation)


class Contributor(Creator):
    classes = (DCC.Contributor,)

    name = required("contributorName",  ContributorName, None)
    type = required("@contributorType", Listed,          DCP.contributorType, list_name="datacite/contributorType")


class Title(Part):
    classes = (DCC.Title,)

    content  = own_text(Name)
    type     = optional("@titleType", Listed, DCP.titleType, list_name="datacite/titleType")
    language = _xml_lang()


class Publisher(Part):
    classes = (DCC.Publisher,)

    content    = own_text(Name)
    identifier = optional("@publisherIdentifier",       Name,   DCP.publisherIdentifier)
    scheme     = optional("@publisherIdentifierScheme", Name,   DCP.publisherIdentifierScheme)
    scheme_uri = optional("@schemeURI",                 AnyUri, DCP.schemeURI)
    language   = _xml_lang()


class ResourceType(Part):
    content = own_text(Text, DCP.resourceType)
    general = required("@resourceTypeGeneral", Listed, DCP.resourceTypeGeneral, list_name="datacite/resourceTypeGeneral",
                       hint='say what kind of thing this is, as in <resourceType resourceTypeGeneral="Dataset"/>')


class Subject(Part):
    classes = (DCC.Subject,)

    content    = own_text(Text)
    scheme     = optional("@subjectScheme",      Text,   DCP.subjectScheme)
    scheme_uri = optional("@schemeURI",          AnyUri, DCP.schemeURI)
    value_uri  = optional("@valueURI",           AnyUri, DCP.valueURI)
    code       = optional("@classificationCode", Text,   DCP.classificationCode)
    language   = _xml_lang()


class Date(Part):
    classes = (DCC.Date,)

    content     = own_text(DateOrRange)
    type        = required("@dateType",        Listed, DCP.dateType, list_name="datacite/dateType")
    information = optional("@dateInformation", Text,   DCP.dateInformation)

    def likely(self, _row: Field[Any]) -> str | None:
        years = re.fullmatch("([0-9]{4}) ?[-\N{EN DASH}] ?([0-9]{4})", self.text)
        return f"{years[1]}/{years[2]}" if years else None


class AlternateIdentifier(Part):
    classes = (DCC.AlternateIdentifier,)

    content = own_text(Text)
    type    = required("@alternateIdentifierType", Text, DCP.alternateIdentifierType)


class RelatedIdentifier(Part):
    classes = (DCC.RelatedIdentifier,)

    content              = own_text(Text)
    type                 = required("@relatedIdentifierType",   Listed, DCP.relatedIdentifierType, list_name="datacite/relatedIdentifierType")
    relation             = required("@relationType",            Listed, DCP.relationType,          list_name="datacite/relationType")
    relation_information = optional("@relationTypeInformation", Text,   DCP.relationTypeInformation)
    resource_type        = optional("@resourceTypeGeneral",     Listed, DCP.resourceTypeGeneral,   list_name="datacite/resourceTypeGeneral")
    metadata_scheme      = optional("@relatedMetadataScheme",   Text,   DCP.relatedMetadataScheme)
    scheme_uri           = optional("@schemeURI",               AnyUri, DCP.schemeURI)
    scheme_type          = optional("@schemeType",              Text,   DCP.schemeType)


class Size(Part):
    classes = (DCC.Size,)

    content = own_text(Text)


class Format(Part):
    classes = (DCC.Format,)

    content = own_text(Text)


class Rights(Part):
    classes = (DCC.Rights,)

    content    = own_text(Text)
    uri        = optional("@rightsURI",              AnyUri, DCP.rightsURI)
    identifier = optional("@rightsIdentifier",       Text,   DCP.rightsIdentifier)
    scheme     = optional("@rightsIdentifierScheme", Text,   DCP.rightsIdentifierScheme)
    scheme_uri = optional("@schemeURI",              AnyUri, DCP.schemeURI)
    language   = _xml_lang()


class Description(Part):
    classes = (DCC.Description,)

    content  = own_text(Text)
    type     = required("@descriptionType", Listed, DCP.descriptionType, list_name="datacite/descriptionType")
    language = _xml_lang()


class Point(Part):
    classes = (RADAR.Point,)
    ordered = False

    longitude = required("pointLongitude", Longitude, DCP.pointLongitude)
    latitude  = required("pointLatitude",  Latitude,  DCP.pointLatitude)

    @classmethod
    def spelled_out(cls, text: str) -> dict[str, Any] | None:
        """Kernel 3 writes "latitude longitude"."""
        return _numbers(text, cls.latitude, cls.longitude)


class Box(Part):
    classes = (RADAR.Box,)
    ordered = False

    west  = required("westBoundLongitude", Longitude, DCP.westBoundLongitude)
    east  = required("eastBoundLongitude", Longitude, DCP.eastBoundLongitude)
    south = required("southBoundLatitude", Latitude,  DCP.southBoundLatitude)
    north = required("northBoundLatitude", Latitude,  DCP.northBoundLatitude)

    @classmethod
    def spelled_out(cls, text: str) -> dict[str, Any] | None:
        """Kernel 3 writes two points, the south-west first."""
        return _numbers(text, cls.south, cls.west, cls.north, cls.east)


class Polygon(Part):
    classes = (RADAR.Polygon,)

    points = one_or_more("polygonPoint",   Point, DCP.polygonPoint)
    inside = optional(   "inPolygonPoint", Point, DCP.inPolygonPoint)


class GeoLocation(Part):
    """The XSD allows several of each, though the documentation does so only for polygons."""

    classes = (DCC.GeoLocation,)
    ordered = False

    places   = any_number("geoLocationPlace",   Text,    DCP.geoLocationPlace, ordered_by=RADAR.placeInOrder)
    points   = any_number("geoLocationPoint",   Point,   DCP.geoLocationPoint)
    boxes    = any_number("geoLocationBox",     Box,     DCP.geoLocationBox)
    polygons = any_number("geoLocationPolygon", Polygon, DCP.geoLocationPolygon)


class FunderIdentifier(Part):
    content    = own_text(Text, DCP.funderIdentifier)
    type       = required("@funderIdentifierType", Listed, DCP.funderIdentifierType, list_name="datacite/funderIdentifierType")
    scheme_uri = optional("@schemeURI",            AnyUri, DCP.schemeURI)


class AwardNumber(Part):
    content = own_text(Text, DCP.awardNumber)
    uri     = optional("@awardURI", AnyUri, DCP.awardURI)


class FundingReference(Part):
    classes = (DCC.FundingReference,)
    ordered = False

    funder_name       = required("funderName",       Name,             DCP.funderName)
    funder_identifier = optional("funderIdentifier", FunderIdentifier, None)
    award_number      = optional("awardNumber",      AwardNumber,      None)
    award_title       = optional("awardTitle",       Text,             DCP.awardTitle)


class RelatedItemIdentifier(Part):
    content         = own_text(Text, DCP.relatedItemIdentifier)
    type            = optional("@relatedItemIdentifierType", Listed, DCP.relatedItemIdentifierType, list_name="datacite/relatedIdentifierType")
    metadata_scheme = optional("@relatedMetadataScheme",     Text,   DCP.relatedMetadataScheme)
    scheme_uri      = optional("@schemeURI",                 AnyUri, DCP.schemeURI)
    scheme_type     = optional("@schemeType",                Text,   DCP.schemeType)


class Number(Part):
    content = own_text(Text, DCP.number)
    type    = optional("@numberType", Listed, DCP.numberType, list_name="datacite/numberType")


class RelatedItem(Part):
    classes = (DCC.RelatedItem,)

    type                 = required(  "@relatedItemType",         Listed,                DCP.relatedItemType, list_name="datacite/resourceTypeGeneral")
    relation             = required(  "@relationType",            Listed,                DCP.relationType,    list_name="datacite/relationType")
    relation_information = optional(  "@relationTypeInformation", Text,                  DCP.relationTypeInformation)
    identifier           = optional(  "relatedItemIdentifier",    RelatedItemIdentifier, None)
    creators             = any_number("creator",                  ItemCreator,           DCP.creator,         wrapper="creators", empty_wrapper=True)
    titles               = any_number("title",                    Title,                 DCP.title,           wrapper="titles",   empty_wrapper=True)
    publication_year     = optional(  "publicationYear",          TokenYear,             DCP.publicationYear)
    volume               = optional(  "volume",                   Text,                  DCP.volume)
    issue                = optional(  "issue",                    Text,                  DCP.issue)
    number               = optional(  "number",                   Number,                None)
    first_page           = optional(  "firstPage",                Text,                  DCP.firstPage)
    last_page            = optional(  "lastPage",                 Text,                  DCP.lastPage)
    publisher            = optional(  "publisher",                Text,                  DCP.publisher)
    edition              = optional(  "edition",                  Text,                  DCP.edition)
    contributors         = any_number("contributor",              ItemContributor,       DCP.contributor,     wrapper="contributors", empty_wrapper=True)


class DataCiteRecord(Record):
    """What is registered with a DOI: a dataset, or software, a text, an image or the like."""

    schema_name = "DataCite"
    schema_version = "4.7"
    element_name = "resource"
    namespaces = Namespaces(KERNEL + "4", KERNEL + "4", "datacite.org/schema/kernel")
    classes = (DCC.Resource, RADAR.DataCiteRecord)
    ordered = False

    identifier            = required(   "identifier",          Identifier,          DCP.identifier, hint="give its DOI")
    creators              = one_or_more("creator",             Creator,             DCP.creator,             wrapper="creators",
                                        hint="name at least one person or institution that made it")
    titles                = one_or_more("title",               Title,               DCP.title,               wrapper="titles",
                                        hint="give the name by which it is to be cited")
    publisher             = required(   "publisher",           Publisher,           DCP.publisher,
                                        hint="name the institution that publishes or holds it")
    publication_year      = required(   "publicationYear",     TokenYear,           DCP.publicationYear)
    resource_type         = required(   "resourceType",        ResourceType,        None)
    subjects              = any_number( "subject",             Subject,             DCP.subject,             wrapper="subjects",             empty_wrapper=True)
    contributors          = any_number( "contributor",         Contributor,         DCP.contributor,         wrapper="contributors",         empty_wrapper=True)
    dates                 = any_number( "date",                Date,                DCP.date,                wrapper="dates",                empty_wrapper=True)
    language              = optional(   "language",            LanguageTag,         DCP.language)
    alternate_identifiers = any_number( "alternateIdentifier", AlternateIdentifier, DCP.alternateIdentifier, wrapper="alternateIdentifiers", empty_wrapper=True)
    related_identifiers   = any_number( "relatedIdentifier",   RelatedIdentifier,   DCP.relatedIdentifier,   wrapper="relatedIdentifiers",   empty_wrapper=True)
    sizes                 = any_number( "size",                Size,                DCP.size,                wrapper="sizes",                empty_wrapper=True)
    formats               = any_number( "format",              Format,              DCP.format,              wrapper="formats",              empty_wrapper=True)
    version               = optional(   "version",             Text,                DCP.version)
    rights                = any_number( "rights",              Rights,              DCP.rights,              wrapper="rightsList",           empty_wrapper=True)
    descriptions          = any_number( "description",         Description,         DCP.description,         wrapper="descriptions",         empty_wrapper=True)
    geo_locations         = any_number( "geoLocation",         GeoLocation,         DCP.geoLocation,         wrapper="geoLocations",         empty_wrapper=True)
    funding_references    = any_number( "fundingReference",    FundingReference,    DCP.fundingReference,    wrapper="fundingReferences",    empty_wrapper=True)
    related_items         = any_number( "relatedItem",         RelatedItem,         DCP.relatedItem,         wrapper="relatedItems",         empty_wrapper=True)

    essential = (identifier, creators, titles, publisher, publication_year)
    plain_strings = frozenset({"givenName", "familyName", "affiliation", "size", "format", "version", "geoLocationPlace",
                               "awardTitle", "volume", "issue", "firstPage", "lastPage", "edition"})

    # fmt: on

    @property
    def title(self) -> Title | None:
        """The first that has no type, or else the first."""
        given = [title for title in self.titles if title.text]
        return next((title for title in given if not title.type), given[0] if given else None)

    @property
    def identifier_line(self) -> int:
        return (self.identifier or self).line

    def _identifier_iri(self) -> str | None:
        """What a repository serves before or without a DOI may have any kind of identifier."""
        if not self.identifier or not (given := text(meant(self.identifier.content))):
            return None
        kind = text(self.identifier.type)
        if known := identifiers.work_iri(given, kind):
            return known
        is_radars = kind == "RADAR" or given.upper().startswith("RADAR/")
        return identifiers.dataset_iri(given, kind) if is_radars else None
