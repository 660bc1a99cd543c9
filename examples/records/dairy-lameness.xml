<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/dairy-lameness-2022</identifier>
  <creators>
    <creator>
      <creatorName>van der Wielewaal, Maaike</creatorName>
      <givenName>Maaike</givenName>
      <familyName>van der Wielewaal</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0100-0177</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzhvet86">Hollowmere College of Veterinary Medicine</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Kipng’etuny, Chebet</creatorName>
      <givenName>Chebet</givenName>
      <familyName>Kipng’etuny</familyName>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzhvet86">Hollowmere College of Veterinary Medicine</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="Sponsor">
      <contributorName>Hollowmere Dairy Cooperative</contributorName>
    </contributor>
  </contributors>
  <title>Rubber flooring and lameness in dairy cows: a randomised trial on twelve farms</title>
  <descriptions>
    <description descriptionType="Abstract">On twelve farms, 684 cows were assigned at calving to pens with rubber or concrete floors. Their gait was scored every fortnight, and their claws were examined after 100 and 200 days.</description>
  </descriptions>
  <keywords>
    <keyword>animal welfare</keyword>
    <keyword>claw lesion</keyword>
    <keyword>locomotion score</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzhvet86">Hollowmere College of Veterinary Medicine</publisher>
  </publishers>
  <productionYear>2020-2021</productionYear>
  <publicationYear>2022</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Veterinary Medicine</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Agriculture</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Clinical scores</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationCountry>NETHERLANDS</geoLocationCountry>
    </geoLocation>
  </geoLocations>
  <dataSources>
    <dataSource dataSourceDetail="Trial">Randomised controlled trial</dataSource>
    <dataSource dataSourceDetail="Organism">Bos taurus</dataSource>
  </dataSources>
  <rights>
    <controlledRights>CC BY-NC-ND 4.0 Attribution-NonCommercial-NoDerivs</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzhvet86">Hollowmere College of Veterinary Medicine</rightsHolder>
  </rightsHolders>
  <relatedInformations>
    <relatedInformation relatedInformationType="Ethics approval">HCVM-2019-063</relatedInformation>
  </relatedInformations>
  <fundingReferences>
    <fundingReference>
      <funderName>Clovermead Animal Health Trust</funderName>
    </fundingReference>
  </fundingReferences>
</ns2:radarDataset>
