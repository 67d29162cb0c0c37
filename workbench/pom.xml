<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stockscope</groupId>
    <artifactId>stockscope</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>stockscope-workbench</artifactId>
  <description>The local page on which an experiment is changed and run</description>

  <dependencies>
    <dependency>
      <groupId>org.stockscope</groupId>
      <artifactId>stockscope-engine</artifactId>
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
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The page needs two files of the editor, whose jar has 12 MB. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars</groupId>
                  <artifactId>ace</artifactId>
                  <version>1.23.4</version>
                  <includes>**/src-min-noconflict/ace.js,**/src-min-noconflict/mode-yaml.js,**/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/stockscope/workbench/internal/ace</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
