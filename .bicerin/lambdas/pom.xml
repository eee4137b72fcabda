<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bicerin</groupId>
    <artifactId>bicerin-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- A module only to be linted and tested. The build runs it from its source, so nothing depends on it. -->
  <artifactId>bicerin-lambdas</artifactId>
  <name>Bicerin lambdas</name>
  <description>A build step that writes the classes of lambdas ahead of time.</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>
</project>
