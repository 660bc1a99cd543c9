<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/lake-ice-2025</alternateIdentifier>
    <alternateIdentifier alternateIdentifierType="Institute accession number">EISR-2025-004</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCompiledBy">10.5072/floewatch-1.4.0</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementTo">10.5072/shorter-winters-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata">https://example.org/grauwasser/ice.xml</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDescribedBy">https://example.org/grauwasser/reports/12</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata">https://example.org/grauwasser/station.xml</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">https://orcid.org/0000-0000-0010-0117</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="Other" schemeURI="https://isni.org/isni/">0000 9999 0010 0178</nameIdentifier>
      <creatorAffiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Seenwarte Grauwasser</creatorName>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataCurator">
      <contributorName>Ó Dubhlainn, Siobhán</contributorName>
      <givenName>Siobhán</givenName>
      <familyName>Ó Dubhlainn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0352</nameIdentifier>
      <contributorAffiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR">Erlenried Institute of Soil Research</contributorAffiliation>
    </contributor>
  </contributors>
  <title>Ice cover of Lake Grauwasser, 1961–2024</title>
  <additionalTitles>
    <additionalTitle additionalTitleType="TranslatedTitle">Eisbedeckung des Grauwassersees, 1961–2024</additionalTitle>
    <additionalTitle additionalTitleType="Subtitle">Freezing dates and thickness from 63 winters</additionalTitle>
    <additionalTitle additionalTitleType="AlternativeTitle">GRAUICE</additionalTitle>
  </additionalTitles>
  <descriptions>
    <description descriptionType="Abstract">The days on which Lake Grauwasser froze and thawed in 63 winters, with the thickness of its ice.
Wardens kept the log until 2009, and a camera has since.</description>
    <description descriptionType="Abstract">Die Tage, an denen der Grauwassersee in 63 Wintern zufror und auftaute, mit der Dicke seines Eises.</description>
    <description descriptionType="Method">Each Monday a hole was drilled 50 m off the jetty, and the ice measured with a hooked rule.</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="Other" schemeURI="https://example.org/thesaurus/" valueURI="https://example.org/thesaurus/lake-ice" classificationCode="551.34">lake ice</keyword>
    <keyword>Phänologie</keyword>
    <keyword>limnology</keyword>
    <keyword keywordScheme="Other">FOS: Physical sciences</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifier="https://ror.org/0zz5nd293" nameIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</publisher>
  </publishers>
  <productionYear>2024</productionYear>
  <publicationYear>2025</publicationYear>
  <language>eng</language>
  <resource resourceType="Dataset">Time series</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationRegion>Jetty of Lake Grauwasser</geoLocationRegion>
      <geoLocationPoint>
        <latitude>47.81</latitude>
        <longitude>10.52</longitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationBox>
        <southWestPoint>
          <latitude>47.7</latitude>
          <longitude>10.4</longitude>
        </southWestPoint>
        <northEastPoint>
          <latitude>47.9</latitude>
          <longitude>10.7</longitude>
        </northEastPoint>
      </geoLocationBox>
    </geoLocation>
    <geoLocation>
      <geoLocationRegion>Lake Grauwasser</geoLocationRegion>
    </geoLocation>
  </geoLocations>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
    <additionalRights>Open access</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Erlenried Water Board</rightsHolder>
  </rightsHolders>
  <fundingReferences>
    <fundingReference>
      <funderName>Quellhorst Foundation for Earth Sciences</funderName>
      <funderIdentifier type="ROR" schemeURI="https://ror.org/">https://ror.org/0zzq7fe98</funderIdentifier>
      <awardNumber>QF-2022-031</awardNumber>
      <awardURI>https://example.org/quellhorst/grants/QF-2022-031</awardURI>
      <awardTitle>Winters on record</awardTitle>
    </fundingReference>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier type="CrossRefFunder">https://doi.org/10.13039/999999999901</funderIdentifier>
    </fundingReference>
  </fundingReferences>
  <version>2.0</version>
</radar:radarDataset>
