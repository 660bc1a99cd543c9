<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Ash layers in sediment cores from three maar lakes</dc:title>
  <dc:creator>Dornbusch, Imke</dc:creator>
  <dc:subject>Geological Science</dc:subject>
  <dc:subject>Volcanology</dc:subject>
  <dc:description>The depth, thickness and colour of every ash layer in nine cores.</dc:description>
  <dc:publisher>Maar Institute</dc:publisher>
  <dc:contributor>Maar Research Fund</dc:contributor>
  <dc:contributor>Maar Institute</dc:contributor>
  <dc:date>2013</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:type>Core logs</dc:type>
  <dc:identifier>https://doi.org/10.5072/maar-cores-2014</dc:identifier>
  <dc:language>de</dc:language>
  <dc:coverage>Germany</dc:coverage>
  <dc:coverage>east=6.870; north=50.390</dc:coverage>
  <dc:coverage>southlimit=50.1; westlimit=5.8; northlimit=50.9; eastlimit=6.9</dc:coverage>
  <dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
  <dc:rights>CC BY 4.0</dc:rights>
  <dc:rights>The maps are excepted.</dc:rights>
</oai_dc:dc>
