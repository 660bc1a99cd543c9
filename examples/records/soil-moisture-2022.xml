<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.1/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/soil-moisture-2022</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsPreviousVersionOf">10.5072/soil-moisture-2024</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0010-0117</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzs0e411">Erlenried Institute of Soil Research</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Wierzbołowski, Tadeusz</creatorName>
      <givenName>Tadeusz</givenName>
      <familyName>Wierzbołowski</familyName>
      <creatorAffiliation>Erlenried Water Board</creatorAffiliation>
    </creator>
  </creators>
  <title>Hourly soil moisture and temperature in the Erlenried catchment, 2019–2021</title>
  <descriptions>
    <description descriptionType="Abstract">The first three years of hourly water content and temperature readings from 24 soil profiles in the Erlenried catchment, at depths of 10, 30 and 60 cm.</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="Other" schemeURI="https://example.org/ontology/exsoil/" valueURI="https://example.org/ontology/exsoil/EXSOIL_0000112" classificationCode="EXSOIL_0000112">volumetric water content</keyword>
    <keyword>drought</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzs0e411">Erlenried Institute of Soil Research</publisher>
  </publishers>
  <productionYear>2019-2021</productionYear>
  <publicationYear>2022</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Agriculture</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Environmental Science and Ecology</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Sensor time series</resource>
  <geoLocations>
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
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzs0e411">Erlenried Institute of Soil Research</rightsHolder>
  </rightsHolders>
  <fundingReferences>
    <fundingReference>
      <funderName>Quellhorst Foundation for Earth Sciences</funderName>
      <funderIdentifier type="ROR">0zzq7fe98</funderIdentifier>
      <awardNumber>QF-2018-114</awardNumber>
      <awardURI>https://example.org/quellhorst/grants/QF-2018-114</awardURI>
      <awardTitle>How soils remember drought</awardTitle>
    </fundingReference>
  </fundingReferences>
</ns2:radarDataset>
