"""A RADAR dataset record: the table of its fields, in the XSD's order."""

import json
import uuid
from functools import cached_property

from radar_rdf.model import identifiers, parts
from radar_rdf.model.fields import Part, any_number, one_or_more, optional, required, text
from radar_rdf.model.findings import Finding
from radar_rdf.model.terms import DCC, DCP, RADAR
from radar_rdf.model.values import Language, Period, Text, Year

_UUID_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_URL, RADAR.base)


class Record(Part):
    """A dataset's metadata as it was read, faults and all."""

    file: str
    """The name that findings give for it."""
    source: bytes
    """What it was read from."""
    schema_version: str
    findings: tuple[Finding, ...]
    """The faults that only the XML shows, such as order. `validate` finds the rest."""

    classes = (DCC.Resource, RADAR.Dataset)

    # fmt: off
    identifier            = required(   "identifier",          parts.Identifier,          DCP.identifier,
                                        hint="RADAR assigns a DOI or a handle when the data is published or archived")
    alternate_identifiers = any_number( "alternateIdentifier", parts.AlternateIdentifier, DCP.alternateIdentifier,  wrapper="alternateIdentifiers")
    related_identifiers   = any_number( "relatedIdentifier",   parts.RelatedIdentifier,   DCP.relatedIdentifier,    wrapper="relatedIdentifiers")
    creators              = one_or_more("creator",             parts.Creator,             DCP.creator,              wrapper="creators",
                                        hint="name at least one person or institution that made the data")
    contributors          = any_number( "contributor",         parts.Contributor,         DCP.contributor,          wrapper="contributors")
    title                 = required(   "title",               parts.Title,               DCP.title,
                                        hint="give the name by which the data is to be cited")
    additional_titles     = any_number( "additionalTitle",     parts.AdditionalTitle,     DCP.title,                wrapper="additionalTitles")
    descriptions          = any_number( "description",         parts.Description,         DCP.description,          wrapper="descriptions")
    keywords              = any_number( "keyword",             parts.Keyword,             DCP.subject,              wrapper="keywords")
    publishers            = one_or_more("publisher",           parts.Publisher,           DCP.publisher,            wrapper="publishers",
                                        hint="name the person or institution that has the data published or archived")
    production_year       = required(   "productionYear",      Period,                    RADAR.productionYear,
                                        hint='give the year or years in which the data was made, or "unknown"')
    publication_year      = optional(   "publicationYear",     Year,                      DCP.publicationYear)
    language              = optional(   "language",            Language,                  RADAR.language,           list_name="language")
    subject_areas         = one_or_more("subjectArea",         parts.SubjectArea,         DCP.subject,              wrapper="subjectAreas",
                                        hint="choose at least one discipline from RADAR's list")
    resource              = required(   "resource",            parts.Resource,            None)
    geo_locations         = any_number( "geoLocation",         parts.GeoLocation,         DCP.geoLocation,          wrapper="geoLocations")
    data_sources          = any_number( "dataSource",          parts.DataSource,          RADAR.dataSource,         wrapper="dataSources")
    software_uses         = any_number( "softwareType",        parts.SoftwareUse,         RADAR.softwareUse,        wrapper="software")
    data_processing       = any_number( "dataProcessing",      parts.DataProcessing,      RADAR.dataProcessing,     wrapper="processing")
    rights                = required(   "rights",              parts.Rights,              DCP.rights,
                                        hint='choose a licence from RADAR\'s list, or "All rights reserved"')
    rights_holders        = one_or_more("rightsHolder",        parts.RightsHolder,        RADAR.rightsHolder,       wrapper="rightsHolders",
                                        hint="name the person or institution that holds the rights to the data")
    related_information   = any_number( "relatedInformation",  parts.RelatedInformation,  RADAR.relatedInformation, wrapper="relatedInformations")
    funding_references    = any_number( "fundingReference",    parts.FundingReference,    DCP.fundingReference,     wrapper="fundingReferences", empty_wrapper=True)
    version               = optional(   "version",             Text,                      DCP.version,              first_version="9.3")
    # fmt: on

    def __repr__(self) -> str:
        return f"<Record {self.iri} from {self.file}>"

    @cached_property
    def iri(self) -> str:
        """The dataset's IRI: its identifier's, or else one made from its content."""
        if self.identifier and self.identifier.text:
            return identifiers.dataset_iri(self.identifier.text, text(self.identifier.type))
        return uuid.uuid5(_UUID_NAMESPACE, json.dumps(_content(self), sort_keys=True)).urn


def _content(part: Part) -> dict[str, list[object]]:
    """What a part says, apart from how it was laid out, ordered and spelled."""
    return {
        row.xml: [_content(value) if isinstance(value, Part) else value.text for value in values]
        for row, values in part.entries.items()
    }
