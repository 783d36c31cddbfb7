<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.crosspoint.feature" label="Crosspoint" version="0.2.0.qualifier" provider-name="Crosspoint">
  <description>Draw or generate an interconnection network and see its performance on the drawing.</description>
  <includes id="org.crosspoint.core.feature" version="0.0.0"/>
  <plugin id="org.crosspoint.ui" version="0.0.0"/>
  <plugin id="org.crosspoint.ui.editor" version="0.0.0"/>
  <plugin id="org.crosspoint.ui.design" version="0.0.0"/>
  <plugin id="org.crosspoint.ui.study" version="0.0.0"/>
  <plugin id="org.crosspoint.ui.exchange" version="0.0.0"/>
</feature>
