<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional example, in the forms that the document of RADAR 0.2 shows. -->
<radarDataset>
  <identifier identifierType="DOI"> 10.5072/maar-cores-2014 </identifier>
  <creators>
    <creator>
      <creatorName>Dornbusch, Imke</creatorName>
      <creatorAffiliation>Maar Institute</creatorAffiliation>
    </creator>
  </creators>
  <title>Ash layers in sediment cores from three maar lakes</title>
  <publisher>Maar Institute</publisher>
  <productionYear>2013</productionYear>
  <subjectArea> Geological Sciences </subjectArea>
  <subjectAreaDetails>Volcanology</subjectAreaDetails>
  <resource resourceType="dataset">Core logs</resource>
  <rights rightsType="The maps are excepted.">CC BY4.0 Attribution</rights>
  <rightsholder>Maar Institute</rightsholder>
  <descriptions>
    <description descriptionType="Abstract">The depth, thickness and colour of every ash layer in nine cores.</description>
  </descriptions>
  <contributor contributorType="Funder">Maar Research Fund</contributor>
  <language>ger</language>
  <geoLocation>
    <geoLocationCountry>GERMANY</geoLocationCountry>
    <geoLocationPoint>50.390 6.870</geoLocationPoint>
    <geoLocationBox>50.1 5.8 50.9 6.9</geoLocationBox>
  </geoLocation>
  <softwareTypes>
    <softwareType type="Resource Processing">
      <softwareName SoftwareNameVersion="1.2">CoreScan</softwareName>
      <softwareAlternative SoftwareAltVersion="0.4">OpenCore</softwareAlternative>
    </softwareType>
  </softwareTypes>
</radarDataset>
