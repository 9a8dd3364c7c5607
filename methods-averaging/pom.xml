<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.basketry</groupId>
    <artifactId>basketry-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>basketry-methods-averaging</artifactId>
  <description>Methods that average over which baskets are alike, or active.</description>

  <dependencies>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
