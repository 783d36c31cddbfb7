<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.crosspoint.ui.editor.network" name="Network Editor" extensions="xpnet" default="true"
        icon="platform:/plugin/org.crosspoint.ui/icons/network.svg" class="org.crosspoint.ui.editor.NetworkEditor"
        contributorClass="org.crosspoint.ui.editor.EditMenuContributor"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:diagram?after=additions">
      <dynamic id="org.crosspoint.ui.editor.diagramMenu" class="org.crosspoint.ui.editor.DiagramMenu"/>
    </menuContribution>
  </extension>
</plugin>
