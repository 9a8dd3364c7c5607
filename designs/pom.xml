<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.basketry</groupId>
    <artifactId>basketry-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>basketry-designs</artifactId>
  <description>The built-in trial designs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
