<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stockscope</groupId>
    <artifactId>stockscope</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>stockscope-testkit</artifactId>
  <description>Contracts that a plugin's tests implement</description>

  <properties>
    <api.absent>false</api.absent>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-models</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-observers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-solvers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
