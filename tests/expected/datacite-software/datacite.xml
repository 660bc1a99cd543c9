<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.7/metadata.xsd">
  <identifier identifierType="DOI">10.5072/floewatch-1.4.0</identifier>
  <creators>
    <creator>
      <creatorName nameType="Personal">Nguyễn, Thị Lan Chi</creatorName>
      <givenName>Thị Lan Chi</givenName>
      <familyName>Nguyễn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-023X</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zz5nd293" affiliationIdentifierScheme="ROR">University of Lindenbrück</affiliation>
    </creator>
  </creators>
  <titles>
    <title>Floewatch: telling ice from water in webcam pictures</title>
  </titles>
  <publisher>University of Lindenbrück</publisher>
  <publicationYear>2024</publicationYear>
  <resourceType resourceTypeGeneral="Software"/>
  <subjects>
    <subject>lake ice</subject>
    <subject>image segmentation</subject>
  </subjects>
  <dates>
    <date dateType="Issued">2024-10-08</date>
  </dates>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Compiles">10.5072/lake-ice-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsSupplementTo">https://example.org/code/floewatch/tree/v1.4.0</relatedIdentifier>
  </relatedIdentifiers>
  <version>1.4.0</version>
  <rightsList>
    <rights rightsURI="https://opensource.org/licenses/MIT">MIT License</rights>
  </rightsList>
  <descriptions>
    <description descriptionType="Abstract">A program that estimates, from one picture a day, what share of a lake is frozen.</description>
  </descriptions>
</resource>
