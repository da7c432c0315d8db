package io.conic.platforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import io.conic.conformance.Json;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Provider;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the jar tells R8 and native-image, and what its source must not ask of Android's ICU. */
class MetadataTest {
  private static final Path NATIVE = Path.of("META-INF/native-image/io.conic/conic");

  private static List<String> names(String file) throws IOException {
    return Lists.map(Json.read(NATIVE.resolve(file)).items(), item -> item.text("name"));
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/io"))) {
      return files.filter(file -> file.toString().matches(".*/[A-Z]\\w*\\.java")).toList();
    }
  }

  @Test
  void everySerialisableValueIsListed() throws Exception {
    Set<String> values =
        new TreeSet<>(List.of("byte[]", "java.lang.String", "javax.crypto.spec.SecretKeySpec"));
    for (Path source : sources()) {
      String name = source.toString().replaceAll("^src/main/java/|\\.java$", "").replace('/', '.');
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());
      if (Serializable.class.isAssignableFrom(type)
          && !type.isInterface()
          && Stream.of(Enum.class, Throwable.class, Provider.class)
              .noneMatch(other -> other.isAssignableFrom(type))) {
        values.add(name);
      }
    }
    assertEquals(values, new TreeSet<>(names("serialization-config.json")));
  }

  @Test
  void r8KeepsWhatStreamsNameAndWhatIsMadeByName() throws Exception {
    Object[] values = {
      new Samples().keys("BLS", "BN254").getPublic(), PairingCurve.named("BN254").g1().generator()
    };
    String stream = new String(Calls.serialise(values), StandardCharsets.ISO_8859_1);
    Set<String> named = new TreeSet<>(names("reflect-config.json"));
    for (String name : named) {
      assertNotNull(Class.forName(name).getConstructor());
    }
    named.addAll(found("(io\\.conic[\\w.]+)", stream));
    assertEquals(
        named,
        found("-keep class (\\S+)", Files.readString(Path.of("META-INF/proguard/conic.pro"))));
  }

  /** ICU's POSIX classes take all of Unicode, and it reads [: as the start of one. */
  @Test
  void noPatternMeansSomethingElseToIcu() throws IOException {
    for (Path source : sources()) {
      assertEquals(
          Set.of(),
          found(
              "(\\\\\\\\p\\{(?:XDigit|Digit|Alpha|Alnum|java)"
                  + "|\"\\[:|\\\\\\\\d|UNICODE_CHARACTER_CLASS|CANON_EQ)",
              Files.readString(source)),
          source::toString);
    }
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }
}
