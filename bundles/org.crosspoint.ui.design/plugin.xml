<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.crosspoint.ui.design.advice" name="Advice" category="org.crosspoint.ui.views"
        icon="icons/advice.svg" class="org.crosspoint.ui.design.AdviceView"/>
    <view id="org.crosspoint.ui.design.proposal" name="Proposal" category="org.crosspoint.ui.views"
        icon="icons/size.svg" class="org.crosspoint.ui.design.ProposalView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.crosspoint.ui.perspective">
      <view id="org.crosspoint.ui.design.advice" relationship="stack" relative="org.crosspoint.ui.results"/>
      <view id="org.crosspoint.ui.design.proposal" relationship="stack" relative="org.crosspoint.ui.results"
          visible="false"/>
      <viewShortcut id="org.crosspoint.ui.design.advice"/>
      <viewShortcut id="org.crosspoint.ui.design.proposal"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.crosspoint.ui.design.advise" name="Advise" categoryId="org.crosspoint.ui.commands"
        description="Lists the changes that help most"/>
    <command id="org.crosspoint.ui.design.place" name="Place…" categoryId="org.crosspoint.ui.commands"
        description="Finds the best places for the processors and memories"/>
    <command id="org.crosspoint.ui.design.size" name="Size…" categoryId="org.crosspoint.ui.commands"
        description="Finds the cheapest widths, buffers and channels that meet the requirements"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.crosspoint.ui.design.advise" class="org.crosspoint.ui.design.DesignHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.crosspoint.ui.design.place" class="org.crosspoint.ui.design.DesignHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.crosspoint.ui.design.size" class="org.crosspoint.ui.design.DesignHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:analysis?after=additions">
      <separator name="design" visible="true"/>
      <command commandId="org.crosspoint.ui.design.advise" icon="icons/advice.svg"/>
      <command commandId="org.crosspoint.ui.design.place" icon="icons/place.svg"/>
      <command commandId="org.crosspoint.ui.design.size" icon="icons/size.svg"/>
      <separator name="afterDesign" visible="true"/>
    </menuContribution>
  </extension>
</plugin>
