<?xml version="1.0" encoding="UTF-8"?>
<!-- The command, the provider and their libraries in one runnable jar. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>command</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/command-classes</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>io/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.bouncycastle:*</include>
        <include>com.fasterxml.jackson.core:jackson-core</include>
        <include>com.google.code.gson:gson</include>
        <include>com.google.crypto.tink:tink</include>
        <include>com.google.protobuf:protobuf-java</include>
        <include>info.picocli:picocli</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <!-- Signatures do not survive merging. -->
        <excludes>
          <exclude>META-INF/*.SF</exclude>
          <exclude>META-INF/*.DSA</exclude>
          <exclude>META-INF/*.RSA</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>module-info.class</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
