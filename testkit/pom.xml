<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.basketry</groupId>
    <artifactId>basketry-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>basketry-testkit</artifactId>
  <description>The contract that every plug-in must pass, as JUnit 5 tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
