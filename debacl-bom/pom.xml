<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.debacl</groupId>
    <artifactId>debacl-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>debacl-bom</artifactId>
  <packaging>pom</packaging>
  <description>One version for all of DeBaCl's modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-cd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-functional</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-plot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-guice</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.debacl</groupId>
        <artifactId>debacl-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- Published without the parent, whose test libraries would otherwise be imported too. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <flattenMode>bom</flattenMode>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <pomElements>
                <dependencies>remove</dependencies>
                <properties>remove</properties>
              </pomElements>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
