<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.crosspoint.ui.study.view" name="Studies" category="org.crosspoint.ui.views"
        icon="platform:/plugin/org.crosspoint.ui/icons/study.svg" class="org.crosspoint.ui.study.StudyView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.crosspoint.ui.perspective">
      <view id="org.crosspoint.ui.study.view" relationship="stack" relative="org.crosspoint.ui.results"/>
      <viewShortcut id="org.crosspoint.ui.study.view"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.crosspoint.ui.study.new" name="New Study…" categoryId="org.crosspoint.ui.commands"
        description="Sets up a sweep, a search or a check"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.crosspoint.ui.study.new" class="org.crosspoint.ui.study.NewStudyHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:analysis?after=additions">
      <command commandId="org.crosspoint.ui.study.new" icon="platform:/plugin/org.crosspoint.ui/icons/study.svg"/>
    </menuContribution>
  </extension>
</plugin>
