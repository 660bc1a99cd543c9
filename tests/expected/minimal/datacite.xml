<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/harbour-tolls-2021</identifier>
  <creators>
    <creator>
      <creatorName>Brækkevold, Åsmund</creatorName>
    </creator>
  </creators>
  <titles>
    <title>Ships entered in the toll books of Sankt Aldemar, 1721–1760</title>
  </titles>
  <publisher>Sankt Aldemar Town Archive</publisher>
  <dates>
    <date dateType="Created">2020</date>
    <date dateType="Issued">2021</date>
  </dates>
  <publicationYear>2021</publicationYear>
  <subjects>
    <subject subjectScheme="RADAR">History</subject>
  </subjects>
  <resourceType resourceTypeGeneral="Dataset"/>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/publicdomain/zero/1.0/" rightsIdentifier="CC0-1.0" rightsIdentifierScheme="SPDX" schemeURI="https://spdx.org/licenses/">CC0 1.0 Universal Public Domain Dedication</rights>
  </rightsList>
  <contributors>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Sankt Aldemar Town Archive</contributorName>
    </contributor>
  </contributors>
</resource>
