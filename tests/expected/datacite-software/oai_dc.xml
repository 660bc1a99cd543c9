<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Floewatch: telling ice from water in webcam pictures</dc:title>
  <dc:creator>Nguyễn, Thị Lan Chi</dc:creator>
  <dc:subject>lake ice</dc:subject>
  <dc:subject>image segmentation</dc:subject>
  <dc:description>A program that estimates, from one picture a day, what share of a lake is frozen.</dc:description>
  <dc:publisher>University of Lindenbrück</dc:publisher>
  <dc:date>2024-10-08</dc:date>
  <dc:type>Software</dc:type>
  <dc:identifier>https://doi.org/10.5072/floewatch-1.4.0</dc:identifier>
  <dc:relation>https://doi.org/10.5072/lake-ice-2025</dc:relation>
  <dc:relation>https://example.org/code/floewatch/tree/v1.4.0</dc:relation>
  <dc:rights>https://opensource.org/licenses/MIT</dc:rights>
  <dc:rights>MIT License</dc:rights>
</oai_dc:dc>
