<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="RADAR">RADAR/99990001</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDocumentedBy">https://example.org/marrowgate/commuting/questionnaire.pdf</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Adéyẹmọ-Hartwell, Fọláṣadé</creatorName>
      <givenName>Fọláṣadé</givenName>
      <familyName>Adéyẹmọ-Hartwell</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0060-0189</nameIdentifier>
      <creatorAffiliation>Marrowgate Institute for Social Research</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>الزيتوناوي, ليلى</creatorName>
      <givenName>ليلى</givenName>
      <familyName>الزيتوناوي</familyName>
      <creatorAffiliation>Marrowgate Institute for Social Research</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataCollector">
      <contributorName>Pebblewick Fieldwork &amp; Polling</contributorName>
    </contributor>
  </contributors>
  <title>Commuting and working from home in three small towns: a household survey</title>
  <descriptions>
    <description descriptionType="Abstract">Adults in 2,140 households were asked in two waves how, when and how far they travel to work. The responses are archived rather than published, because a workplace and a postcode together could identify a person.</description>
    <description descriptionType="Method">Random sample of addresses, with a choice of a web or a paper questionnaire. The response rate was 34 % in the first wave.</description>
  </descriptions>
  <keywords>
    <keyword>commuting</keyword>
    <keyword>remote work</keyword>
    <keyword>panel survey</keyword>
  </keywords>
  <publishers>
    <publisher>Marrowgate Institute for Social Research</publisher>
  </publishers>
  <productionYear>2021-2022</productionYear>
  <publicationYear>2023</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Social Sciences</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Economics</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Survey responses and codebook</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationCountry>IRELAND</geoLocationCountry>
    </geoLocation>
  </geoLocations>
  <dataSources>
    <dataSource dataSourceDetail="Survey">Self-completed questionnaire</dataSource>
  </dataSources>
  <processing>
    <dataProcessing>Design weights were adjusted for age and household size.</dataProcessing>
  </processing>
  <rights>
    <controlledRights>All rights reserved</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Marrowgate Institute for Social Research</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
