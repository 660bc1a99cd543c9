<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: records/soil-moisture.xml as it was deposited, before it was curated. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/soil-moisture-2024</identifier>
  <creators>
    <creator>
      <creatorName>Müller-Okafor, Jördis</creatorName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-0117</nameIdentifier>
    </creator>
  </creators>
  <title>Hourly soil moisture and temperature in the Erlenried catchment, 2019–2023</title>
  <descriptions>
    <description descriptionType="Abstract">Water content and temperature of the soil, recorded every hour at 24 profiles.</description>
  </descriptions>
  <keywords>
    <keyword>drought</keyword>
  </keywords>
  <publishers>
    <publisher>University of Lindenbrück</publisher>
  </publishers>
  <productionYear>2019-2023</productionYear>
  <publicationYear>2024</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Agriculture</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Sensor time series</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Erlenried Institute of Soil Research</rightsHolder>
  </rightsHolders>
</ns2:radarDataset>
