package io.conic.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Jars;
import io.conic.testing.Prerequisites;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to install the jar, in a JVM of its own. The program is in the test resources. */
class InstallationIT {
  @TempDir static Path folder;

  @BeforeAll
  static void compileTheUsersProgram() throws Exception {
    Path source = Path.of("src/test/resources/user").toAbsolutePath();
    Command.run(
            folder,
            Command.jdkTool("javac"),
            "-p",
            Jars.path(),
            "-d",
            "user",
            source.resolve("module-info.java"),
            source.resolve("user/Main.java"))
        .success();
    Files.writeString(folder.resolve("by-name"), "security.provider." + nextPlace() + "=Conic\n");
    Files.writeString(
        folder.resolve("by-class"),
        "security.provider." + nextPlace() + "=io.conic.ConicProvider\n");
    Command.run(
            folder,
            Command.jdkTool("keytool"),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=localhost",
            "-keystore",
            "tls.p12",
            "-storepass",
            "password")
        .success();
  }

  private static String nextPlace() {
    int place = 1;
    while (Security.getProperty("security.provider." + place) != null) {
      place++;
    }
    return Integer.toString(place);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "addProvider",
        "by-name",
        "by-class",
        "ServiceLoader",
        "instance",
        "first",
        "BouncyCastle"
      })
  void onTheClassPathAndTheModulePath(String way) throws Exception {
    String path = Jars.path() + File.pathSeparator + "user";
    String properties = way.startsWith("by-") ? "-Djava.security.properties=" + way : "-Dunused";
    for (List<String> launch :
        List.of(List.of("-cp", path, "user.Main"), List.of("-p", path, "-m", "user/user.Main"))) {
      if (way.equals("by-class") && launch.contains("-m")) {
        continue; // A provider in a module is named by its provider name.
      }
      assertEquals(
          "works",
          Command.run(folder, Command.jdkTool("java"), Command.SHORT_LIVED, properties, launch, way)
              .success()
              .strip());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-cp PATH user.Main", "-p PATH -m user/user.Main"})
  void theVectorBackEndRunsFromTheSameJar(String launch) throws Exception {
    Prerequisites.vectorBackEnd();
    String path = Jars.path() + File.pathSeparator + "user";
    String output =
        Command.run(
                folder,
                Command.jdkTool("java"),
                Command.VECTOR_MODULE,
                "-Dio.conic.backend=vector",
                Stream.of(launch.split(" ")).map(word -> word.replace("PATH", path)).toList(),
                "addProvider")
            .success();
    assertTrue(output.strip().endsWith("works"), output);
  }
}
