<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Core descriptions</dc:title>
  <dc:creator>Maar Institute</dc:creator>
  <dc:subject>Geological Science</dc:subject>
  <dc:publisher>Maar Institute</dc:publisher>
  <dc:contributor>Maar Institute</dc:contributor>
  <dc:date>2013</dc:date>
  <dc:type>Text</dc:type>
  <dc:identifier>https://hdl.handle.net/20.500.99999/cores</dc:identifier>
  <dc:relation>https://example.org/cores.xml</dc:relation>
  <dc:rights>For research only. Name the institute.</dc:rights>
</oai_dc:dc>
