"""RADAR's fields: a table for each element and for the record, in the XSD's order."""

import re
from typing import Any

from radar_rdf.model import identifiers
from radar_rdf.model.fields import (
    Field,
    Occurs,
    Part,
    any_number,
    one_or_more,
    optional,
    own_text,
    required,
    text,
)
from radar_rdf.model.record import Namespaces, Record
from radar_rdf.model.terms import DCC, DCP, RADAR
from radar_rdf.model.values import (
    Language,
    Latitude,
    Listed,
    Longitude,
    Name,
    Period,
    Text,
    Uri,
    Year,
    YearOrUnknown,
)
from radar_rdf.model.vocabulary import is_within

NAMESPACE = "http://radar-service.eu/schemas/descriptive/radar/v09/"
"""What those of every version from 09 on start with."""

_FAMILY = "/schemas/descriptive/radar/"
_MAY_BE_EMPTY_IN_09 = {"09": {"kind": Text, "occurs": Occurs.OPTIONAL}}

# fmt: off

class _Identifying(Part):
    """An element whose text is an identifier."""

    def likely(self, row: Field[Any]) -> str | None:
        bare = identifiers.bare_handle(self.text)
        shorter = identifiers.without_punctuation(bare)
        return shorter if row.is_own_text and shorter != bare else None


class Identifier(_Identifying):
    classes = (DCC.Identifier,)

    content = own_text(Name)
    type    = required("@identifierType", Listed, RADAR.identifierType, list_name="identifierType", datacite=DCP.identifierType)


class AlternateIdentifier(Part):
    classes = (DCC.AlternateIdentifier,)

    content = own_text(Text)
    type    = required("@alternateIdentifierType", Text, DCP.alternateIdentifierType)


class RelatedIdentifier(_Identifying):
    classes = (DCC.RelatedIdentifier,)

    content  = own_text(Text)
    type     = required("@relatedIdentifierType", Listed, RADAR.relatedIdentifierType, list_name="relatedIdentifierType", datacite=DCP.relatedIdentifierType)
    relation = required("@relationType",          Listed, RADAR.relationType,          list_name="relationType",          datacite=DCP.relationType)

    metadata_scheme = optional("@relatedMetadataScheme", Text, DCP.relatedMetadataScheme, last_version="0.2")
    scheme_uri      = optional("@schemeURI",             Uri,  DCP.schemeURI,             last_version="0.2")


class NameIdentifier(Part):
    classes = (RADAR.NameIdentifier,)

    content    = own_text(Name)
    scheme     = required("@nameIdentifierScheme", Listed, RADAR.nameIdentifierScheme, list_name="nameIdentifierScheme", datacite_text=DCP.nameIdentifierScheme,
                          up_to={"09": {"list_name": None}})
    scheme_uri = optional("@schemeURI",            Uri,    DCP.schemeURI)


class Affiliation(Part):
    classes = (RADAR.Affiliation,)

    content    = own_text(Name)
    identifier = optional("@affiliationIdentifier",       Name, DCP.affiliationIdentifier,       first_version="9.1")
    scheme     = optional("@affiliationIdentifierScheme", Name, DCP.affiliationIdentifierScheme, first_version="9.1")
    scheme_uri = optional("@schemeURI",                   Uri,  DCP.schemeURI,                   first_version="9.1")


class Creator(Part):
    classes = (DCC.Creator,)

    name        = required(  "creatorName",        Name,           DCP.creatorName)
    given_name  = optional(  "givenName",          Name,           DCP.givenName,      first_version="0.5")
    family_name = optional(  "familyName",         Name,           DCP.familyName,     first_version="0.5")
    identifiers = any_number("nameIdentifier",     NameIdentifier, DCP.nameIdentifier, first_version="0.5")
    affiliation = optional(  "creatorAffiliation", Affiliation,    DCP.affiliation,    up_to={"0.2": {"occurs": Occurs.ANY}})

    bare_text = "name"

    def likely(self, row: Field[Any]) -> str | None:
        parts = filter(None, [text(self.family_name), text(self.given_name)])
        return ", ".join(parts) if row.attribute == "name" and not text(self.name) else None


class Contributor(Creator):
    """A creator's rows, two of them under other names, and a role."""

    classes = (DCC.Contributor,)

    name        = required("contributorName",        Name,        DCP.contributorName)
    affiliation = optional("contributorAffiliation", Affiliation, DCP.affiliation,       first_version="0.5")
    type        = required("@contributorType",       Listed,      RADAR.contributorType, list_name="contributorType", datacite=DCP.contributorType)


class Title(Part):
    classes = (DCC.Title, RADAR.MainTitle)

    content = own_text(Name)


class AdditionalTitle(Part):
    classes = (DCC.Title, RADAR.AdditionalTitle)

    content = own_text(Text)
    type    = required("@additionalTitleType", Listed, RADAR.additionalTitleType, list_name="additionalTitleType", datacite=DCP.titleType)


class Description(Part):
    classes = (DCC.Description,)

    content = own_text(Text)
    type    = required("@descriptionType", Listed, RADAR.descriptionType, list_name="descriptionType", datacite=DCP.descriptionType)


class Keyword(Part):
    classes = (DCC.Subject, RADAR.Keyword)

    content      = own_text(Name, up_to=_MAY_BE_EMPTY_IN_09)
    scheme       = optional("@keywordScheme",      Listed, RADAR.keywordScheme,    first_version="9.1", list_name="keywordScheme", datacite_text=DCP.subjectScheme)
    scheme_uri   = optional("@schemeURI",          Uri,    DCP.schemeURI,          first_version="9.1")
    value_uri    = optional("@valueURI",           Uri,    DCP.valueURI,           first_version="9.1")
    code         = optional("@classificationCode", Name,   DCP.classificationCode, first_version="9.1")
    ontology_uri = optional("@ontologyURI",        Uri,    RADAR.ontologyURI,      first_version="9.2")
    ontology_id  = optional("@ontologyId",         Name,   RADAR.ontologyId,       first_version="9.2")


class Publisher(Part):
    classes = (DCC.Publisher,)

    content    = own_text(Name)
    identifier = optional("@nameIdentifier",       Name,   DCP.publisherIdentifier,    first_version="9.1")
    scheme     = optional("@nameIdentifierScheme", Listed, RADAR.nameIdentifierScheme, first_version="9.1", list_name="nameIdentifierScheme", datacite_text=DCP.publisherIdentifierScheme)
    scheme_uri = optional("@schemeURI",            Uri,    DCP.schemeURI,              first_version="9.1")


class SubjectArea(Part):
    classes = (DCC.Subject, RADAR.SubjectArea)

    controlled = required("controlledSubjectAreaName", Listed, RADAR.controlledSubjectArea, aliases=("controlledSubjectArea",), list_name="subjectArea")
    additional = optional("additionalSubjectAreaName", Text,   RADAR.additionalSubjectArea, aliases=("additionalSubjectArea",), up_to={"0.5": {"occurs": Occurs.ANY}})

    bare_text = "controlled"


class Resource(Part):
    content = own_text(Text, DCP.resourceType)
    type    = required("@resourceType", Listed, RADAR.resourceType, list_name="resourceType", datacite=DCP.resourceTypeGeneral,
                       hint='say what kind of data this is, as in <resource resourceType="Dataset">')


class Point(Part):
    classes = (RADAR.Point,)
    ordered = False

    latitude  = required("latitude",  Latitude,  DCP.pointLatitude)
    longitude = required("longitude", Longitude, DCP.pointLongitude)

    @classmethod
    def spelled_out(cls, text: str) -> dict[str, Any] | None:
        """RADAR 0.2 and 0.5 write "latitude longitude"."""
        match numbers_in(text):
            case [latitude, longitude]:
                return {"latitude": latitude, "longitude": longitude}
        return None


class SouthWest(Point):
    latitude  = required("latitude",  Latitude,  DCP.southBoundLatitude)
    longitude = required("longitude", Longitude, DCP.westBoundLongitude)


class NorthEast(Point):
    latitude  = required("latitude",  Latitude,  DCP.northBoundLatitude)
    longitude = required("longitude", Longitude, DCP.eastBoundLongitude)


class Box(Part):
    classes = (RADAR.Box,)
    ordered = False

    south_west = required("southWestPoint", SouthWest, None)
    north_east = required("northEastPoint", NorthEast, None)

    @classmethod
    def spelled_out(cls, text: str) -> dict[str, Any] | None:
        """RADAR 0.2 and 0.5 write two points, the south-west first."""
        match numbers_in(text):
            case [south, west, north, east]:
                return {
                    "southWestPoint": {"latitude": south, "longitude": west},
                    "northEastPoint": {"latitude": north, "longitude": east},
                }
        return None


def numbers_in(text: str) -> list[str]:
    return re.split(r"[,;]?\s+", text.strip())


class GeoLocation(Part):
    classes = (DCC.GeoLocation,)

    country = optional("geoLocationCountry", Listed, RADAR.geoLocationCountry, list_name="country")
    region  = optional("geoLocationRegion",  Text,   DCP.geoLocationPlace)
    point   = optional("geoLocationPoint",   Point,  DCP.geoLocationPoint)
    box     = optional("geoLocationBox",     Box,    DCP.geoLocationBox)


class DataSource(Part):
    classes = (RADAR.DataSource,)

    content = own_text(Text)
    detail  = required("@dataSourceDetail", Listed, RADAR.dataSourceDetail, list_name="dataSourceDetail")


class Software(Part):
    classes = (RADAR.Software,)

    content = own_text(Text)
    version = required("@softwareVersion", Text, RADAR.softwareVersion)


class AlternativeSoftware(Software):
    classes = (RADAR.AlternativeSoftware,)

    version = optional("@alternativeSoftwareVersion", Text, RADAR.softwareVersion, up_to={"0.5": {"occurs": Occurs.ONCE}})


class SoftwareUse(Part):
    classes = (RADAR.SoftwareUse,)

    software     = one_or_more("softwareName",            Software,            RADAR.software)
    alternatives = any_number( "alternativeSoftwareName", AlternativeSoftware, RADAR.alternativeSoftware, aliases=("alternativeSoftware",))
    type         = required(   "@type",                   Listed,              RADAR.softwareType,        list_name="softwareType", rule="software-type")


class DataProcessing(Part):
    classes = (RADAR.DataProcessing,)

    content = own_text(Text)


class Rights(Part):
    classes = (DCC.Rights,)

    controlled = required("controlledRights", Listed, RADAR.controlledRights, list_name="rights")
    additional = optional("additionalRights", Text,   RADAR.additionalRights, up_to={"0.2": {"occurs": Occurs.ANY}})

    bare_text = "controlled"


class RightsHolder(Part):
    classes = (RADAR.RightsHolder,)

    content    = own_text(Name, up_to=_MAY_BE_EMPTY_IN_09)
    identifier = optional("@nameIdentifier",       Name,   RADAR.rightsHolderIdentifier, first_version="9.1")
    scheme     = optional("@nameIdentifierScheme", Listed, RADAR.nameIdentifierScheme,   first_version="9.1", list_name="nameIdentifierScheme")
    scheme_uri = optional("@schemeURI",            Uri,    DCP.schemeURI,                first_version="9.1")


class RelatedInformation(Part):
    classes = (RADAR.RelatedInformation,)

    content = own_text(Text)
    type    = optional("@relatedInformationType", Text, RADAR.relatedInformationType, up_to={"0.2": {"occurs": Occurs.ANY}})


class FunderIdentifier(Part):
    content    = own_text(Name, DCP.funderIdentifier)
    type       = optional("@type",      Listed, RADAR.funderIdentifierType, list_name="funderIdentifierType", datacite=DCP.funderIdentifierType, rule="funder-identifier-type")
    scheme_uri = optional("@schemeURI", Uri,    DCP.schemeURI,              first_version="9.1")


class FundingReference(Part):
    classes = (DCC.FundingReference,)

    funder_name       = required("funderName",       Name,             DCP.funderName)
    funder_identifier = optional("funderIdentifier", FunderIdentifier, None)
    award_number      = optional("awardNumber",      Name,             DCP.awardNumber)
    award_uri         = optional("awardURI",         Uri,              DCP.awardURI)
    award_title       = optional("awardTitle",       Name,             DCP.awardTitle)


class RadarRecord(Record):
    """The fields of a dataset, which a file or folder has too, but for six."""

    schema_name = "RADAR"

    identifier            = required(   "identifier",          Identifier,          DCP.identifier,
                                        hint="RADAR assigns a DOI or a handle when the data is published or archived")
    alternate_identifiers = any_number( "alternateIdentifier", AlternateIdentifier, DCP.alternateIdentifier,  wrapper="alternateIdentifiers")
    related_identifiers   = any_number( "relatedIdentifier",   RelatedIdentifier,   DCP.relatedIdentifier,    wrapper="relatedIdentifiers")
    creators              = one_or_more("creator",             Creator,             DCP.creator,              wrapper="creators",
                                        hint="name at least one person or institution that made the data")
    contributors          = any_number( "contributor",         Contributor,         DCP.contributor,          wrapper="contributors")
    title                 = required(   "title",               Title,               DCP.title,
                                        hint="give the name by which the data is to be cited")
    additional_titles     = any_number( "additionalTitle",     AdditionalTitle,     DCP.title,                wrapper="additionalTitles")
    descriptions          = any_number( "description",         Description,         DCP.description,          wrapper="descriptions")
    keywords              = any_number( "keyword",             Keyword,             DCP.subject,              wrapper="keywords")
    publishers            = one_or_more("publisher",           Publisher,           DCP.publisher,            wrapper="publishers",
                                        hint="name the person or institution that has the data published or archived")
    production_year       = required(   "productionYear",      Period,              RADAR.productionYear,
                                        hint='give the year or years in which the data was made, or "unknown"', up_to={"0.2": {"kind": YearOrUnknown}})
    publication_year      = optional(   "publicationYear",     Year,                DCP.publicationYear,      first_version="0.5", up_to={"0.5": {"occurs": Occurs.ONCE}})
    language              = optional(   "language",            Language,            RADAR.language,           list_name="language", up_to={"0.2": {"open_list": True}})
    subject_areas         = one_or_more("subjectArea",         SubjectArea,         DCP.subject,              wrapper="subjectAreas",
                                        hint="choose at least one discipline from RADAR's list")
    resource              = required(   "resource",            Resource,            None)
    geo_locations         = any_number( "geoLocation",         GeoLocation,         DCP.geoLocation,          wrapper="geoLocations")
    data_sources          = any_number( "dataSource",          DataSource,          RADAR.dataSource,         wrapper="dataSources")
    software_uses         = any_number( "softwareType",        SoftwareUse,         RADAR.softwareUse,        wrapper="software")
    data_processing       = any_number( "dataProcessing",      DataProcessing,      RADAR.dataProcessing,     wrapper="processing")
    rights                = required(   "rights",              Rights,              DCP.rights,
                                        hint='choose a licence from RADAR\'s list, or "All rights reserved"')
    rights_holders        = one_or_more("rightsHolder",        RightsHolder,        RADAR.rightsHolder,       wrapper="rightsHolders",
                                        hint="name the person or institution that holds the rights to the data")
    related_information   = any_number( "relatedInformation",  RelatedInformation,  RADAR.relatedInformation, wrapper="relatedInformations")
    funding_references    = any_number( "fundingReference",    FundingReference,    DCP.fundingReference,     wrapper="fundingReferences", empty_wrapper=True, first_version="0.5")
    version               = optional(   "version",             Text,                DCP.version,              first_version="9.3")

    @property
    def is_historical(self) -> bool:
        return is_within(self.schema_version, last="0.5")


# fmt: on


class FileRecord(RadarRecord):
    """The description of a file or folder, in which every field is optional."""

    classes = (RADAR.FileRecord,)
    element_name = "radarFile"
    namespaces = Namespaces(NAMESPACE + "radar-file", NAMESPACE + "radar-elements", _FAMILY)
    forbidden = (
        RadarRecord.identifier,
        RadarRecord.publishers,
        RadarRecord.publication_year,
        RadarRecord.rights,
        RadarRecord.rights_holders,
        RadarRecord.funding_references,
    )

    file_iri: str | None = None
    """Its IRI, if it came in a package."""

    @classmethod
    def requires(cls, _row: Field[Any]) -> bool:
        return False

    def _identifier_iri(self) -> str | None:
        return self.file_iri


class DatasetRecord(RadarRecord):
    """The description of a dataset."""

    classes = (DCC.Resource, RADAR.Dataset)
    element_name = "radarDataset"
    namespaces = Namespaces(NAMESPACE + "radar-dataset", NAMESPACE + "radar-elements", _FAMILY)

    @property
    def identifier_line(self) -> int:
        return (self.identifier or self).line

    def _identifier_iri(self) -> str | None:
        if self.identifier and self.identifier.text:
            return identifiers.dataset_iri(self.identifier.text, text(self.identifier.type))
        return None
