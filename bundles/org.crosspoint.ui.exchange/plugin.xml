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
</plugin>
