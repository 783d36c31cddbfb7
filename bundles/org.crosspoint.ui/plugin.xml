<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.crosspoint.ui.product.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Crosspoint" application="org.crosspoint.ui.application">
      <property name="appName" value="Crosspoint"/>
      <property name="aboutText" value="Crosspoint&#10;&#10;Draw an interconnection network, give it a workload, and see on the drawing how it performs."/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="windowImages" value="icons/crosspoint-32.png,icons/crosspoint-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.crosspoint.ui.perspective" name="Crosspoint" class="org.crosspoint.ui.product.Perspective"
        icon="icons/crosspoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.crosspoint.ui.views" name="Crosspoint"/>
    <view id="org.crosspoint.ui.results" name="Results" category="org.crosspoint.ui.views" icon="icons/results.svg"
        class="org.crosspoint.ui.results.ResultsView"/>
    <view id="org.crosspoint.ui.chart" name="Chart" category="org.crosspoint.ui.views" icon="icons/chart.svg"
        class="org.crosspoint.ui.distributions.ChartView"/>
    <view id="org.crosspoint.ui.workload" name="Workload" category="org.crosspoint.ui.views" icon="icons/workload.svg"
        class="org.crosspoint.ui.workload.WorkloadView"/>
    <view id="org.crosspoint.ui.traffic" name="Traffic" category="org.crosspoint.ui.views" icon="icons/traffic.svg"
        class="org.crosspoint.ui.workload.TrafficView"/>
    <view id="org.crosspoint.ui.problems" name="Problems" category="org.crosspoint.ui.views" icon="icons/problems.svg"
        class="org.crosspoint.ui.problems.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.crosspoint.ui.welcome" name="Crosspoint Welcome" icon="icons/crosspoint.svg"
        class="org.crosspoint.ui.start.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.crosspoint.ui.preferences" name="Crosspoint" class="org.crosspoint.ui.preferences.CrosspointPage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.crosspoint.ui.new" name="Crosspoint"/>
    <wizard id="org.crosspoint.ui.newNetworkWizard" name="Network" category="org.crosspoint.ui.new"
        icon="icons/new-network.svg" class="org.crosspoint.ui.start.NewNetworkWizard">
      <description>Make an empty or a generated interconnection network.</description>
    </wizard>
  </extension>
  <extension id="problem" name="Network Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="subject"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.crosspoint.ui.networkIsActive">
      <with variable="activeEditor"><adapt type="org.crosspoint.ui.session.NetworkSession"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.crosspoint.ui.commands" name="Crosspoint"/>
    <command id="org.crosspoint.ui.newNetwork" name="New Network…" categoryId="org.crosspoint.ui.commands"
        description="Makes an empty or a generated network" defaultHandler="org.crosspoint.ui.commands.StartHandler"/>
    <command id="org.crosspoint.ui.open" name="Open…" categoryId="org.crosspoint.ui.commands"
        description="Opens a network, or imports another tool's file" defaultHandler="org.crosspoint.ui.commands.StartHandler"/>
    <command id="org.crosspoint.ui.showWelcome" name="Crosspoint Welcome" categoryId="org.crosspoint.ui.commands"
        description="Shows the welcome page with the examples" defaultHandler="org.crosspoint.ui.commands.StartHandler"/>
    <command id="org.crosspoint.ui.showManual" name="Crosspoint Manual" categoryId="org.crosspoint.ui.commands"
        description="Opens the manual in the browser" defaultHandler="org.crosspoint.ui.commands.StartHandler"/>
    <command id="org.crosspoint.ui.showTutorial" name="Crosspoint Tutorial" categoryId="org.crosspoint.ui.commands"
        description="Opens the tutorial in the browser" defaultHandler="org.crosspoint.ui.commands.StartHandler"/>
    <command id="org.crosspoint.ui.solve" name="Solve" categoryId="org.crosspoint.ui.commands"
        description="Solves the network with the chosen solver"/>
    <command id="org.crosspoint.ui.simulate" name="Simulate" categoryId="org.crosspoint.ui.commands"
        description="Simulates the network"/>
    <command id="org.crosspoint.ui.compare" name="Compare with Simulation" categoryId="org.crosspoint.ui.commands"
        description="Shows the model's error against a simulation"/>
    <command id="org.crosspoint.ui.stop" name="Stop" categoryId="org.crosspoint.ui.commands"
        description="Stops the running analysis"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.crosspoint.ui.solve" class="org.crosspoint.ui.commands.AnalysisHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.crosspoint.ui.simulate" class="org.crosspoint.ui.commands.AnalysisHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.crosspoint.ui.compare" class="org.crosspoint.ui.commands.AnalysisHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.crosspoint.ui.stop" class="org.crosspoint.ui.commands.AnalysisHandler">
      <enabledWhen><reference definitionId="org.crosspoint.ui.networkIsActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.crosspoint.ui.showManual" icon="icons/manual.svg"/>
      <command commandId="org.crosspoint.ui.showTutorial"/>
      <command commandId="org.crosspoint.ui.showWelcome" icon="icons/crosspoint.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.crosspoint.ui.standalone" name="In the Crosspoint Application" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+N" commandId="org.crosspoint.ui.newNetwork" contextId="org.crosspoint.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.crosspoint.ui.open" contextId="org.crosspoint.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.crosspoint.ui.showManual" contextId="org.crosspoint.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F9" commandId="org.crosspoint.ui.solve" contextId="org.crosspoint.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.crosspoint.ui.simulate" contextId="org.crosspoint.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F9" commandId="org.crosspoint.ui.compare" contextId="org.crosspoint.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
