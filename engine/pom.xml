<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.basketry</groupId>
    <artifactId>basketry-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>basketry-engine</artifactId>
  <description>Operating characteristics, calibration and searches.</description>

  <dependencies>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <!-- Real methods and designs to test with. -->
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-designs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-methods-localpp</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-methods-jsd</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
