<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.debacl</groupId>
    <artifactId>debacl-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>debacl-cd</artifactId>
  <description>The Chaudhuri-Dasgupta tree estimator.</description>

  <dependencies>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
