<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.7/metadata.xsd">
  <identifier identifierType="DOI">10.5072/ferry-log-1911</identifier>
  <creators>
    <creator>
      <creatorName>(:unav)</creatorName>
    </creator>
  </creators>
  <titles>
    <title>Log of the Grauwasser ferry, 1911</title>
  </titles>
  <publisher>(:unkn)</publisher>
  <publicationYear>2018</publicationYear>
  <resourceType resourceTypeGeneral="Text">(:unas)</resourceType>
</resource>
