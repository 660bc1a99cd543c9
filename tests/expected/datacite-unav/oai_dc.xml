<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Log of the Grauwasser ferry, 1911</dc:title>
  <dc:date>2018</dc:date>
  <dc:type>Text</dc:type>
  <dc:identifier>https://doi.org/10.5072/ferry-log-1911</dc:identifier>
</oai_dc:dc>
