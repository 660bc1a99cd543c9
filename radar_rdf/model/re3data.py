"""re3data's records: the table of their 44 properties, in the XSD's order."""

import re

from radar_rdf.model import repository_parts as parts
from radar_rdf.model.fields import any_number, one_or_more, one_or_two, optional, required, text
from radar_rdf.model.identifiers import bare_doi, dataset_iri
from radar_rdf.model.record import Record
from radar_rdf.model.terms import R3D
from radar_rdf.model.values import Date, Day, Language, Listed, Name, Uri

_REGISTRY = "https://www.re3data.org/repository/"


def registry_page(re3data_id: str) -> str | None:
    """The address of an entry at re3data, if its id is well formed."""
    return _REGISTRY + re3data_id if re.fullmatch("r3d[0-9]{9}", re3data_id) else None


class RepositoryRecord(Record):
    """A registry's entry for a repository. `iri` names the entry, and `subject` the repository."""

    schema_name = "re3data"
    schema_version = "4.0"
    classes = (R3D.Repository,)
    entry_class = R3D.Entry
    excuses_empty = True

    # fmt: off
    identifiers            = required(   "identifiers",          parts.Identifiers,          R3D.identifiers,          of_entry=True,
                                         hint="give the re3data id and the DOI that the registry assigned")
    name                   = required(   "repositoryName",       parts.RepositoryName,       R3D.repositoryName)
    additional_names       = any_number( "additionalName",       parts.AdditionalName,       R3D.additionalName)
    url                    = required(   "repositoryUrl",        Uri,                        R3D.repositoryUrl)
    repository_identifiers = any_number( "repositoryIdentifier", parts.RepositoryIdentifier, R3D.repositoryIdentifier)
    descriptions           = any_number( "description",          parts.Description,          R3D.description)
    contacts               = any_number( "repositoryContact",    parts.Contact,              R3D.repositoryContact)
    types                  = one_or_more("type",                 Listed,                     R3D.type,                 list_name="re3data/repositoryType", rule="repository-type",
                                         hint="say whose research it collects, such as disciplinary or institutional")
    size                   = optional(   "size",                 Name,                       R3D.size)
    start_date             = optional(   "startDate",            Date,                       R3D.startDate)
    end_date               = optional(   "endDate",              parts.EndDate,              R3D.endDate)
    related_repositories   = any_number( "relatedRepository",    parts.RelatedRepository,    R3D.relatedRepository)
    languages              = one_or_more("repositoryLanguage",   Language,                   R3D.repositoryLanguage,   list_name="language",
                                         hint="give the language of its user interface, such as eng")
    subjects               = one_or_more("subject",              parts.Subject,              R3D.subject,
                                         hint="choose at least one from the DFG's classification")
    mission_statement_url  = optional(   "missionStatementUrl",  Uri,                        R3D.missionStatementUrl)
    content_types          = any_number( "contentType",          parts.ContentType,          R3D.contentType)
    provider_types         = one_or_two( "providerType",         Listed,                     R3D.providerType,         list_name="re3data/providerType",
                                         hint="give dataProvider, serviceProvider or both")
    keywords               = any_number( "keyword",              Name,                       R3D.keyword)
    institutions           = one_or_more("institution",          parts.Institution,          R3D.institution,
                                         hint="name at least one that runs, hosts or funds the repository")
    policies               = any_number( "policy",               parts.Policy,               R3D.policy)
    funding                = any_number( "fundingInformation",   parts.Funding,              R3D.fundingInformation)
    database_access        = required(   "databaseAccess",       parts.DatabaseAccess,       R3D.databaseAccess,
                                         hint="say who can read its metadata")
    database_licenses      = any_number( "databaseLicense",      parts.DatabaseLicense,      R3D.databaseLicense)
    data_access            = one_or_more("dataAccess",           parts.DataAccess,           R3D.dataAccess,
                                         hint="say who can get its data")
    data_licenses          = one_or_more("dataLicense",          parts.DataLicense,          R3D.dataLicense,
                                         hint="name at least one licence under which it offers data")
    data_uploads           = one_or_more("dataUpload",           parts.DataUpload,           R3D.dataUpload,
                                         hint="say who can deposit data")
    data_upload_licenses   = any_number( "dataUploadLicense",    parts.DataUploadLicense,    R3D.dataUploadLicense)
    software               = any_number( "software",             Name,                       R3D.software)
    versioning             = optional(   "versioning",           Listed,                     R3D.versioning,           list_name="re3data/yesNo")
    apis                   = any_number( "api",                  parts.Api,                  R3D.api)
    pid_systems            = any_number( "pidSystem",            Name,                       R3D.pidSystem)
    citation_references    = any_number( "citationReference",    Name,                       R3D.citationReference)
    metrics                = any_number( "metrics",              Name,                       R3D.metrics)
    citation_guideline_url = optional(   "citationGuidelineUrl", Uri,                        R3D.citationGuidelineUrl)
    aid_systems            = any_number( "aidSystem",            Name,                       R3D.aidSystem)
    enhanced_publication   = optional(   "enhancedPublication",  Listed,                     R3D.enhancedPublication,  list_name="re3data/yesNo")
    quality_management     = optional(   "qualityManagement",    parts.QualityManagement,    R3D.qualityManagement)
    certificates           = any_number( "certificate",          parts.Certificate,          R3D.certificate)
    profiles               = any_number( "profile",              parts.Profile,              R3D.profile)
    metadata_standards     = any_number( "metadataStandard",     parts.MetadataStandard,     R3D.metadataStandard)
    syndications           = any_number( "syndication",          parts.Syndication,          R3D.syndication)
    remarks                = optional(   "remarks",              Name,                       R3D.remarks)
    entry_date             = required(   "entryDate",            Day,                        R3D.entryDate,            of_entry=True)
    last_update            = required(   "lastUpdate",           Day,                        R3D.lastUpdate,           of_entry=True)
    # fmt: on

    @property
    def re3data_id(self) -> str:
        """Such as "r3d100010134", or nothing."""
        return text(self.identifiers.re3data) if self.identifiers else ""

    @property
    def doi_iri(self) -> str | None:
        doi = text(self.identifiers.doi) if self.identifiers else ""
        return dataset_iri(doi) if bare_doi(doi) else None

    @property
    def title(self) -> str:
        """A name for the repository, even where its own is blank."""
        return text(self.name) or self.re3data_id or self.iri

    @property
    def subject(self) -> str:
        return f"{self.iri}#repository"

    def _identifier_iri(self) -> str | None:
        return self.doi_iri or registry_page(self.re3data_id)
