<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/Awkward&lt;1&gt;;#2</identifier>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Shelf mark">A "1" &amp; 2</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Cites">10.5072/awkward&lt;1&gt;;#2</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="UPC" relationType="IsDocumentedBy">000000000000</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="EAN13" relationType="IsIdenticalTo">0000000000000</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="Handle" relationType="HasPart">21.99999/part</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDerivedFrom">https://archive.softwareheritage.org/swh:1:cnt:0000000000000000000000000000000000000000</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Organizational">Pond Survey Group</creatorName>
      <nameIdentifier nameIdentifierScheme="ROR">0zzs0e411</nameIdentifier>
      <affiliation affiliationIdentifier="0000 9999 0010 0178" affiliationIdentifierScheme="ISNI" schemeURI="https://isni.org/">University of Tarnwick</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Personal">Roe and Doe, Jo</creatorName>
      <givenName>Jo</givenName>
      <familyName>Roe and Doe</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-0110</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="Other">https://people.example.org/roe</nameIdentifier>
    </creator>
    <creator>
      <creatorName>Ostrander, Wiebke</creatorName>
    </creator>
    <creator>
      <creatorName>Mill Club</creatorName>
      <affiliation>Tarnwick Museum</affiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="Producer">
      <contributorName nameType="Organizational">Tarnwick Films</contributorName>
    </contributor>
    <contributor contributorType="ContactPerson">
      <contributorName nameType="Personal">Pellworth, Anselm</contributorName>
    </contributor>
    <contributor contributorType="Distributor">
      <contributorName nameType="Organizational">University of Lindenbrück</contributorName>
      <nameIdentifier nameIdentifierScheme="ROR">https://ror.org/0zz5nd293</nameIdentifier>
    </contributor>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Personal">Jo Roe and Doe</contributorName>
    </contributor>
  </contributors>
  <titles>
    <title>50% of R&amp;D: {ponds} \ &lt;/script&gt;
    on two lines</title>
    <title titleType="Other">Pond book</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">Too short.</description>
    <description descriptionType="TechnicalInfo">Open with&#13;any editor.</description>
    <description descriptionType="Other">A mill pond.</description>
    <description descriptionType="Other">Nothing else.</description>
    <description descriptionType="Methods">Other: The miller's notes</description>
    <description descriptionType="TechnicalInfo">Software (Other): Gauge 1, Weir 2; alternatives: Sluice</description>
    <description descriptionType="Other">Gauge TW-17</description>
  </descriptions>
  <subjects>
    <subject subjectScheme="GND" schemeURI="https://d-nb.info/gnd/" valueURI="https://d-nb.info/gnd/9999991-6" classificationCode="9999991-6">Mühlteich</subject>
    <subject valueURI="example.org/no scheme">ponds; mills</subject>
    <subject subjectScheme="RADAR">Other</subject>
    <subject>Molinology</subject>
    <subject>Limnology</subject>
  </subjects>
  <publisher publisherIdentifierScheme="Other">Tarnwick Museum</publisher>
  <dates>
    <date dateType="Issued">2021</date>
  </dates>
  <publicationYear>2021</publicationYear>
  <language>grc</language>
  <resourceType resourceTypeGeneral="Software">Gauge reader</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Fiji</geoLocationPlace>
    </geoLocation>
    <geoLocation>
      <geoLocationBox>
        <southBoundLatitude>-20</southBoundLatitude>
        <westBoundLongitude>170</westBoundLongitude>
        <northBoundLatitude>-10.50</northBoundLatitude>
        <eastBoundLongitude>-170</eastBoundLongitude>
      </geoLocationBox>
    </geoLocation>
    <geoLocation>
      <geoLocationPlace>Upside down</geoLocationPlace>
    </geoLocation>
  </geoLocations>
  <rightsList>
    <rights>All rights reserved</rights>
    <rights>Ask the museum.</rights>
  </rightsList>
  <fundingReferences>
    <fundingReference>
      <funderName>Mill Trust</funderName>
      <funderIdentifier funderIdentifierType="Other">MT-1</funderIdentifier>
      <awardNumber awardURI="example.org/grant"/>
    </fundingReference>
    <fundingReference>
      <funderName>Pond Fund</funderName>
    </fundingReference>
  </fundingReferences>
</resource>
