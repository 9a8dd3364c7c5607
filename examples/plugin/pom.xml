<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1.0</version>

  <properties>
    <basketry.version>2.0.0</basketry.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- "provided": Basketry brings its own copy. -->
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-core</artifactId>
      <version>${basketry.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-methods-mcmc</artifactId>
      <version>${basketry.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.basketry</groupId>
      <artifactId>basketry-testkit</artifactId>
      <version>${basketry.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- One name for every version, so that a new jar replaces the old one in a plug-in folder. -->
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
