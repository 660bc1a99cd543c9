<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example. Faults: the mandatory publishers and rightsHolders are missing. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/faulty-missing-fields</identifier>
  <creators>
    <creator>
      <creatorName>Marchandeau, Éloïse</creatorName>
      <givenName>Éloïse</givenName>
      <familyName>Marchandeau</familyName>
    </creator>
  </creators>
  <title>Flowering dates of old apple varieties</title>
  <descriptions>
    <description descriptionType="Abstract">The dates of first and full bloom of 55 apple varieties in one orchard in spring 2023.</description>
  </descriptions>
  <productionYear>2023</productionYear>
  <publicationYear>2024</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Horticulture</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Phenological observations</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
</ns2:radarDataset>
