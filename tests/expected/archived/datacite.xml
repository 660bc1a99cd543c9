<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="RADAR">RADAR/99990001</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDocumentedBy">https://example.org/marrowgate/commuting/questionnaire.pdf</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Personal">Adéyẹmọ-Hartwell, Fọláṣadé</creatorName>
      <givenName>Fọláṣadé</givenName>
      <familyName>Adéyẹmọ-Hartwell</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0060-0189</nameIdentifier>
      <affiliation>Marrowgate Institute for Social Research</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Personal">الزيتوناوي, ليلى</creatorName>
      <givenName>ليلى</givenName>
      <familyName>الزيتوناوي</familyName>
      <affiliation>Marrowgate Institute for Social Research</affiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataCollector">
      <contributorName nameType="Organizational">Pebblewick Fieldwork &amp; Polling</contributorName>
    </contributor>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Marrowgate Institute for Social Research</contributorName>
    </contributor>
  </contributors>
  <titles>
    <title>Commuting and working from home in three small towns: a household survey</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">Adults in 2,140 households were asked in two waves how, when and how far they travel to work. The responses are archived rather than published, because a workplace and a postcode together could identify a person.</description>
    <description descriptionType="Methods">Random sample of addresses, with a choice of a web or a paper questionnaire. The response rate was 34 % in the first wave.</description>
    <description descriptionType="Methods">Survey: Self-completed questionnaire</description>
    <description descriptionType="Methods">Design weights were adjusted for age and household size.</description>
  </descriptions>
  <subjects>
    <subject>commuting</subject>
    <subject>remote work</subject>
    <subject>panel survey</subject>
    <subject subjectScheme="RADAR">Social Sciences</subject>
    <subject subjectScheme="RADAR">Economics</subject>
  </subjects>
  <publisher>Marrowgate Institute for Social Research</publisher>
  <dates>
    <date dateType="Created">2021/2022</date>
    <date dateType="Issued">2023</date>
  </dates>
  <publicationYear>2023</publicationYear>
  <language>en</language>
  <resourceType resourceTypeGeneral="Dataset">Survey responses and codebook</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Ireland</geoLocationPlace>
    </geoLocation>
  </geoLocations>
  <rightsList>
    <rights>All rights reserved</rights>
  </rightsList>
</resource>
