"""The field tables for the elements inside a RADAR record, in the XSD's order."""

from radar_rdf.model.fields import (
    Occurs,
    Part,
    any_number,
    one_or_more,
    optional,
    own_text,
    required,
)
from radar_rdf.model.terms import DCC, DCP, RADAR
from radar_rdf.model.values import Latitude, Listed, Longitude, Name, Text, Uri

_MAY_BE_EMPTY_IN_09 = {"09": {"kind": Text, "occurs": Occurs.OPTIONAL}}

# fmt: off

class Identifier(Part):
    classes = (DCC.Identifier,)

    content = own_text(Name)
    type    = required("@identifierType", Listed, RADAR.identifierType, list_name="identifierType", datacite=DCP.identifierType)


class AlternateIdentifier(Part):
    classes = (DCC.AlternateIdentifier,)

    content = own_text(Text)
    type    = required("@alternateIdentifierType", Text, DCP.alternateIdentifierType)


class RelatedIdentifier(Part):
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
    affiliation = optional(  "creatorAffiliation", Affiliation,    DCP.affiliation)

    bare_text = "name"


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
    type    = optional("@relatedInformationType", Text, RADAR.relatedInformationType)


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
