"""What the pages call the fields of each schema."""

from flask_babel import lazy_pgettext as pgettext

DATASET = {
    "identifier":           pgettext("field", "Identifier"),
    "alternateIdentifier":  pgettext("field", "Alternate identifiers"),
    "relatedIdentifier":    pgettext("field", "Related identifiers"),
    "relatedItem":          pgettext("field", "Related items"),
    "creator":              pgettext("field", "Creators"),
    "contributor":          pgettext("field", "Contributors"),
    "title":                pgettext("field", "Title"),
    "additionalTitle":      pgettext("field", "Additional titles"),
    "description":          pgettext("field", "Description"),
    "keyword":              pgettext("field", "Keywords"),
    "subject":              pgettext("field", "Subjects"),
    "subjectArea":          pgettext("field", "Subject areas"),
    "publisher":            pgettext("field", "Publisher"),
    "productionYear":       pgettext("field", "Production year"),
    "publicationYear":      pgettext("field", "Publication year"),
    "date":                 pgettext("field", "Dates"),
    "language":             pgettext("field", "Language"),
    "resource":             pgettext("field", "Resource"),
    "resourceType":         pgettext("field", "Resource type"),
    "geoLocation":          pgettext("field", "Places"),
    "dataSource":           pgettext("field", "Data sources"),
    "softwareType":         pgettext("field", "Software"),
    "dataProcessing":       pgettext("field", "Data processing"),
    "rights":               pgettext("field", "Licence and rights"),
    "rightsHolder":         pgettext("field", "Rights holders"),
    "relatedInformation":   pgettext("field", "Related information"),
    "fundingReference":     pgettext("field", "Funding"),
    "version":              pgettext("field", "Version"),
    "size":                 pgettext("field", "Size"),
    "format":               pgettext("field", "Format"),
    "files":                pgettext("field", "Files"),
    "access":               pgettext("field", "Access"),
}  # fmt: skip
"""The top-level fields of RADAR and DataCite, and what a package adds."""
