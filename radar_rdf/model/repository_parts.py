"""The field tables for the elements inside a re3data record, in the XSD's order.

Where re3data's document, its XSD and the registry's own records differ on how often a field occurs,
a row has the widest of the three, and ``shapes/rules/re3data.ttl`` warns of the rest.
"""

from radar_rdf.model.fields import (
    One,
    Part,
    any_number,
    concept,
    optional,
    own_text,
    required,
    text,
)
from radar_rdf.model.terms import R3D, RDF
from radar_rdf.model.values import Date, Language, Listed, Name, Text, Uri
from radar_rdf.model.vocabulary import Concept

NIL = "xsi:nil"

# fmt: off

class Identifiers(Part):
    classes = (R3D.Identifiers,)

    re3data = required("re3data", Name, R3D.re3data, rule="re3data-id")
    doi     = required("doi",     Name, R3D.doi)


class Localised(Part):
    """Text in a stated language."""

    content  = own_text(Name)
    language = required("@language", Language, R3D.language, list_name="language")


class RepositoryName(Localised):
    classes = (R3D.RepositoryName,)


class AdditionalName(Localised):
    classes = (R3D.AdditionalName,)


class Description(Localised):
    classes = (R3D.Description,)


class InstitutionName(Localised):
    classes = (R3D.InstitutionName,)


class InstitutionAdditionalName(Localised):
    classes = (R3D.InstitutionAdditionalName,)


class RepositoryIdentifier(Part):
    classes = (R3D.RepositoryIdentifier,)

    type  = required("repositoryIdentifierType",  Name, R3D.identifierType)
    value = required("repositoryIdentifierValue", Name, RDF.value)


class Contact(Part):
    classes = (R3D.Contact,)

    information = required("repositoryContactInformation", Name, RDF.value)
    type        = optional("repositoryContactType",        Name, R3D.contactType)


class EndDate(Part):
    classes = (R3D.EndDate,)

    closed  = optional("closed",  Date, R3D.closed)
    offline = optional("offline", Date, R3D.offline)


class RelatedRepository(Part):
    classes = (R3D.RelatedRepository,)

    id   = required("relatedRepositoryId",   Name,   R3D.relatedRepositoryId)
    type = optional("relatedRepositoryType", Listed, R3D.relatedRepositoryType, list_name="re3data/relatedRepositoryType")


class Classified(Part):
    """A concept, given twice: by its code and by its name."""

    code: One[Listed]
    name: One[Name]

    nil = optional(f"@{NIL}", Text, R3D.nil, rule="nil")

    @property
    def concept(self) -> Concept | None:
        """None unless the code and the name agree."""
        coded = concept(self.code)
        return coded if coded and coded.is_called(text(self.name)) else None


class Subject(Classified):
    classes = (R3D.Subject,)

    scheme = required("@subjectScheme", Listed, R3D.scheme, list_name="re3data/subjectScheme")
    code   = optional("subjectId",      Listed, R3D.code,   list_name="re3data/dfg2024", earlier_list="re3data/dfg2020")
    name   = optional("subjectName",    Name,   R3D.name)


class ContentType(Classified):
    classes = (R3D.ContentType,)

    scheme = required("@contentTypeScheme", Listed, R3D.scheme, list_name="re3data/contentTypeScheme")
    code   = optional("contentTypeId",      Listed, R3D.code,   list_name="re3data/contentType")
    name   = optional("contentTypeName",    Name,   R3D.name)


class InstitutionIdentifier(Part):
    classes = (R3D.InstitutionIdentifier,)

    type  = required("institutionIdentifierType", Name, R3D.identifierType)
    value = required("institutionIdentifierUrl",  Uri,  RDF.value)


class Institution(Part):
    classes = (R3D.Institution,)

    name             = required(  "institutionName",           InstitutionName,           R3D.institutionName)
    additional_names = any_number("institutionAdditionalName", InstitutionAdditionalName, R3D.institutionAdditionalName)
    country          = required(  "institutionCountry",        Listed,                    R3D.institutionCountry, list_name="re3data/institutionCountry")
    responsibilities = any_number("responsibilityType",        Listed,                    R3D.responsibilityType, list_name="re3data/responsibilityType")
    type             = optional(  "institutionType",           Listed,                    R3D.institutionType,    list_name="re3data/institutionType")
    url              = optional(  "institutionUrl",            Uri,                       R3D.url)
    identifiers      = any_number("institutionIdentifier",     InstitutionIdentifier,     R3D.institutionIdentifier)
    start_date       = optional(  "responsibilityStartDate",   Date,                      R3D.validFrom)
    end_date         = optional(  "responsibilityEndDate",     Date,                      R3D.validUntil)


class Policy(Part):
    classes = (R3D.Policy,)

    name = required("policyName", Name, R3D.name)
    url  = required("policyUrl",  Uri,  R3D.url)


class FunderIdentifier(Part):
    classes = (R3D.FunderIdentifier,)

    type  = required("funderIdentifierType",  Name, R3D.identifierType)
    value = required("funderIdentifierValue", Name, RDF.value)


class Funding(Part):
    classes = (R3D.Funding,)

    name        = required(  "funderName",       Name,             R3D.name)
    identifiers = any_number("funderIdentifier", FunderIdentifier, R3D.funderIdentifier)
    grants      = any_number("grantIdentifier",  Name,             R3D.grantIdentifier)


class DatabaseAccess(Part):
    classes = (R3D.DatabaseAccess,)

    type         = required(  "databaseAccessType",        Listed, R3D.accessType,  list_name="re3data/databaseAccessType")
    restrictions = any_number("databaseAccessRestriction", Listed, R3D.restriction, list_name="re3data/databaseAccessRestriction")


class DatabaseLicense(Part):
    classes = (R3D.DatabaseLicense,)

    name = required("databaseLicenseName", Name, R3D.name)
    url  = required("databaseLicenseUrl",  Uri,  R3D.url)


class DataAccess(Part):
    classes = (R3D.DataAccess,)

    type         = required(  "dataAccessType",        Listed, R3D.accessType,  list_name="re3data/dataAccessType")
    restrictions = any_number("dataAccessRestriction", Listed, R3D.restriction, list_name="re3data/dataAccessRestriction")


class DataLicense(Part):
    classes = (R3D.DataLicense,)

    name = required("dataLicenseName", Name, R3D.name)
    url  = required("dataLicenseUrl",  Uri,  R3D.url)


class DataUpload(Part):
    classes = (R3D.DataUpload,)

    type         = required(  "dataUploadType",        Listed, R3D.accessType,  list_name="re3data/dataUploadType")
    restrictions = any_number("dataUploadRestriction", Listed, R3D.restriction, list_name="re3data/dataUploadRestriction")


class DataUploadLicense(Part):
    classes = (R3D.DataUploadLicense,)

    name = required("dataUploadLicenseName", Name, R3D.name)
    url  = required("dataUploadLicenseUrl",  Uri,  R3D.url)


class Api(Part):
    classes = (R3D.Api,)

    type          = required("apiType",          Name, R3D.apiType)
    url           = optional("apiUrl",           Uri,  R3D.url)
    documentation = optional("apiDocumentation", Uri,  R3D.apiDocumentation)


class QualityMeasure(Part):
    classes = (R3D.QualityMeasure,)

    name = required("qualityManagementMeasureName", Name, R3D.name)
    url  = required("qualityManagementMeasureUrl",  Uri,  R3D.url)


class QualityManagement(Part):
    classes = (R3D.QualityManagement,)

    status   = optional(  "qualityManagementStatus",  Listed,         R3D.qualityManagementStatus, list_name="re3data/yesNo")
    measures = any_number("qualityManagementMeasure", QualityMeasure, R3D.qualityManagementMeasure)


class Certificate(Part):
    classes = (R3D.Certificate,)

    name       = required("certificateName",      Name, R3D.name)
    start_date = optional("certificateStartDate", Date, R3D.validFrom)
    end_date   = optional("certificateEndDate",   Date, R3D.validUntil)
    url        = required("certificateUrl",       Uri,  R3D.url)
    widget     = optional("certificateWidget",    Uri,  R3D.certificateWidget)


class Profile(Part):
    classes = (R3D.Profile,)

    name = required("profileName", Name, R3D.name)
    url  = required("profileUrl",  Uri,  R3D.url)


class MetadataStandard(Part):
    classes = (R3D.MetadataStandard,)

    name = required("metadataStandardName", Name, R3D.name)
    url  = required("metadataStandardUrl",  Uri,  R3D.url)


class Syndication(Part):
    classes = (R3D.Syndication,)

    type = required("syndicationType", Name, R3D.syndicationType)
    url  = required("syndicationUrl",  Uri,  R3D.url)
