<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.crosspoint.ui.import" name="Crosspoint"/>
    <wizard id="org.crosspoint.ui.exchange.import" category="org.crosspoint.ui.import"
        name="Network, Traffic or Routes (BookSim, Noxim, CSV, DOT, GraphML)"
        class="org.crosspoint.ui.exchange.ImportWizard"
        icon="platform:/plugin/org.crosspoint.ui/icons/crosspoint.svg">
      <description>Make a network of another tool's file, or add its traffic or routing table to the open network.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.crosspoint.ui.export" name="Crosspoint"/>
    <wizard id="org.crosspoint.ui.exchange.export" category="org.crosspoint.ui.export"
        name="Network or Routes (BookSim, JMVA, DOT, GraphML, CSV)"
        class="org.crosspoint.ui.exchange.ExportWizard"
        icon="platform:/plugin/org.crosspoint.ui/icons/crosspoint.svg">
      <description>Write the open network for another tool.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.crosspoint.ui.exchange.importFile" name="Import…" categoryId="org.crosspoint.ui.commands"
        description="Imports a network, traffic or routes from another tool's file"
        defaultHandler="org.crosspoint.ui.exchange.WizardHandler">
      <commandParameter id="org.crosspoint.ui.exchange.file" name="File" optional="true"/>
    </command>
    <command id="org.crosspoint.ui.exchange.exportFile" name="Export…" categoryId="org.crosspoint.ui.commands"
        description="Writes the open network for another tool"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.crosspoint.ui.exchange.exportFile" class="org.crosspoint.ui.exchange.WizardHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.crosspoint.ui.exchange.streams" name="Streams" category="org.crosspoint.ui.views"
        icon="platform:/plugin/org.crosspoint.ui/icons/streams.svg" class="org.crosspoint.ui.exchange.streams.StreamsView"/>
    <view id="org.crosspoint.ui.exchange.routes" name="Routes" category="org.crosspoint.ui.views"
        icon="platform:/plugin/org.crosspoint.ui/icons/routes.svg" class="org.crosspoint.ui.exchange.routes.RoutesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.crosspoint.ui.perspective">
      <view id="org.crosspoint.ui.exchange.streams" relationship="stack" relative="org.crosspoint.ui.results"/>
      <viewShortcut id="org.crosspoint.ui.exchange.streams"/>
      <view id="org.crosspoint.ui.exchange.routes" relationship="stack" relative="org.crosspoint.ui.results"/>
      <viewShortcut id="org.crosspoint.ui.exchange.routes"/>
    </perspectiveExtension>
  </extension>
</plugin>
