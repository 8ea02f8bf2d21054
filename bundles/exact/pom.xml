<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.herald</groupId>
    <artifactId>herald-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>herald-exact</artifactId>
  <name>Herald exact</name>

  <dependencies>
    <dependency>
      <groupId>org.herald</groupId>
      <artifactId>herald-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <version>2.5.8</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.herald</groupId>
      <artifactId>herald-solver</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
