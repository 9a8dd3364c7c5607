<?xml version="1.0" encoding="UTF-8"?>
<!-- The R package's sources, with the engine inside. R CMD INSTALL takes it as it is, so making it needs no R. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>r-package</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>basketry</baseDirectory>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../clients/r</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>DESCRIPTION</include>
        <include>LICENSE</include>
        <include>NAMESPACE</include>
        <include>R/**</include>
        <include>man/**</include>
        <include>tests/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../clients/r/vignettes</directory>
      <outputDirectory>inst/guide</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/main/dist</directory>
      <outputDirectory>inst/engine</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../report/target/classes/dev/basketry/report/drawing/fonts</directory>
      <outputDirectory>inst/engine/licenses/liberation</outputDirectory>
      <excludes>
        <exclude>*.ttf</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/lib</directory>
      <outputDirectory>inst/engine/lib</outputDirectory>
      <!-- A run from this folder leaves a class-data archive, which suits only that machine. -->
      <includes>
        <include>*.jar</include>
      </includes>
      <excludes>
        <exclude>basketry-*.jar</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>inst/engine/lib</outputDirectory>
      <scope>runtime</scope>
      <includes>
        <include>dev.basketry:*</include>
      </includes>
      <outputFileNameMapping>${artifact.artifactId}.${artifact.extension}</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
