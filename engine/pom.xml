<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stockscope</groupId>
    <artifactId>stockscope</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>stockscope-engine</artifactId>
  <description>Reads, runs, judges and writes an experiment: the Java API</description>

  <properties>
    <api.absent>false</api.absent>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-advice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-models</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-observers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-solvers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
