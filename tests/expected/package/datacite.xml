<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/bumblebees-2024</identifier>
  <creators>
    <creator>
      <creatorName nameType="Personal">Haverkamp, Ilse</creatorName>
      <givenName>Ilse</givenName>
      <familyName>Haverkamp</familyName>
      <affiliation>Erlenried Field Station</affiliation>
    </creator>
  </creators>
  <titles>
    <title>Bumblebee counts on a hay meadow and a road verge, summer 2024</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">Bumblebees were counted once a month along two fixed transects of 200 metres, one across an unfertilised hay meadow and one beside a country road.</description>
  </descriptions>
  <subjects>
    <subject>pollinators</subject>
    <subject>transect counts</subject>
    <subject subjectScheme="RADAR">Biology</subject>
  </subjects>
  <publisher>Erlenried Field Station</publisher>
  <dates>
    <date dateType="Created">2024</date>
    <date dateType="Issued">2025</date>
  </dates>
  <publicationYear>2025</publicationYear>
  <language>en</language>
  <resourceType resourceTypeGeneral="Dataset">Field counts</resourceType>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/publicdomain/zero/1.0/" rightsIdentifier="CC0-1.0" rightsIdentifierScheme="SPDX" schemeURI="https://spdx.org/licenses/">CC0 1.0 Universal Public Domain Dedication</rights>
    <rights rightsURI="info:eu-repo/semantics/openAccess">Open access</rights>
  </rightsList>
  <contributors>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Personal">Haverkamp, Ilse</contributorName>
    </contributor>
  </contributors>
  <sizes>
    <size>186 bytes</size>
  </sizes>
  <formats>
    <format>text/csv</format>
    <format>text/plain</format>
  </formats>
</resource>
