<?xml version="1.0" encoding="UTF-8"?>
<!-- Import this to write THIRD-PARTY-NOTICES.txt into folders: <write-notices><arg file="FOLDER"/></write-notices> -->
<project name="notices">
  <macrodef name="write-notices">
    <element name="folders" implicit="true"/>
    <sequential>
      <java sourcefile="${root.dir}/releng/notices/WriteNotices.java" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg file="${root.dir}"/>
        <arg file="${settings.localRepository}"/>
        <folders/>
      </java>
    </sequential>
  </macrodef>

  <target name="write">
    <write-notices><arg file="${folder}"/></write-notices>
  </target>
</project>
