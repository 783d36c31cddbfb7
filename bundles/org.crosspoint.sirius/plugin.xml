<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.crosspoint.sirius" name="Crosspoint" class="org.crosspoint.sirius.ViewpointRegistration"/>
  </extension>
  <extension point="org.eclipse.sirius.ui.exportRepresentationsAsImagesExtension">
    <beforeAction id="org.crosspoint.sirius.figures" name="Current figures"
        class="org.crosspoint.sirius.export.ImageExport$Before"/>
    <afterAction id="org.crosspoint.sirius.legend" name="Legend" class="org.crosspoint.sirius.export.ImageExport$After"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="unreadable" name="Unreadable Network">
    <super type="org.eclipse.core.resources.problemmarker"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor"
        class="org.crosspoint.sirius.live.SiriusAdapters">
      <adapter type="org.crosspoint.ui.session.NetworkSession"/>
    </factory>
    <factory adaptableType="org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart"
        class="org.crosspoint.sirius.live.SiriusAdapters">
      <adapter type="org.crosspoint.model.Element"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.table.ui.tools.api.editor.DTableEditor"
        class="org.crosspoint.sirius.live.SiriusAdapters">
      <adapter type="org.crosspoint.ui.session.NetworkSession"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.table.metamodel.table.DTableElement"
        class="org.crosspoint.sirius.live.SiriusAdapters">
      <adapter type="org.crosspoint.model.Element"/>
    </factory>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.editpolicyProviders">
    <editpolicyProvider class="org.crosspoint.sirius.live.DiagramHooks">
      <Priority name="Lowest"/>
      <object id="diagram"
          class="org.eclipse.sirius.diagram.ui.edit.api.part.IDDiagramEditPart(org.eclipse.sirius.diagram.ui)"/>
      <context editparts="diagram"/>
    </editpolicyProvider>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <dynamic id="org.crosspoint.sirius.menu" class="org.crosspoint.sirius.live.DiagramMenu">
        <visibleWhen>
          <with variable="activePartId">
            <equals value="org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID"/>
          </with>
        </visibleWhen>
      </dynamic>
      <dynamic id="org.crosspoint.sirius.explorerMenu" class="org.crosspoint.sirius.live.ExplorerMenu">
        <visibleWhen>
          <with variable="activePartId">
            <equals value="org.eclipse.sirius.ui.tools.views.model.explorer"/>
          </with>
        </visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.eclipse.sirius.diagram.ui">
      <propertyTab id="org.crosspoint.sirius.tab" label="Crosspoint" category="semantic &amp; extension"/>
    </propertyTabs>
    <propertyTabs contributorId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <propertyTab id="org.crosspoint.sirius.explorerTab" label="Crosspoint" category="default"/>
    </propertyTabs>
    <propertyTabs contributorId="org.eclipse.sirius.table.ui.EditorID">
      <propertyTab id="org.crosspoint.sirius.tableTab" label="Crosspoint" category="default"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.eclipse.sirius.diagram.ui">
      <propertySection id="org.crosspoint.sirius.section" tab="org.crosspoint.sirius.tab"
          class="org.crosspoint.sirius.live.PropertiesSection"
          filter="org.crosspoint.sirius.live.PropertiesSection$Filter"/>
    </propertySections>
    <propertySections contributorId="org.eclipse.sirius.ui.tools.views.model.explorer">
      <propertySection id="org.crosspoint.sirius.explorerSection" tab="org.crosspoint.sirius.explorerTab"
          class="org.crosspoint.sirius.live.PropertiesSection"
          filter="org.crosspoint.sirius.live.PropertiesSection$Filter"/>
    </propertySections>
    <propertySections contributorId="org.eclipse.sirius.table.ui.EditorID">
      <propertySection id="org.crosspoint.sirius.tableSection" tab="org.crosspoint.sirius.tableTab"
          class="org.crosspoint.sirius.live.PropertiesSection"
          filter="org.crosspoint.sirius.live.PropertiesSection$Filter"/>
    </propertySections>
  </extension>
</plugin>
