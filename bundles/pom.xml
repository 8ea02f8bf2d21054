<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.herald</groupId>
    <artifactId>herald</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>herald-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Herald bundles</name>

  <modules>
    <module>api</module>
    <module>linalg</module>
    <module>solver</module>
    <module>exact</module>
    <module>exporter</module>
    <module>simulator</module>
    <module>optimizer</module>
    <module>documents</module>
    <module>report</module>
    <module>commands</module>
    <module>epics</module>
    <module>cluster</module>
    <module>events</module>
    <module>http</module>
    <module>console</module>
    <module>karaf-shell</module>
    <module>example</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Shared by every bundle; a bundle's own bnd.bnd adds to it. -->
          <bnd><![CDATA[
Bundle-SymbolicName: org.${replacestring;${project.artifactId};-;.}
Bundle-ActivationPolicy: lazy
Import-Package: !org.jspecify.*, *
-noextraheaders: true
-noimportjava: true
-fixupmessages.privateReferences: "has * private references";is:=error
-fixupmessages.annotations: "Unused Import-Package instructions";is:=ignore
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
