<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<rd:radarDataset
    xmlns:rd="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"
    xmlns:re="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.2/RadarDataset.xsd">
  <re:identifier identifierType="DOI">10.5072/ocean-profiles-2025</re:identifier>
  <re:alternateIdentifiers>
    <re:alternateIdentifier alternateIdentifierType="Cruise number">PT-31</re:alternateIdentifier>
  </re:alternateIdentifiers>
  <re:relatedIdentifiers>
    <re:relatedIdentifier relatedIdentifierType="Handle" relationType="IsDocumentedBy">20.500.99999/cruise-report-pt31</re:relatedIdentifier>
    <re:relatedIdentifier relatedIdentifierType="URL" relationType="IsCollectedBy">https://example.org/vailoma/instruments/ctd-4</re:relatedIdentifier>
  </re:relatedIdentifiers>
  <re:creators>
    <re:creator>
      <re:creatorName>Vailoma Centre for Ocean Observation</re:creatorName>
      <re:nameIdentifier schemeURI="https://ror.org/" nameIdentifierScheme="ROR">https://ror.org/0zzvc0b80</re:nameIdentifier>
    </re:creator>
    <re:creator>
      <re:creatorName>Tuiveikoso, Mereoni</re:creatorName>
      <re:givenName>Mereoni</re:givenName>
      <re:familyName>Tuiveikoso</re:familyName>
      <re:nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">https://orcid.org/0000-0000-0020-0193</re:nameIdentifier>
      <re:creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzvc0b80">Vailoma Centre for Ocean Observation</re:creatorAffiliation>
    </re:creator>
  </re:creators>
  <re:contributors>
    <re:contributor contributorType="ProjectLeader">
      <re:contributorName>Fa’alogomai, Tavita</re:contributorName>
      <re:givenName>Tavita</re:givenName>
      <re:familyName>Fa’alogomai</re:familyName>
      <re:contributorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzvc0b80">Vailoma Centre for Ocean Observation</re:contributorAffiliation>
    </re:contributor>
  </re:contributors>
  <re:title>Temperature, salinity and oxygen profiles across the date line, cruise PT-31</re:title>
  <re:descriptions>
    <re:description descriptionType="Abstract">The research vessel Paper Tern occupied 46 stations between 176° E and 177° W in August 2024. Each cast gives temperature, salinity and dissolved oxygen from the surface to 2,000 m, averaged over steps of one decibar.</re:description>
    <re:description descriptionType="TechnicalInfo">One NetCDF file per station. Times are in UTC.</re:description>
  </re:descriptions>
  <re:keywords>
    <re:keyword keywordScheme="Other" schemeURI="https://example.org/ontology/exsea/" valueURI="https://example.org/ontology/exsea/EXSEA_0000031" classificationCode="EXSEA_0000031" ontologyURI="https://example.org/ontology/exsea" ontologyId="exsea">sea water salinity</re:keyword>
    <re:keyword>dissolved oxygen</re:keyword>
    <re:keyword>South Pacific</re:keyword>
  </re:keywords>
  <re:publishers>
    <re:publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzvc0b80">Vailoma Centre for Ocean Observation</re:publisher>
  </re:publishers>
  <re:productionYear>2024</re:productionYear>
  <re:publicationYear>2025</re:publicationYear>
  <re:language>eng</re:language>
  <re:subjectAreas>
    <re:subjectArea>
      <re:controlledSubjectAreaName>Environmental Science and Ecology</re:controlledSubjectAreaName>
    </re:subjectArea>
    <re:subjectArea>
      <re:controlledSubjectAreaName>Other</re:controlledSubjectAreaName>
      <re:additionalSubjectAreaName>Oceanography</re:additionalSubjectAreaName>
    </re:subjectArea>
  </re:subjectAreas>
  <re:resource resourceType="Dataset">CTD profiles</re:resource>
  <re:geoLocations>
    <re:geoLocation>
      <re:geoLocationCountry>FIJI</re:geoLocationCountry>
      <re:geoLocationRegion>Koro Sea and Lau Basin</re:geoLocationRegion>
      <re:geoLocationBox>
        <re:southWestPoint>
          <re:latitude>-20.5</re:latitude>
          <re:longitude>176.0</re:longitude>
        </re:southWestPoint>
        <re:northEastPoint>
          <re:latitude>-15.5</re:latitude>
          <re:longitude>-177.0</re:longitude>
        </re:northEastPoint>
      </re:geoLocationBox>
    </re:geoLocation>
  </re:geoLocations>
  <re:dataSources>
    <re:dataSource dataSourceDetail="Instrument">CTD rosette with 24 bottles</re:dataSource>
  </re:dataSources>
  <re:processing>
    <re:dataProcessing>Salinity and oxygen were calibrated against bottle samples.</re:dataProcessing>
  </re:processing>
  <re:rights>
    <re:controlledRights>Open Database License (ODC-ODbL)</re:controlledRights>
  </re:rights>
  <re:rightsHolders>
    <re:rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzvc0b80">Vailoma Centre for Ocean Observation</re:rightsHolder>
  </re:rightsHolders>
  <re:fundingReferences>
    <re:fundingReference>
      <re:funderName>Blue Meridian Science Fund</re:funderName>
      <re:funderIdentifier type="CrossRefFunder">10.13039/999999999902</re:funderIdentifier>
      <re:awardNumber>BM-23-0907</re:awardNumber>
    </re:fundingReference>
  </re:fundingReferences>
</rd:radarDataset>
