<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional. It has no error, but much of it would be false if it were taken as written. -->
<r:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:r="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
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
    <keyword ontologyId="WEIRS" classificationCode="W7">crest</keyword>
    <keyword schemeURI="https://terms.example.org/" classificationCode="12">sluice</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ORCID" nameIdentifier="0000-0000-0010-0117">University of Lindenbrück</publisher>
  </publishers>
  <productionYear>2018-2020</productionYear>
  <publicationYear>2021</publicationYear>
  <subjectAreas>
    <subjectArea><controlledSubjectAreaName>Geography</controlledSubjectAreaName></subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset"/>
  <rights>
    <controlledRights>Other</controlledRights>
    <additionalRights>https://licences.example.org/weirs/2</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Joost Haverkamp</rightsHolder>
  </rightsHolders>
</r:radarDataset>
