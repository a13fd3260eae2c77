<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.debacl</groupId>
    <artifactId>debacl-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>debacl-spark</artifactId>
  <description>Level set trees on Apache Spark.</description>

  <properties>
    <!-- Tests are many tiny jobs, which end before the optimizing compiler would pay. -->
    <test.jvmOptions>@src/dist/jvm.options -Xmx1g -XX:TieredStopAtLevel=1 -Dlog4j2.configurationFile=src/dist/log4j2.properties</test.jvmOptions>
    <!-- javac takes any package below "internal" for the JDK's, and warns of its serializable lambdas. -->
    <lint.off>,-serial</lint.off>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The version that Spark ships with. Maven would pick an older one that lies nearer. -->
      <dependency>
        <groupId>org.scala-lang</groupId>
        <artifactId>scala-library</artifactId>
        <version>2.13.18</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-mllib_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-plot</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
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
      <artifactId>debacl-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.debacl</groupId>
      <artifactId>debacl-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.debacl.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
