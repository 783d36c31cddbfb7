<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.crosspoint.sirius.feature" label="Crosspoint for Sirius" version="0.2.0.qualifier" provider-name="Crosspoint">
  <description>A Sirius viewpoint for Crosspoint networks. It installs without Sirius, and does nothing until Sirius is there.</description>
  <requires>
    <import feature="org.crosspoint.feature"/>
  </requires>
  <plugin id="org.crosspoint.sirius" version="0.0.0"/>
</feature>
