<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<resource xmlns="http://datacite.org/schema/kernel-4"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4/metadata.xsd">
  <identifier identifierType="DOI">10.5072/lake-ice-2025</identifier>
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
      <creatorName nameType="Organizational" xml:lang="de">Seenwarte Grauwasser</creatorName>
    </creator>
  </creators>
  <titles>
    <title xml:lang="en">Ice cover of Lake Grauwasser, 1961–2024</title>
    <title xml:lang="de" titleType="TranslatedTitle">Eisbedeckung des Grauwassersees, 1961–2024</title>
    <title xml:lang="en" titleType="Subtitle">Freezing dates and thickness from 63 winters</title>
    <title titleType="AlternativeTitle">GRAUICE</title>
  </titles>
  <publisher xml:lang="en" publisherIdentifier="https://ror.org/0zz5nd293" publisherIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</publisher>
  <publicationYear>2025</publicationYear>
  <resourceType resourceTypeGeneral="Dataset">Time series</resourceType>
  <subjects>
    <subject xml:lang="en" subjectScheme="Example Thesaurus" schemeURI="https://example.org/thesaurus/" valueURI="https://example.org/thesaurus/lake-ice" classificationCode="551.34">lake ice</subject>
    <subject xml:lang="de">Phänologie</subject>
    <subject>limnology</subject>
    <subject subjectScheme="Fields of Science and Technology (FOS)">FOS: Physical sciences</subject>
  </subjects>
  <contributors>
    <contributor contributorType="DataCurator">
      <contributorName nameType="Personal">Ó Dubhlainn, Siobhán</contributorName>
      <givenName>Siobhán</givenName>
      <familyName>Ó Dubhlainn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0352</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR">Erlenried Institute of Soil Research</affiliation>
    </contributor>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational" xml:lang="en">Erlenried Water Board</contributorName>
    </contributor>
  </contributors>
  <dates>
    <date dateType="Collected" dateInformation="Each winter, from November to April">1961-11/2024-04</date>
    <date dateType="Coverage">1961/2024</date>
    <date dateType="Created">2024</date>
    <date dateType="Issued">2025-02-17</date>
    <date dateType="Available">2025-03-01</date>
    <date dateType="Updated">2025-06-30T09:15:00Z</date>
  </dates>
  <language>en</language>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Institute accession number">EISR-2025-004</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCompiledBy" resourceTypeGeneral="Software">10.5072/floewatch-1.4.0</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementTo" resourceTypeGeneral="JournalArticle">10.5072/shorter-winters-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata" relatedMetadataScheme="Lake Survey Markup" schemeURI="https://example.org/lsm/lsm.xsd" schemeType="XSD">https://example.org/grauwasser/ice.xml</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Other" relationTypeInformation="was measured in the same catchment as">10.5072/soil-moisture-2024</relatedIdentifier>
  </relatedIdentifiers>
  <sizes>
    <size>4.2 MB</size>
    <size>63 winters</size>
  </sizes>
  <formats>
    <format>text/csv</format>
    <format>NetCDF</format>
  </formats>
  <version>2.0</version>
  <rightsList>
    <rights xml:lang="en" rightsURI="https://creativecommons.org/licenses/by/4.0/legalcode" rightsIdentifier="cc-by-4.0" rightsIdentifierScheme="SPDX" schemeURI="https://spdx.org/licenses/">Creative Commons Attribution 4.0 International</rights>
    <rights rightsURI="info:eu-repo/semantics/openAccess">Open Access</rights>
  </rightsList>
  <descriptions>
    <description xml:lang="en" descriptionType="Abstract">The days on which Lake Grauwasser froze and thawed in 63 winters, with the thickness of its ice.<br/>Wardens kept the log until 2009, and a camera has since.</description>
    <description xml:lang="de" descriptionType="Abstract">Die Tage, an denen der Grauwassersee in 63 Wintern zufror und auftaute, mit der Dicke seines Eises.</description>
    <description xml:lang="en" descriptionType="Methods">Each Monday a hole was drilled 50 m off the jetty, and the ice measured with a hooked rule.</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Jetty of Lake Grauwasser</geoLocationPlace>
      <geoLocationPoint><pointLongitude>10.52</pointLongitude><pointLatitude>47.81</pointLatitude></geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationBox>
        <westBoundLongitude>10.4</westBoundLongitude>
        <eastBoundLongitude>10.7</eastBoundLongitude>
        <southBoundLatitude>47.7</southBoundLatitude>
        <northBoundLatitude>47.9</northBoundLatitude>
      </geoLocationBox>
    </geoLocation>
    <geoLocation>
      <geoLocationPlace>Lake Grauwasser</geoLocationPlace>
      <geoLocationPolygon>
        <polygonPoint><pointLongitude>10.5</pointLongitude><pointLatitude>47.8</pointLatitude></polygonPoint>
        <polygonPoint><pointLongitude>10.6</pointLongitude><pointLatitude>47.8</pointLatitude></polygonPoint>
        <polygonPoint><pointLongitude>10.55</pointLongitude><pointLatitude>47.86</pointLatitude></polygonPoint>
        <polygonPoint><pointLongitude>10.5</pointLongitude><pointLatitude>47.8</pointLatitude></polygonPoint>
        <inPolygonPoint><pointLongitude>10.55</pointLongitude><pointLatitude>47.82</pointLatitude></inPolygonPoint>
      </geoLocationPolygon>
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
  <relatedItems>
    <relatedItem relatedItemType="Report" relationType="IsDescribedBy" relationTypeInformation="The wardens' instructions">
      <relatedItemIdentifier relatedItemIdentifierType="URL">https://example.org/grauwasser/reports/12</relatedItemIdentifier>
      <creators>
        <creator>
          <creatorName nameType="Personal">Wierzbołowski, Tadeusz</creatorName>
          <givenName>Tadeusz</givenName>
          <familyName>Wierzbołowski</familyName>
        </creator>
      </creators>
      <titles>
        <title xml:lang="en">How the ice log is kept</title>
      </titles>
      <publicationYear>1998</publicationYear>
      <volume>7</volume>
      <issue>2</issue>
      <number numberType="Report">12</number>
      <firstPage>3</firstPage>
      <lastPage>19</lastPage>
      <publisher>Erlenried Water Board</publisher>
      <edition>Second edition</edition>
      <contributors>
        <contributor contributorType="Editor">
          <contributorName nameType="Personal">Nguyễn, Thị Lan Chi</contributorName>
          <givenName>Thị Lan Chi</givenName>
          <familyName>Nguyễn</familyName>
        </contributor>
      </contributors>
    </relatedItem>
    <relatedItem relatedItemType="Text" relationType="HasMetadata">
      <relatedItemIdentifier relatedItemIdentifierType="URL" relatedMetadataScheme="Lake Survey Markup" schemeURI="https://example.org/lsm/lsm.xsd" schemeType="XSD">https://example.org/grauwasser/station.xml</relatedItemIdentifier>
    </relatedItem>
  </relatedItems>
</resource>
