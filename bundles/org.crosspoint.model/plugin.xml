<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://www.crosspoint.org/xpnet/1" class="org.crosspoint.model.XpnetPackage" genModel="model/xpnet.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="xpnet" class="org.crosspoint.model.io.XpnetResourceFactory"/>
  </extension>
</plugin>
