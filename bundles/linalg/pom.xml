<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.herald</groupId>
    <artifactId>herald-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>herald-linalg</artifactId>
  <name>Herald linear algebra</name>

  <dependencies>
    <dependency>
      <groupId>org.herald</groupId>
      <artifactId>herald-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
      <version>0.46.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
