<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title xml:lang="en-gb">The jetty of Lake Grauwasser in February 1963</dc:title>
  <dc:creator>Seenwarte Grauwasser</dc:creator>
  <dc:description>A scan of a glass negative, in which two wardens drill through the ice beside the jetty.</dc:description>
  <dc:publisher>Erlenried Water Board</dc:publisher>
  <dc:date>2021</dc:date>
  <dc:type>Image</dc:type>
  <dc:type>Photograph</dc:type>
  <dc:format>image/tiff</dc:format>
  <dc:identifier>https://doi.org/10.5072/frozen-jetty-1963</dc:identifier>
  <dc:coverage>east=10.52; north=47.81</dc:coverage>
  <dc:rights>https://creativecommons.org/publicdomain/zero/1.0/</dc:rights>
  <dc:rights>CC0 1.0</dc:rights>
</oai_dc:dc>
