<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.debacl</groupId>
    <artifactId>debacl-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>debacl-guice</artifactId>
  <description>A Guice module that binds a configured pipeline.</description>

  <dependencies>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <!-- The Guava that Guice asks for makes Java 24 and later warn about sun.misc.Unsafe. -->
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
    </dependency>
  </dependencies>
</project>
