<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example. Fault: the contributorType "DataColector" is misspelt. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/faulty-misspelt-role</identifier>
  <creators>
    <creator>
      <creatorName>Lindqvarn, Maja</creatorName>
      <givenName>Maja</givenName>
      <familyName>Lindqvarn</familyName>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataColector">
      <contributorName>Okonkwo-Brandl, Emeka</contributorName>
      <givenName>Emeka</givenName>
      <familyName>Okonkwo-Brandl</familyName>
    </contributor>
  </contributors>
  <title>Moths caught in light traps at Fennbach</title>
  <descriptions>
    <description descriptionType="Abstract">Nightly counts of moths, by species, from four light traps between April and October 2023.</description>
  </descriptions>
  <publishers>
    <publisher>Fennbach Field Station</publisher>
  </publishers>
  <productionYear>2023</productionYear>
  <publicationYear>2024</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Biology</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Species counts</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Fennbach Field Station</rightsHolder>
  </rightsHolders>
</ns2:radarDataset>
