<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Handle">20.500.99999/cores</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata" relatedMetadataScheme="CoreML" schemeURI="https://example.org/coreml.xsd">https://example.org/cores.xml</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Organizational">Maar Institute</creatorName>
    </creator>
  </creators>
  <titles>
    <title>Core descriptions</title>
  </titles>
  <publisher>Maar Institute</publisher>
  <dates>
    <date dateType="Created">2013</date>
  </dates>
  <subjects>
    <subject subjectScheme="RADAR">Geological Science</subject>
  </subjects>
  <resourceType resourceTypeGeneral="Text"/>
  <rightsList>
    <rights>Other</rights>
    <rights>For research only.</rights>
    <rights>Name the institute.</rights>
  </rightsList>
  <contributors>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Maar Institute</contributorName>
    </contributor>
  </contributors>
</resource>
