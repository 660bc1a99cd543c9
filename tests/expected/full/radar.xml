<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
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
      <creatorName>Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0117</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="Other" schemeURI="https://isni.org/isni/">0000 9999 0010 0178</nameIdentifier>
      <creatorAffiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Nguyễn, Thị Lan Chi</creatorName>
      <givenName>Thị Lan Chi</givenName>
      <familyName>Nguyễn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">https://orcid.org/0000-0000-0010-023X</nameIdentifier>
      <creatorAffiliation affiliationIdentifier="https://ror.org/0zz5nd293" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Wierzbołowski, Tadeusz</creatorName>
      <givenName>Tadeusz</givenName>
      <familyName>Wierzbołowski</familyName>
      <creatorAffiliation>Erlenried Water Board</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="DataCurator">
      <contributorName>Ó Dubhlainn, Siobhán</contributorName>
      <givenName>Siobhán</givenName>
      <familyName>Ó Dubhlainn</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0352</nameIdentifier>
      <contributorAffiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</contributorAffiliation>
    </contributor>
    <contributor contributorType="DataCollector">
      <contributorName>Αργυρολίμνη, Ελένη</contributorName>
      <givenName>Ελένη</givenName>
      <familyName>Αργυρολίμνη</familyName>
      <contributorAffiliation>Erlenried Water Board</contributorAffiliation>
    </contributor>
    <contributor contributorType="ContactPerson">
      <contributorName>Müller-Okafor, Jördis</contributorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">0000-0000-0010-0117</nameIdentifier>
      <contributorAffiliation affiliationIdentifier="https://ror.org/0zzs0e411" affiliationIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</contributorAffiliation>
    </contributor>
    <contributor contributorType="HostingInstitution">
      <contributorName>Erlenried Institute of Soil Research</contributorName>
      <nameIdentifier nameIdentifierScheme="ROR" schemeURI="https://ror.org/">https://ror.org/0zzs0e411</nameIdentifier>
    </contributor>
  </contributors>
  <title>Hourly soil moisture and temperature in the Erlenried catchment, 2019–2023</title>
  <additionalTitles>
    <additionalTitle additionalTitleType="Subtitle">Five years of readings from 24 profiles under grassland, arable land and forest</additionalTitle>
    <additionalTitle additionalTitleType="TranslatedTitle">Stündliche Bodenfeuchte und Bodentemperatur im Einzugsgebiet Erlenried, 2019–2023</additionalTitle>
    <additionalTitle additionalTitleType="AlternativeTitle">ERLSOIL</additionalTitle>
  </additionalTitles>
  <descriptions>
    <description descriptionType="Abstract">Volumetric water content and soil temperature were recorded every hour at 24 profiles in the Erlenried catchment from January 2019 to December 2023. Each profile has probes at depths of 10, 30 and 60 cm.

The series covers two summer droughts and the rewetting that followed them. It is meant for calibrating hydrological models and for checking satellite estimates of soil moisture.</description>
    <description descriptionType="Method">Each probe was calibrated against oven-dried cores from its own horizon. Readings from frozen soil (&lt; 0 °C) are kept and flagged as "frozen".</description>
    <description descriptionType="TableOfContents">profiles.csv: position, land use and texture; readings/: one CSV file per profile and year; photos/: one photograph per site.</description>
    <description descriptionType="VersionNotes">Version 2.0 adds the years 2022 and 2023 and corrects a drift in the probes of profile 7.</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="Other" schemeURI="https://example.org/ontology/exsoil/" valueURI="https://example.org/ontology/exsoil/EXSOIL_0000112" classificationCode="EXSOIL_0000112" ontologyURI="https://example.org/ontology/exsoil" ontologyId="exsoil">volumetric water content</keyword>
    <keyword keywordScheme="Other" schemeURI="https://example.org/ontology/exsoil/" valueURI="https://example.org/ontology/exsoil/EXSOIL_0000087" classificationCode="EXSOIL_0000087" ontologyURI="https://example.org/ontology/exsoil" ontologyId="exsoil">soil temperature</keyword>
    <keyword>drought</keyword>
    <keyword>sensor network</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifier="https://ror.org/0zz5nd293" nameIdentifierScheme="ROR" schemeURI="https://ror.org/">University of Lindenbrück</publisher>
    <publisher nameIdentifier="https://ror.org/0zzs0e411" nameIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</publisher>
  </publishers>
  <productionYear>2019-2023</productionYear>
  <publicationYear>2024</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Agriculture</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Environmental Science and Ecology</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Other</controlledSubjectAreaName>
      <additionalSubjectAreaName>Soil science</additionalSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Sensor time series</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationCountry>GERMANY</geoLocationCountry>
      <geoLocationRegion>Erlenried weather mast</geoLocationRegion>
      <geoLocationPoint>
        <latitude>48.7312</latitude>
        <longitude>9.1046</longitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationCountry>GERMANY</geoLocationCountry>
      <geoLocationRegion>Erlenried catchment</geoLocationRegion>
      <geoLocationBox>
        <southWestPoint>
          <latitude>48.69</latitude>
          <longitude>9.03</longitude>
        </southWestPoint>
        <northEastPoint>
          <latitude>48.78</latitude>
          <longitude>9.19</longitude>
        </northEastPoint>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <dataSources>
    <dataSource dataSourceDetail="Instrument">72 capacitance probes with built-in thermistors</dataSource>
    <dataSource dataSourceDetail="Observation">Profile descriptions made when the probes were installed</dataSource>
  </dataSources>
  <software>
    <softwareType type="Resource Production">
      <softwareName softwareVersion="5.2">ProbeLog</softwareName>
    </softwareType>
    <softwareType type="Resource Processing">
      <softwareName softwareVersion="2.1.0">Gapwright</softwareName>
      <alternativeSoftwareName alternativeSoftwareVersion="0.9">SeriesMend</alternativeSoftwareName>
    </softwareType>
  </software>
  <processing>
    <dataProcessing>Spikes were removed with a running median over seven hours.</dataProcessing>
    <dataProcessing>Gaps of up to six hours were interpolated linearly and flagged.</dataProcessing>
  </processing>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
    <additionalRights>The site photographs are covered by the same licence as the measurements.</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifier="https://ror.org/0zzs0e411" nameIdentifierScheme="ROR" schemeURI="https://ror.org/">Erlenried Institute of Soil Research</rightsHolder>
    <rightsHolder nameIdentifier="0000-0000-0010-0117" nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">Müller-Okafor, Jördis</rightsHolder>
  </rightsHolders>
  <relatedInformations>
    <relatedInformation relatedInformationType="Soil group">Stagnic Luvisol</relatedInformation>
  </relatedInformations>
  <fundingReferences>
    <fundingReference>
      <funderName>Quellhorst Foundation for Earth Sciences</funderName>
      <funderIdentifier type="ROR" schemeURI="https://ror.org/">https://ror.org/0zzq7fe98</funderIdentifier>
      <awardNumber>QF-2018-114</awardNumber>
      <awardURI>https://example.org/quellhorst/grants/QF-2018-114</awardURI>
      <awardTitle>How soils remember drought</awardTitle>
    </fundingReference>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier type="CrossRefFunder" schemeURI="https://www.crossref.org/services/funder-registry/">https://doi.org/10.13039/999999999901</funderIdentifier>
      <awardNumber>LRC 442/3-1</awardNumber>
    </fundingReference>
  </fundingReferences>
  <version>2.0</version>
</radar:radarDataset>
