<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/lake-ice-2025</identifier>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Institute accession number">EISR-2025-004</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCompiledBy">10.5072/floewatch-1.4.0</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementTo">10.5072/shorter-winters-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata" relatedMetadataScheme="Lake Survey Markup" schemeURI="https://example.org/lsm/lsm.xsd">https://example.org/grauwasser/ice.xml</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Other">10.5072/soil-moisture-2024</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDescribedBy">https://example.org/grauwasser/reports/12</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata" relatedMetadataScheme="Lake Survey Markup" schemeURI="https://example.org/lsm/lsm.xsd">https://example.org/grauwasser/station.xml</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Personal">Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">https://orcid.org/0000-0000-0010-0117</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="ISNI" schemeURI="https://isni.org/isni/">0000 9999 0010 0178</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</affiliation>
      <affiliation>Erlenried Water Board</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Organizational">Seenwarte Grauwasser</creatorName>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataCurator">
      <contributorName nameType="Personal">Ó Dubhlainn, Siobhán</contributorName>
      <givenName>Siobhán</givenName>
      <familyName>Ó Dubhlainn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0352</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR">Erlenried Institute of Soil Research</affiliation>
    </contributor>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Erlenried Water Board</contributorName>
    </contributor>
  </contributors>
  <titles>
    <title>Ice cover of Lake Grauwasser, 1961–2024</title>
    <title titleType="TranslatedTitle">Eisbedeckung des Grauwassersees, 1961–2024</title>
    <title titleType="Subtitle">Freezing dates and thickness from 63 winters</title>
    <title titleType="AlternativeTitle">GRAUICE</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">The days on which Lake Grauwasser froze and thawed in 63 winters, with the thickness of its ice.Wardens kept the log until 2009, and a camera has since.</description>
    <description descriptionType="Abstract">Die Tage, an denen der Grauwassersee in 63 Wintern zufror und auftaute, mit der Dicke seines Eises.</description>
    <description descriptionType="Methods">Each Monday a hole was drilled 50 m off the jetty, and the ice measured with a hooked rule.</description>
  </descriptions>
  <subjects>
    <subject subjectScheme="Example Thesaurus" schemeURI="https://example.org/thesaurus/" valueURI="https://example.org/thesaurus/lake-ice" classificationCode="551.34">lake ice</subject>
    <subject>Phänologie</subject>
    <subject>limnology</subject>
  </subjects>
  <publisher publisherIdentifier="https://ror.org/0zz5nd293" publisherIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</publisher>
  <publicationYear>2025</publicationYear>
  <language>en</language>
  <resourceType resourceTypeGeneral="Dataset">Time series</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Jetty of Lake Grauwasser</geoLocationPlace>
      <geoLocationPoint>
        <pointLatitude>47.81</pointLatitude>
        <pointLongitude>10.52</pointLongitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationBox>
        <southBoundLatitude>47.7</southBoundLatitude>
        <westBoundLongitude>10.4</westBoundLongitude>
        <northBoundLatitude>47.9</northBoundLatitude>
        <eastBoundLongitude>10.7</eastBoundLongitude>
      </geoLocationBox>
    </geoLocation>
    <geoLocation>
      <geoLocationPlace>Lake Grauwasser</geoLocationPlace>
    </geoLocation>
  </geoLocations>
  <fundingReferences>
    <fundingReference>
      <funderName>Quellhorst Foundation for Earth Sciences</funderName>
      <funderIdentifier funderIdentifierType="ROR" schemeURI="https://ror.org/">https://ror.org/0zzq7fe98</funderIdentifier>
      <awardNumber awardURI="https://example.org/quellhorst/grants/QF-2022-031">QF-2022-031</awardNumber>
      <awardTitle>Winters on record</awardTitle>
    </fundingReference>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier funderIdentifierType="Crossref Funder ID">https://doi.org/10.13039/999999999901</funderIdentifier>
    </fundingReference>
  </fundingReferences>
  <version>2.0</version>
</resource>
