<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the command line beside each installed workbench, and packs the two under one folder named crosspoint. -->
<project default="pack">
  <import file="${root.dir}/releng/notices/notices.xml"/>

  <property name="linux" location="${products}/crosspoint/linux/gtk/x86_64"/>
  <property name="linux-arm" location="${products}/crosspoint/linux/gtk/aarch64"/>
  <property name="macos-intel" location="${products}/crosspoint/macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
  <property name="macos" location="${products}/crosspoint/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  <property name="windows" location="${products}/crosspoint/win32/win32/x86_64"/>

  <macrodef name="add-command-line">
    <attribute name="to"/>
    <attribute name="without"/>
    <sequential>
      <copy todir="@{to}" overwrite="true">
        <fileset dir="${commandline}" excludes="@{without}"/>
      </copy>
      <chmod dir="@{to}" includes="crosspoint" perm="755"/>
    </sequential>
  </macrodef>

  <macrodef name="pack-tar">
    <attribute name="from"/>
    <attribute name="system"/>
    <sequential>
      <tar destfile="${products}/crosspoint-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="crosspoint" excludes="crosspoint"/>
        <tarfileset dir="@{from}" prefix="crosspoint" includes="crosspoint" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="complete">
    <add-command-line to="${linux}" without="crosspoint.cmd"/>
    <add-command-line to="${linux-arm}" without="crosspoint.cmd"/>
    <add-command-line to="${macos}" without="crosspoint.cmd"/>
    <add-command-line to="${macos-intel}" without="crosspoint.cmd"/>
    <add-command-line to="${windows}" without="crosspoint,start/**"/>
    <write-notices>
      <arg file="${linux}"/>
      <arg file="${linux-arm}"/>
      <arg file="${macos}"/>
      <arg file="${macos-intel}"/>
      <arg file="${windows}"/>
    </write-notices>
  </target>

  <target name="complete-sirius" if="sirius.repository">
    <add-command-line to="${products}/crosspoint-sirius" without="crosspoint.cmd"/>
    <write-notices><arg file="${products}/crosspoint-sirius"/></write-notices>
    <!-- Sirius works on projects in the Modeling perspective, which only the IDE's application offers. -->
    <replace file="${products}/crosspoint-sirius/configuration/config.ini"
        token="org.crosspoint.ui.application" value="org.eclipse.ui.ide.workbench" failOnNoReplacements="true"/>
  </target>

  <target name="pack" depends="complete,complete-sirius" unless="skipArchives">
    <parallel>
      <pack-tar from="${linux}" system="linux-x86_64"/>
      <pack-tar from="${linux-arm}" system="linux-aarch64"/>
      <pack-tar from="${macos}" system="macos-aarch64"/>
      <pack-tar from="${macos-intel}" system="macos-x86_64"/>
      <zip destfile="${products}/crosspoint-windows-x86_64.zip">
        <zipfileset dir="${windows}" prefix="crosspoint"/>
      </zip>
    </parallel>
  </target>
</project>
