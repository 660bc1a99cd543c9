"""re3data's fields: a table for each element and for the record, in the XSD's order.

Where re3data's document, its XSD and the registry's own records differ on how often a field occurs,
a row has the widest of the three, and ``shapes/rules/re3data.ttl`` warns of the rest. The rows are
those of 4.0, and `up_to` has what differs for a record of 2.2.
"""

import re
from typing import Any, ClassVar

from radar_rdf.model.fields import (
    Field,
    Occurs,
    One,
    Part,
    any_number,
    concept,
    one_or_more,
    one_or_two,
    optional,
    own_text,
    required,
    text,
)
from radar_rdf.model.findings import nearest
from radar_rdf.model.identifiers import bare_doi, bare_handle, dataset_iri, without_punctuation
from radar_rdf.model.record import Namespaces, Record
from radar_rdf.model.terms import R3D, RDF, Term
from radar_rdf.model.values import Date, Day, Language, Listed, Name, Text, Uri
from radar_rdf.model.vocabulary import Concept

NIL = "xsi:nil"
OLD = "2.2"
OLD_ID = "re3data.orgIdentifier"


def _in_old(**columns: object) -> dict[str, dict[str, object]]:
    return {OLD: columns}


_NOT_IN_OLD = _in_old(occurs=Occurs.OPTIONAL)


class AddressOrCode(Uri):
    """An identifier of 2.2, whose scheme need not have addresses."""


# fmt: off

_NAMESPACE = "http://www.re3data.org/schema/4-0"
_OLD_NAMESPACE = "http://www.re3data.org/schema/2-2"
_REGISTRY = "https://www.re3data.org/repository/"

class Identifiers(Part):
    classes = (R3D.Identifiers,)

    re3data = required("re3data", Name, R3D.re3data, rule="re3data-id", up_to=_in_old(xml=OLD_ID))
    doi     = required("doi",     Name, R3D.doi,     up_to=_NOT_IN_OLD)

    @property
    def doi_iri(self) -> str | None:
        return dataset_iri(text(self.doi)) if bare_doi(text(self.doi)) else None

    def likely(self, row: Field[Any]) -> str | None:
        return without_punctuation(bare_handle(text(self.doi))) if row is Identifiers.doi and self.doi_iri else None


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

    type  = required("repositoryIdentifierType",  Name, R3D.identifierType, up_to=_NOT_IN_OLD)
    value = required("repositoryIdentifierValue", Name, RDF.value)


class Contact(Part):
    classes = (R3D.Contact,)

    information = required("repositoryContactInformation", Name, RDF.value)
    type        = optional("repositoryContactType",        Name, R3D.contactType)


class EndDate(Part):
    classes = (R3D.EndDate,)

    closed  = optional("closed",  Date, R3D.closed, rule="closed", up_to=_in_old(xml="endDate"))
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

    is_shortened = False
    """Whether its name is only some words of its code's."""
    renumbered: Concept | None = None
    """What its name stands for, where its code is of an edition that is not listed."""

    @property
    def concept(self) -> Concept | None:
        """Never that of a code which the name contradicts."""
        coded = concept(self.code)
        agree = coded and (self.is_shortened or coded.is_called(text(self.name)))
        return coded if agree else self.renumbered

    def likely(self, row: Field[Any]) -> str | None:
        coded = concept(self.code)
        return nearest(text(self.name), [coded.label]) if coded and row.attribute == "name" else None


class Subject(Classified):
    classes = (R3D.Subject,)

    scheme = required("@subjectScheme", Listed, R3D.scheme, list_name="re3data/subjectScheme")
    code   = optional("subjectId",      Listed, R3D.code,   list_name="re3data/dfg2024", earlier_list="re3data/dfg2020", up_to=_in_old(open_list=True))
    name   = optional("subjectName",    Name,   R3D.name)

    needed_by_rule = (code, name)


class ContentType(Classified):
    classes = (R3D.ContentType,)

    scheme = required("@contentTypeScheme", Listed, R3D.scheme, list_name="re3data/contentTypeScheme")
    code   = optional("contentTypeId",      Listed, R3D.code,   list_name="re3data/contentType")
    name   = optional("contentTypeName",    Name,   R3D.name)

    needed_by_rule = (code, name)


class InstitutionIdentifier(Part):
    classes = (R3D.InstitutionIdentifier,)

    type  = required("institutionIdentifierType", Name, R3D.identifierType, up_to=_NOT_IN_OLD)
    value = required("institutionIdentifierUrl",  Uri,  RDF.value,          up_to=_in_old(kind=AddressOrCode))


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
    url           = optional("apiUrl",           Uri,  R3D.url, up_to=_in_old(occurs=Occurs.ONCE))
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
    url        = required("certificateUrl",       Uri,  R3D.url, up_to=_NOT_IN_OLD)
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




def registry_page(re3data_id: str) -> str | None:
    """The address of an entry at re3data, if its id is well formed."""
    return _REGISTRY + re3data_id if re.fullmatch("r3d[0-9]{9}", re3data_id) else None


class RepositoryRecord(Record):
    """A registry's entry for a repository. `iri` names the entry, and `subject` the repository."""

    schema_name = "re3data"
    schema_version = "4.0"
    classes = (R3D.Repository,)
    entry_class: ClassVar[Term] = R3D.Entry
    element_name = "repository"
    namespaces = Namespaces(_NAMESPACE, _NAMESPACE, "re3data.org")
    old_namespaces = namespaces._replace(root=_OLD_NAMESPACE, elements=_OLD_NAMESPACE)
    empty_is_warning = True
    labels_concepts = True

    identifiers            = required(   "identifiers",          Identifiers,          R3D.identifiers,          of_entry=True,
                                         hint="give the re3data id and the DOI that the registry assigned",
                                         up_to=_in_old(xml=OLD_ID, rule="identifiers", hint="give the id that the registry assigned"))
    name                   = required(   "repositoryName",       RepositoryName,       R3D.repositoryName)
    additional_names       = any_number( "additionalName",       AdditionalName,       R3D.additionalName)
    url                    = required(   "repositoryUrl",        Uri,                  R3D.repositoryUrl)
    repository_identifiers = any_number( "repositoryIdentifier", RepositoryIdentifier, R3D.repositoryIdentifier)
    descriptions           = any_number( "description",          Description,          R3D.description)
    contacts               = any_number( "repositoryContact",    Contact,              R3D.repositoryContact)
    types                  = one_or_more("type",                 Listed,               R3D.type,                 list_name="re3data/repositoryType", rule="repository-type",
                                         hint="say whose research it collects, such as disciplinary or institutional")
    size                   = optional(   "size",                 Name,                 R3D.size)
    start_date             = optional(   "startDate",            Date,                 R3D.startDate)
    end_date               = optional(   "endDate",              EndDate,              R3D.endDate)
    related_repositories   = any_number( "relatedRepository",    RelatedRepository,    R3D.relatedRepository)
    languages              = one_or_more("repositoryLanguage",   Language,             R3D.repositoryLanguage,   list_name="language",
                                         hint="give the language of its user interface, such as eng")
    subjects               = one_or_more("subject",              Subject,              R3D.subject,
                                         hint="choose at least one from the DFG's classification")
    mission_statement_url  = optional(   "missionStatementUrl",  Uri,                  R3D.missionStatementUrl)
    content_types          = any_number( "contentType",          ContentType,          R3D.contentType)
    provider_types         = one_or_two( "providerType",         Listed,               R3D.providerType,         list_name="re3data/providerType",
                                         hint="give dataProvider, serviceProvider or both")
    keywords               = any_number( "keyword",              Name,                 R3D.keyword)
    institutions           = one_or_more("institution",          Institution,          R3D.institution,
                                         hint="name at least one that runs, hosts or funds the repository")
    policies               = any_number( "policy",               Policy,               R3D.policy)
    funding                = any_number( "fundingInformation",   Funding,              R3D.fundingInformation)
    database_access        = required(   "databaseAccess",       DatabaseAccess,       R3D.databaseAccess,
                                         hint="say who can read its metadata")
    database_licenses      = any_number( "databaseLicense",      DatabaseLicense,      R3D.databaseLicense)
    data_access            = one_or_more("dataAccess",           DataAccess,           R3D.dataAccess,
                                         hint="say who can get its data")
    data_licenses          = one_or_more("dataLicense",          DataLicense,          R3D.dataLicense,
                                         hint="name at least one licence under which it offers data")
    data_uploads           = one_or_more("dataUpload",           DataUpload,           R3D.dataUpload,
                                         hint="say who can deposit data")
    data_upload_licenses   = any_number( "dataUploadLicense",    DataUploadLicense,    R3D.dataUploadLicense)
    software               = any_number( "software",             Name,                 R3D.software)
    versioning             = optional(   "versioning",           Listed,               R3D.versioning,           list_name="re3data/yesNo")
    apis                   = any_number( "api",                  Api,                  R3D.api)
    pid_systems            = any_number( "pidSystem",            Name,                 R3D.pidSystem,            up_to=_in_old(occurs=Occurs.ONE_OR_MORE))
    citation_references    = any_number( "citationReference",    Name,                 R3D.citationReference)
    metrics                = any_number( "metrics",              Name,                 R3D.metrics)
    citation_guideline_url = optional(   "citationGuidelineUrl", Uri,                  R3D.citationGuidelineUrl)
    aid_systems            = any_number( "aidSystem",            Name,                 R3D.aidSystem)
    enhanced_publication   = optional(   "enhancedPublication",  Listed,               R3D.enhancedPublication,  list_name="re3data/yesNo")
    quality_management     = optional(   "qualityManagement",    QualityManagement,    R3D.qualityManagement)
    certificates           = any_number( "certificate",          Certificate,          R3D.certificate)
    profiles               = any_number( "profile",              Profile,              R3D.profile)
    metadata_standards     = any_number( "metadataStandard",     MetadataStandard,     R3D.metadataStandard)
    syndications           = any_number( "syndication",          Syndication,          R3D.syndication)
    remarks                = optional(   "remarks",              Name,                 R3D.remarks)
    entry_date             = required(   "entryDate",            Day,                  R3D.entryDate,            of_entry=True, up_to=_in_old(kind=Date))
    last_update            = required(   "lastUpdate",           Day,                  R3D.lastUpdate,           of_entry=True, up_to=_in_old(kind=Date))

    @classmethod
    def essential_in(cls, version: str) -> tuple[Field[Any], ...]:
        """The registry's records of 2.2 lack much that their XSD asks for, and can't be mended."""
        return (cls.identifiers, cls.name) if version == OLD else ()

    @property
    def re3data_id(self) -> str:
        """Such as "r3d100010134", or nothing."""
        return text(self.identifiers.re3data) if self.identifiers else ""

    @property
    def title(self) -> str:
        """A name for the repository, even where its own is blank."""
        return text(self.name) or self.re3data_id or self.iri

    @property
    def subject(self) -> str:
        return f"{self.iri}#repository"

    def _identifier_iri(self) -> str | None:
        doi = self.identifiers.doi_iri if self.identifiers else None
        return doi or registry_page(self.re3data_id)
