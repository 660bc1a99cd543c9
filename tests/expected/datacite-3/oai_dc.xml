<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Depth soundings of Lake Grauwasser</dc:title>
  <dc:creator>Wierzbołowski, Tadeusz</dc:creator>
  <dc:subject>bathymetry</dc:subject>
  <dc:description>Echo soundings along 40 lines across the lake.
Depths are in metres below the gauge at the jetty.</dc:description>
  <dc:description>Funding: Lindenbrück Research Council</dc:description>
  <dc:publisher>Erlenried Water Board</dc:publisher>
  <dc:contributor>Lindenbrück Research Council</dc:contributor>
  <dc:date>2015</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:identifier>https://doi.org/10.5072/lake-depths-2015</dc:identifier>
  <dc:language>en</dc:language>
  <dc:coverage>Lake Grauwasser</dc:coverage>
  <dc:coverage>east=10.52; north=47.81</dc:coverage>
  <dc:coverage>southlimit=47.7; westlimit=10.4; northlimit=47.9; eastlimit=10.7</dc:coverage>
  <dc:rights>Free for research and teaching</dc:rights>
</oai_dc:dc>
