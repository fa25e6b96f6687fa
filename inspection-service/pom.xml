<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.epdinspect</groupId>
    <artifactId>epd-inspect</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>inspection-service</artifactId>
  <description>The cycle, storage, REST, pages and the command line</description>

  <dependencies>
    <dependency>
      <groupId>org.epdinspect</groupId>
      <artifactId>rules</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.epdinspect</groupId>
      <artifactId>panel-driver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.epdinspect</groupId>
      <artifactId>camera-capture</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.epdinspect</groupId>
      <artifactId>reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.epdinspect</groupId>
      <artifactId>rules</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
