<?xml version="1.0" encoding="UTF-8"?>
<!-- Another project, which knows seqtrawl only from the Maven repository. check-libraries sets the properties. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.seqtrawl</groupId>
      <artifactId>${library}</artifactId>
      <version>${seqtrawl.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <includes>
            <include>${program}.java</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>sources</id>
            <configuration>
              <includeGroupIds>io.github.seqtrawl</includeGroupIds>
              <classifier>sources</classifier>
            </configuration>
          </execution>
          <execution>
            <id>documentation</id>
            <configuration>
              <includeGroupIds>io.github.seqtrawl</includeGroupIds>
              <classifier>javadoc</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
