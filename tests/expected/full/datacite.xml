<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/soil-moisture-2024</identifier>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="Institute accession number">EISR-2024-017</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsNewVersionOf">10.5072/soil-moisture-2022</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementTo">https://doi.org/10.5072/article-drought-recovery</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDocumentedBy">https://example.org/erlenried/field-manual</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCompiledBy">10.5072/gapwright-2.1.0</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="Handle" relationType="IsPartOf">20.500.99999/erlenried-observatory</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="URN" relationType="IsDescribedBy">urn:example:thesis:2024-0042</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Personal">Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0117</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="ISNI" schemeURI="https://isni.org/isni/">0000 9999 0010 0178</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Personal">Nguyễn, Thị Lan Chi</creatorName>
      <givenName>Thị Lan Chi</givenName>
      <familyName>Nguyễn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">https://orcid.org/0000-0000-0010-023X</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zz5nd293" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Personal">Wierzbołowski, Tadeusz</creatorName>
      <givenName>Tadeusz</givenName>
      <familyName>Wierzbołowski</familyName>
      <affiliation>Erlenried Water Board</affiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataCurator">
      <contributorName nameType="Personal">Ó Dubhlainn, Siobhán</contributorName>
      <givenName>Siobhán</givenName>
      <familyName>Ó Dubhlainn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0352</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</affiliation>
    </contributor>
    <contributor contributorType="DataCollector">
      <contributorName nameType="Personal">Αργυρολίμνη, Ελένη</contributorName>
      <givenName>Ελένη</givenName>
      <familyName>Αργυρολίμνη</familyName>
      <affiliation>Erlenried Water Board</affiliation>
    </contributor>
    <contributor contributorType="ContactPerson">
      <contributorName nameType="Personal">Müller-Okafor, Jördis</contributorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0117</nameIdentifier>
      <affiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</affiliation>
    </contributor>
    <contributor contributorType="HostingInstitution">
      <contributorName nameType="Organizational">Erlenried Institute of Soil Research</contributorName>
      <nameIdentifier nameIdentifierScheme="ROR" schemeURI="https://ror.org/">https://ror.org/0zzs0e411</nameIdentifier>
    </contributor>
    <contributor contributorType="Distributor">
      <contributorName nameType="Organizational">Erlenried Institute of Soil Research</contributorName>
      <nameIdentifier nameIdentifierScheme="ROR" schemeURI="https://ror.org/">https://ror.org/0zzs0e411</nameIdentifier>
    </contributor>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Erlenried Institute of Soil Research</contributorName>
      <nameIdentifier nameIdentifierScheme="ROR" schemeURI="https://ror.org/">https://ror.org/0zzs0e411</nameIdentifier>
    </contributor>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Personal">Müller-Okafor, Jördis</contributorName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0117</nameIdentifier>
    </contributor>
  </contributors>
  <titles>
    <title>Hourly soil moisture and temperature in the Erlenried catchment, 2019–2023</title>
    <title titleType="Subtitle">Five years of readings from 24 profiles under grassland, arable land and forest</title>
    <title titleType="TranslatedTitle">Stündliche Bodenfeuchte und Bodentemperatur im Einzugsgebiet Erlenried, 2019–2023</title>
    <title titleType="AlternativeTitle">ERLSOIL</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">Volumetric water content and soil temperature were recorded every hour at 24 profiles in the Erlenried catchment from January 2019 to December 2023. Each profile has probes at depths of 10, 30 and 60 cm.

The series covers two summer droughts and the rewetting that followed them. It is meant for calibrating hydrological models and for checking satellite estimates of soil moisture.</description>
    <description descriptionType="Methods">Each probe was calibrated against oven-dried cores from its own horizon. Readings from frozen soil (&lt; 0 °C) are kept and flagged as "frozen".</description>
    <description descriptionType="TableOfContents">profiles.csv: position, land use and texture; readings/: one CSV file per profile and year; photos/: one photograph per site.</description>
    <description descriptionType="Other">Version 2.0 adds the years 2022 and 2023 and corrects a drift in the probes of profile 7.</description>
    <description descriptionType="Methods">Instrument: 72 capacitance probes with built-in thermistors</description>
    <description descriptionType="Methods">Observation: Profile descriptions made when the probes were installed</description>
    <description descriptionType="TechnicalInfo">Software (Resource Production): ProbeLog 5.2</description>
    <description descriptionType="TechnicalInfo">Software (Resource Processing): Gapwright 2.1.0; alternatives: SeriesMend 0.9</description>
    <description descriptionType="Methods">Spikes were removed with a running median over seven hours.</description>
    <description descriptionType="Methods">Gaps of up to six hours were interpolated linearly and flagged.</description>
    <description descriptionType="Other">Soil group: Stagnic Luvisol</description>
  </descriptions>
  <subjects>
    <subject subjectScheme="exsoil" schemeURI="https://example.org/ontology/exsoil/" valueURI="https://example.org/ontology/exsoil/EXSOIL_0000112" classificationCode="EXSOIL_0000112">volumetric water content</subject>
    <subject subjectScheme="exsoil" schemeURI="https://example.org/ontology/exsoil/" valueURI="https://example.org/ontology/exsoil/EXSOIL_0000087" classificationCode="EXSOIL_0000087">soil temperature</subject>
    <subject>drought</subject>
    <subject>sensor network</subject>
    <subject subjectScheme="RADAR">Agriculture</subject>
    <subject subjectScheme="RADAR">Environmental Science and Ecology</subject>
    <subject subjectScheme="RADAR">Other</subject>
    <subject>Soil science</subject>
  </subjects>
  <publisher publisherIdentifier="https://ror.org/0zz5nd293" publisherIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</publisher>
  <dates>
    <date dateType="Created">2019/2023</date>
    <date dateType="Issued">2024</date>
  </dates>
  <publicationYear>2024</publicationYear>
  <language>en</language>
  <resourceType resourceTypeGeneral="Dataset">Sensor time series</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Erlenried weather mast, Germany</geoLocationPlace>
      <geoLocationPoint>
        <pointLatitude>48.7312</pointLatitude>
        <pointLongitude>9.1046</pointLongitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationPlace>Erlenried catchment, Germany</geoLocationPlace>
      <geoLocationBox>
        <southBoundLatitude>48.69</southBoundLatitude>
        <westBoundLongitude>9.03</westBoundLongitude>
        <northBoundLatitude>48.78</northBoundLatitude>
        <eastBoundLongitude>9.19</eastBoundLongitude>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/licenses/by/4.0/" rightsIdentifier="CC-BY-4.0" rightsIdentifierScheme="SPDX" schemeURI="https://spdx.org/licenses/">CC BY 4.0 Attribution</rights>
    <rights>The site photographs are covered by the same licence as the measurements.</rights>
  </rightsList>
  <fundingReferences>
    <fundingReference>
      <funderName>Quellhorst Foundation for Earth Sciences</funderName>
      <funderIdentifier funderIdentifierType="ROR" schemeURI="https://ror.org/">https://ror.org/0zzq7fe98</funderIdentifier>
      <awardNumber awardURI="https://example.org/quellhorst/grants/QF-2018-114">QF-2018-114</awardNumber>
      <awardTitle>How soils remember drought</awardTitle>
    </fundingReference>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier funderIdentifierType="Crossref Funder ID" schemeURI="https://www.crossref.org/services/funder-registry/">https://doi.org/10.13039/999999999901</funderIdentifier>
      <awardNumber>LRC 442/3-1</awardNumber>
    </fundingReference>
  </fundingReferences>
  <version>2.0</version>
</resource>
