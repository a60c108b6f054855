<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each platform's product into an archive, all with one layout. Tycho's own archives would
     bury the start scripts for macOS in an application bundle that has no launcher. -->
<project default="archives">
  <property name="top" value="orpiment-${release}"/>
  <property name="products" location="target/products/orpiment"/>

  <patternset id="reading" includes="LICENSE NOTICE.md README.md docs/** examples/**" excludes="**/target/** **/.tycho*"/>
  <patternset id="program" includes="configuration/config.ini configuration/*.options configuration/*/bundles.info plugins/**"/>

  <macrodef name="unix">
    <attribute name="platform"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="target/${top}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{product}" prefix="${top}" includes="orpiment*" filemode="755"/>
        <tarfileset dir="${products}/@{product}" prefix="${top}"><patternset refid="program"/></tarfileset>
        <tarfileset dir="${checkout}" prefix="${top}" defaultexcludes="false"><patternset refid="reading"/></tarfileset>
        <tarfileset dir="." prefix="${top}" includes="dropins/**"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <unix platform="linux-x86_64" product="linux/gtk/x86_64"/>
    <unix platform="macos-x86_64" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <unix platform="macos-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <zip destfile="target/${top}-windows-x86_64.zip" level="1">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="${top}" includes="orpiment*">
        <patternset refid="program"/>
      </zipfileset>
      <zipfileset dir="${checkout}" prefix="${top}" defaultexcludes="false"><patternset refid="reading"/></zipfileset>
      <zipfileset dir="." prefix="${top}" includes="dropins/**"/>
    </zip>
    <zip destfile="target/${top}-repository.zip" basedir="target/repository" level="1"/>
  </target>
</project>
