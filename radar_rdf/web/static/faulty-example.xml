<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record, with faults to mend. -->
<radar:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/orchard-blossom</identifier>
  <creators>
    <creator>
      <creatorName>Apfelgrün, Theda</creatorName>
      <givenName>Theda</givenName>
      <familyName>Apfelgrün</familyName>
    </creator>
  </creators>
  <title>First blossom of old apple varieties at Fennbach</title>
  <descriptions>
    <description descriptionType="Abstrakt">The day on which each of 140 apple trees in a meadow orchard first flowered, noted every spring.</description>
  </descriptions>
  <publishers>
    <publisher>Fennbach Field Station</publisher>
  </publishers>
  <productionYear>2015 bis 2023</productionYear>
  <publicationYear>2024</publicationYear>
  <language>ger</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Biology</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Dates of flowering</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Fennbach Field Station</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
