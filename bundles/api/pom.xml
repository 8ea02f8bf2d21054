<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.herald</groupId>
    <artifactId>herald-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>herald-api</artifactId>
  <name>Herald API</name>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>
</project>
