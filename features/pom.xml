<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.herald</groupId>
    <artifactId>herald</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>herald-features</artifactId>
  <name>Herald features</name>
  <packaging>pom</packaging>

  <properties>
    <karaf.version>4.4.10</karaf.version>
  </properties>

  <modules>
    <module>bom</module>
    <module>baseline</module>
    <module>standalone</module>
    <module>karaf</module>
    <module>tests</module>
  </modules>
</project>
