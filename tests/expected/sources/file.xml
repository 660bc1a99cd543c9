<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional. A file's record, apart from any package. -->
<r:radarFile
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:r="http://radar-service.eu/schemas/descriptive/radar/v09/radar-file">
  <title>gauge.csv</title>
  <productionYear>2020</productionYear>
</r:radarFile>
