<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example. Fault: the ampersand in the title is not escaped, so the file is not well-formed XML. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/faulty-malformed</identifier>
  <creators>
    <creator>
      <creatorName>Valdemarín, Inés</creatorName>
      <givenName>Inés</givenName>
      <familyName>Valdemarín</familyName>
    </creator>
  </creators>
  <title>Wind & rain at the Fennbach mast</title>
  <descriptions>
    <description descriptionType="Abstract">Wind speed, wind direction and rainfall were recorded every ten minutes at one mast throughout 2023.</description>
  </descriptions>
  <publishers>
    <publisher>Fennbach Field Station</publisher>
  </publishers>
  <productionYear>2023</productionYear>
  <publicationYear>2024</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Geography</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Weather readings</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Fennbach Field Station</rightsHolder>
  </rightsHolders>
</ns2:radarDataset>
