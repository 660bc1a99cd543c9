<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Pollen counts from three maar lakes</dc:title>
  <dc:creator>Dornbusch, Imke</dc:creator>
  <dc:subject>Biology</dc:subject>
  <dc:subject>Palynology</dc:subject>
  <dc:subject>Vegetation history</dc:subject>
  <dc:description>Five hundred grains were counted on each slide, at 400 times magnification.

Maar Studies 7</dc:description>
  <dc:description>Funding: Maar Research Fund, MRF 12/3</dc:description>
  <dc:publisher>Maar Institute</dc:publisher>
  <dc:contributor>Maar Institute</dc:contributor>
  <dc:contributor>Maar Research Fund</dc:contributor>
  <dc:date>2016</dc:date>
  <dc:type>PhysicalObject</dc:type>
  <dc:type>Microscope slides</dc:type>
  <dc:identifier>https://doi.org/10.5072/maar-pollen-2016</dc:identifier>
  <dc:coverage>east=6.870; north=50.390</dc:coverage>
  <dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
  <dc:rights>CC BY 4.0</dc:rights>
</oai_dc:dc>
