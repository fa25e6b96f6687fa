<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the Debian packages from the packaged product. Maven runs it, and gives it "target" and "version". -->
<project default="packages">
  <taskdef name="deb" classname="org.vafer.jdeb.ant.DebAntTask"/>
  <property name="root" location="../../.."/>
  <property name="app" location="${target}/quarkus-app"/>
  <property name="work" location="${target}/deb"/>

  <!-- Copies one of the product's libraries without some of its files. -->
  <macrodef name="trim">
    <attribute name="jar"/>
    <attribute name="into"/>
    <element name="selection" implicit="true"/>
    <sequential>
      <local name="name"/>
      <pathconvert property="name">
        <fileset dir="${app}/lib/main" includes="@{jar}"/>
        <flattenmapper/>
      </pathconvert>
      <zip destfile="@{into}/${name}">
        <zipfileset src="${app}/lib/main/${name}">
          <selection/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="package">
    <attribute name="architecture"/>
    <attribute name="opencv" description="OpenCV's name for the architecture"/>
    <sequential>
      <trim jar="org.openpnp.opencv-*.jar" into="${work}/@{architecture}/jars">
        <include name="META-INF/**"/>
        <include name="org/**"/>
        <include name="nu/pattern/*.class"/>
        <include name="nu/pattern/opencv/linux/@{opencv}/**"/>
      </trim>
      <copy todir="${work}/@{architecture}/control">
        <fileset dir="control"/>
        <filterchain>
          <replacestring from="[[version]]" to="${version}"/>
          <replacestring from="[[architecture]]" to="@{architecture}"/>
        </filterchain>
      </copy>
      <deb destfile="${target}/epd-inspect_${version}_@{architecture}.deb" control="${work}/@{architecture}/control">
        <tarfileset dir="${app}" prefix="usr/lib/epd-inspect/lib"
                    excludes="lib/main/org.openpnp.opencv-*.jar lib/main/com.helger.font.*.jar"/>
        <tarfileset dir="${work}/fonts" prefix="usr/lib/epd-inspect/lib/lib/main"/>
        <tarfileset dir="${work}/@{architecture}/jars" prefix="usr/lib/epd-inspect/lib/lib/main"/>
        <tarfileset dir="${root}/bin" includes="epd-inspect" prefix="usr/lib/epd-inspect/bin" filemode="755"/>
        <tarfileset dir="." includes="epd-inspect" prefix="usr/bin" filemode="755"/>
        <tarfileset dir="." includes="epd-inspect.service" prefix="usr/lib/systemd/system"/>
        <tarfileset dir="." includes="settings.yaml" prefix="usr/share/epd-inspect"/>
        <tarfileset dir="${root}" includes="README.md LICENSE NOTICE docs/**" prefix="usr/share/doc/epd-inspect"/>
        <tarfileset dir="${target}/notices" prefix="usr/share/doc/epd-inspect"/>
      </deb>
    </sequential>
  </macrodef>

  <target name="packages">
    <delete dir="${work}"/>
    <trim jar="com.helger.font.*.jar" into="${work}/fonts">
      <exclude name="**/*-Black.ttf"/>
      <exclude name="**/*-Light.ttf"/>
      <exclude name="**/*-Medium.ttf"/>
      <exclude name="**/*-Thin.ttf"/>
    </trim>
    <package architecture="amd64" opencv="x86_64"/>
    <package architecture="arm64" opencv="ARMv8"/>
  </target>
</project>
