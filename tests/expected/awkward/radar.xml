<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/Awkward&lt;1&gt;;#2</identifier>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Shelf mark">A "1" &amp; 2</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Cites">10.5072/awkward&lt;1&gt;;#2</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="UPC" relationType="IsDocumentedBy">000000000000</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="EAN13" relationType="IsIdenticalTo">0000000000000</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="ePIC" relationType="HasPart">21.99999/part</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="SWHID" relationType="IsDerivedFrom">swh:1:cnt:0000000000000000000000000000000000000000</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="RAiD" relationType="IsPartOf">no RAiD</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Pond Survey Group</creatorName>
      <nameIdentifier nameIdentifierScheme="ROR">0zzs0e411</nameIdentifier>
      <creatorAffiliation affiliationIdentifier="0000 9999 0010 0178" affiliationIdentifierScheme="Other" schemeURI="https://isni.org/">University of Tarnwick</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Roe and Doe, Jo</creatorName>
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
      <creatorAffiliation>Tarnwick Museum</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="Producer">
      <contributorName>Tarnwick Films</contributorName>
    </contributor>
    <contributor contributorType="ContactPerson">
      <contributorName>Pellworth, Anselm</contributorName>
    </contributor>
  </contributors>
  <title>50% of R&amp;D: {ponds} \ &lt;/script&gt;
    on two lines</title>
  <additionalTitles>
    <additionalTitle additionalTitleType="Other">Pond book</additionalTitle>
  </additionalTitles>
  <descriptions>
    <description descriptionType="Abstract">Too short.</description>
    <description descriptionType="TechnicalRemarks">Open with&#13;any editor.</description>
    <description descriptionType="Object">A mill pond.</description>
    <description descriptionType="Other">Nothing else.</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="GND" schemeURI="https://d-nb.info/gnd/" valueURI="https://d-nb.info/gnd/9999991-6" classificationCode="9999991-6">Mühlteich</keyword>
    <keyword valueURI="example.org/no scheme" classificationCode="50%">ponds; mills</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="Other">Tarnwick Museum</publisher>
    <publisher nameIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</publisher>
  </publishers>
  <productionYear>unknown</productionYear>
  <publicationYear>2021</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Other</controlledSubjectAreaName>
      <additionalSubjectAreaName>Molinology</additionalSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Other</controlledSubjectAreaName>
      <additionalSubjectAreaName>Limnology</additionalSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Software">Gauge reader</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationCountry>FIJI</geoLocationCountry>
    </geoLocation>
    <geoLocation>
      <geoLocationBox>
        <southWestPoint>
          <latitude>-20</latitude>
          <longitude>170</longitude>
        </southWestPoint>
        <northEastPoint>
          <latitude>-10.50</latitude>
          <longitude>-170</longitude>
        </northEastPoint>
      </geoLocationBox>
    </geoLocation>
    <geoLocation>
      <geoLocationRegion>Upside down</geoLocationRegion>
      <geoLocationBox>
        <southWestPoint>
          <latitude>2</latitude>
          <longitude>1</longitude>
        </southWestPoint>
        <northEastPoint>
          <latitude>1</latitude>
          <longitude>2</longitude>
        </northEastPoint>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <dataSources>
    <dataSource dataSourceDetail="Other">The miller's notes</dataSource>
  </dataSources>
  <software>
    <softwareType type="Other">
      <softwareName softwareVersion="1">Gauge</softwareName>
      <softwareName softwareVersion="2">Weir</softwareName>
      <alternativeSoftwareName>Sluice</alternativeSoftwareName>
    </softwareType>
  </software>
  <rights>
    <controlledRights>All rights reserved</controlledRights>
    <additionalRights>Ask the museum.</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifierScheme="Other">Jo Roe and Doe</rightsHolder>
  </rightsHolders>
  <relatedInformations>
    <relatedInformation>Gauge TW-17</relatedInformation>
  </relatedInformations>
  <fundingReferences>
    <fundingReference>
      <funderName>Mill Trust</funderName>
      <funderIdentifier>MT-1</funderIdentifier>
      <awardURI>example.org/grant</awardURI>
    </fundingReference>
    <fundingReference>
      <funderName>Pond Fund</funderName>
    </fundingReference>
  </fundingReferences>
</radar:radarDataset>
