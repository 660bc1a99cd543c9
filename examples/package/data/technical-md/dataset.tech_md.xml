<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional example. -->
<dataset xmlns="http://radar-service.eu/schemas/dataset-technical-metadata/v09">
  <archiveCreator>ihaverkamp</archiveCreator>
  <responsibleEmail>depositor@example.org</responsibleEmail>
  <size>186</size>
  <access>public</access>
  <blocked>false</blocked>
  <schema>
    <key>RDDM</key>
    <version>9.2</version>
  </schema>
</dataset>
