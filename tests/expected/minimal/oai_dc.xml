<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Ships entered in the toll books of Sankt Aldemar, 1721–1760</dc:title>
  <dc:creator>Brækkevold, Åsmund</dc:creator>
  <dc:subject>History</dc:subject>
  <dc:publisher>Sankt Aldemar Town Archive</dc:publisher>
  <dc:contributor>Sankt Aldemar Town Archive</dc:contributor>
  <dc:date>2021</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:identifier>https://doi.org/10.5072/harbour-tolls-2021</dc:identifier>
  <dc:rights>https://creativecommons.org/publicdomain/zero/1.0/</dc:rights>
  <dc:rights>CC0 1.0</dc:rights>
</oai_dc:dc>
