<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/floewatch-1.4.0</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Compiles">10.5072/lake-ice-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsSupplementTo">https://example.org/code/floewatch/tree/v1.4.0</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Nguyễn, Thị Lan Chi</creatorName>
      <givenName>Thị Lan Chi</givenName>
      <familyName>Nguyễn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-023X</nameIdentifier>
      <creatorAffiliation affiliationIdentifier="https://ror.org/0zz5nd293" affiliationIdentifierScheme="ROR">University of Lindenbrück</creatorAffiliation>
    </creator>
  </creators>
  <title>Floewatch: telling ice from water in webcam pictures</title>
  <descriptions>
    <description descriptionType="Abstract">A program that estimates, from one picture a day, what share of a lake is frozen.</description>
  </descriptions>
  <keywords>
    <keyword>lake ice</keyword>
    <keyword>image segmentation</keyword>
  </keywords>
  <publishers>
    <publisher>University of Lindenbrück</publisher>
  </publishers>
  <publicationYear>2024</publicationYear>
  <resource resourceType="Software"/>
  <rights>
    <controlledRights>MIT License</controlledRights>
  </rights>
  <version>1.4.0</version>
</radar:radarDataset>
