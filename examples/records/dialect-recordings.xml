<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<radar:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.1/RadarDataset.xsd">
  <identifier identifierType="Handle">20.500.99999/dialect-recordings</identifier>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Shelf mark">Bandes 1–37</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata">https://example.org/valdorette/catalogue?series=tapes&amp;format=xml</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Perrollaz-Thévenin, Anaïs</creatorName>
      <givenName>Anaïs</givenName>
      <familyName>Perrollaz-Thévenin</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0050-0161</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzvrs813">Valdorette Institute of Regional Speech</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataManager">
      <contributorName>Bérthoulaz, Noël</contributorName>
      <givenName>Noël</givenName>
      <familyName>Bérthoulaz</familyName>
      <contributorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzvrs813">Valdorette Institute of Regional Speech</contributorAffiliation>
    </contributor>
  </contributors>
  <title>Stories and conversations from the upper Valdorette valley: digitised tape recordings</title>
  <descriptions>
    <description descriptionType="Abstract">Thirty-seven undated reels from the estate of a village teacher hold 21 hours of stories and everyday talk in the French of an Alpine valley.

Every recording has a time-aligned transcription. The 14 speakers appear under pseudonyms.

Reels 12 and 30 are damaged and only partly intelligible.</description>
    <description descriptionType="TechnicalInfo">WAV, mono, 96 kHz, 24 bit.</description>
  </descriptions>
  <keywords>
    <keyword>dialectology</keyword>
    <keyword>oral narrative</keyword>
    <keyword>regional French</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzvrs813">Valdorette Institute of Regional Speech</publisher>
  </publishers>
  <productionYear>unknown</productionYear>
  <publicationYear>2023</publicationYear>
  <language>fra</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Linguistics</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Ethnology</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Sound">Field recordings with transcriptions</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationCountry>FRANCE</geoLocationCountry>
      <geoLocationRegion>Upper Valdorette valley</geoLocationRegion>
    </geoLocation>
    <geoLocation>
      <geoLocationCountry>SWITZERLAND</geoLocationCountry>
    </geoLocation>
  </geoLocations>
  <dataSources>
    <dataSource dataSourceDetail="Media">Quarter-inch magnetic tape</dataSource>
  </dataSources>
  <software>
    <softwareType type="Resource Processing">
      <softwareName softwareVersion="6.4">TierScribe</softwareName>
    </softwareType>
  </software>
  <rights>
    <controlledRights>Other</controlledRights>
    <additionalRights>The recordings may be used for research and teaching. Broadcasting them requires the consent of the speakers' families; see https://example.org/valdorette/terms</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzvrs813">Valdorette Institute of Regional Speech</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
