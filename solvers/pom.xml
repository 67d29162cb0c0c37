<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stockscope</groupId>
    <artifactId>stockscope</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>stockscope-solvers</artifactId>
  <description>Built-in integrators of differential equations</description>

  <dependencies>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
    </dependency>
  </dependencies>
</project>
