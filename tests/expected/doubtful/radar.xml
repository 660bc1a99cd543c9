<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/doubtful</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCitedBy">10.5072/article</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Continues">10.5072/earlier</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="UPC" relationType="IsSourceOf">000000000001</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="UPC" relationType="Requires">000000000002</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Haverkamp, Joost, Jr.</creatorName>
      <givenName>Joost</givenName>
      <familyName>Haverkamp</familyName>
      <nameIdentifier nameIdentifierScheme="ROR">https://ror.org/0zz5nd293</nameIdentifier>
    </creator>
  </creators>
  <title>Weir gauge</title>
  <descriptions>
    <description descriptionType="Abstract">The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read.</description>
    <description descriptionType="Method">&lt;p&gt;Flow in m&lt;sup&gt;3&lt;/sup&gt;/s,&lt;br&gt;where it is &lt; 2.&lt;/p&gt;</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="GND" classificationCode="9999992-4">Wehr</keyword>
    <keyword classificationCode="W7" ontologyId="WEIRS">crest</keyword>
    <keyword schemeURI="https://terms.example.org/" classificationCode="12">sluice</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifier="0000-0000-0010-0117" nameIdentifierScheme="ORCID">University of Lindenbrück</publisher>
  </publishers>
  <productionYear>2018-2020</productionYear>
  <publicationYear>2021</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Geography</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset"/>
  <rights>
    <controlledRights>Other</controlledRights>
    <additionalRights>https://licences.example.org/weirs/2</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Joost Haverkamp</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
