<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example. Warnings only: language "ger" for "deu", contributorType "Data Collector" for "DataCollector", and title before creators. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/faulty-document-spellings</identifier>
  <title>Wasserstände der Fennbacher Teiche</title>
  <creators>
    <creator>
      <creatorName>Rübenacker, Jörg</creatorName>
      <givenName>Jörg</givenName>
      <familyName>Rübenacker</familyName>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="Data Collector">
      <contributorName>Šimečková, Zdeňka</contributorName>
      <givenName>Zdeňka</givenName>
      <familyName>Šimečková</familyName>
    </contributor>
  </contributors>
  <descriptions>
    <description descriptionType="Abstract">Tägliche Wasserstände von sechs Teichen im Jahr 2023, jeweils morgens an Lattenpegeln abgelesen.</description>
  </descriptions>
  <publishers>
    <publisher>Fennbach Field Station</publisher>
  </publishers>
  <productionYear>2023</productionYear>
  <publicationYear>2024</publicationYear>
  <language>ger</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Environmental Science and Ecology</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Pegelstände</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Fennbach Field Station</rightsHolder>
  </rightsHolders>
</ns2:radarDataset>
