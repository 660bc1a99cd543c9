<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional example, in the forms that the document of RADAR 0.5 describes. -->
<radarDataset>
  <identifier identifierType="DOI">10.5072/maar-pollen-2016</identifier>
  <creators>
    <creator>
      <creatorName>Dornbusch, Imke</creatorName>
      <familyName>Dornbusch</familyName>
      <givenName>Imke</givenName>
    </creator>
  </creators>
  <title>Pollen counts from three maar lakes</title>
  <publisher>Maar Institute</publisher>
  <productionYear>2014-2015</productionYear>
  <publicationYear>2016</publicationYear>
  <subjectArea>
    <controlledSubjectArea>Biology</controlledSubjectArea>
    <additionalSubjectArea>Palynology</additionalSubjectArea>
    <additionalSubjectArea>Vegetation history</additionalSubjectArea>
  </subjectArea>
  <resource resourceType="Physical Object">Microscope slides</resource>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsholder>Maar Institute</rightsholder>
  <description descriptionType="Methods">Five hundred grains were counted on each slide, at 400 times magnification.</description>
  <description descriptionType="SeriesInformation">Maar Studies 7</description>
  <geoLocation>
    <geoLocationPoint>50.390 6.870</geoLocationPoint>
  </geoLocation>
  <fundingReference funderName="Maar Research Fund" funderIdentifier="10.13039/999999999907"
    funderIdentifierType="CrossRef Funder" awardNumber="MRF 12/3"/>
</radarDataset>
