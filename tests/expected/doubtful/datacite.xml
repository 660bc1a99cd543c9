<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/doubtful</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCitedBy">10.5072/article</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Continues">10.5072/earlier</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="UPC" relationType="IsSourceOf">000000000001</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="UPC" relationType="Requires">000000000002</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Personal">Haverkamp, Joost, Jr.</creatorName>
      <givenName>Joost</givenName>
      <familyName>Haverkamp</familyName>
    </creator>
  </creators>
  <titles>
    <title>Weir gauge</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read. The gauge was read.</description>
    <description descriptionType="Methods">Flow in m³/s,
where it is &lt; 2.</description>
  </descriptions>
  <subjects>
    <subject subjectScheme="GND" classificationCode="9999992-4">Wehr</subject>
    <subject subjectScheme="WEIRS" classificationCode="W7">crest</subject>
    <subject schemeURI="https://terms.example.org/" classificationCode="12">sluice</subject>
    <subject subjectScheme="RADAR">Geography</subject>
  </subjects>
  <publisher>University of Lindenbrück</publisher>
  <dates>
    <date dateType="Created">2018/2020</date>
    <date dateType="Issued">2021</date>
  </dates>
  <publicationYear>2021</publicationYear>
  <resourceType resourceTypeGeneral="Dataset"/>
  <rightsList>
    <rights rightsURI="https://licences.example.org/weirs/2">Other</rights>
    <rights>https://licences.example.org/weirs/2</rights>
  </rightsList>
  <contributors>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Personal">Joost Haverkamp</contributorName>
    </contributor>
  </contributors>
</resource>
