package io.conic.platforms;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ConicProvider;
import io.conic.Meeting;
import io.conic.internal.support.Lazy;
import io.conic.testing.Command;
import io.conic.testing.Identities;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.PublicKey;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import javax.crypto.spec.IvParameterSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Conic where things are missing. Each test that changes the JVM has one of its own. */
@Tag("slow")
class PlatformsTest {
  private static final Supplier<String> EXPECTED =
      new Lazy<>(() -> assertDoesNotThrow(new EveryScheme()::call));

  @Test
  @Tag("any-jdk")
  void allRunsWithoutResourcesAndWithoutWhatAPhoneLacks() throws Exception {
    assertEquals(
        EXPECTED.get(), Command.java(Command.SHORT_LIVED, PlatformsTest.class, "phone").success());
  }

  /** It may fill the provider's table and read Bouncy Castle's settings, and nothing else. */
  @Test
  @EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "later JDKs have no security manager")
  void allRunsInASandbox(@TempDir Path folder) throws Exception {
    Path policy =
        Files.writeString(
            folder.resolve("policy"),
            "grant { permission java.security.SecurityPermission \"putProviderProperty.Conic\";"
                + " permission java.security.SecurityPermission \"getProperty.org.bouncycastle.*\";"
                + " permission java.util.PropertyPermission \"org.bouncycastle.*\", \"read\"; };");
    String output =
        Command.java(
                List.of(
                    Command.SHORT_LIVED,
                    "-Djava.security.manager=allow",
                    "-Djava.security.policy=" + policy),
                PlatformsTest.class,
                "sandbox")
            .success();
    assertEquals(EXPECTED.get(), output.replaceAll("WARNING: .*\\R", ""));
  }

  @SuppressWarnings("removal")
  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("sandbox")) {
      // Bouncy Castle asks for the JDK's logging, which makes a thread for the JVM's end when it
      // starts.
      LogManager.getLogManager();
      System.setSecurityManager(new Sandbox());
      System.out.print(new EveryScheme().call());
      return;
    }
    meetingsWorkBetweenAPhoneAndAJvm();
    ClassLoader bare = new BareLoader();
    Callable<?> schemes =
        (Callable<?>) bare.loadClass(EveryScheme.class.getName()).getConstructor().newInstance();
    System.out.print(Phone.run(schemes));

    Provider conic =
        (Provider) bare.loadClass(ConicProvider.class.getName()).getConstructor().newInstance();
    assertTrue(conic.getInfo().contains("scalar back end"));
    KeyPairGenerator generator = KeyPairGenerator.getInstance("BLS", conic);
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> generator.initialize(new IvParameterSpec(new byte[1])));
    PublicKey key = generator.generateKeyPair().getPublic();
    Throwable refusal =
        assertThrows(
                InvocationTargetException.class,
                () -> key.getClass().getDeclaredMethod("getParams").invoke(key))
            .getCause();
    assertTrue(
        refusal instanceof UnsupportedOperationException
            && refusal.getMessage().contains("NamedParameterSpec"));
  }

  private static void meetingsWorkBetweenAPhoneAndAJvm() throws Exception {
    List<KeyPair> all =
        List.of(
            Identities.generate("Ed25519"),
            Identities.generate("RSA"),
            Identities.generate("Ed448"));
    List<Meeting.Party> onPhones = Phone.run(() -> Identities.join("Ed6-201", "context", all));
    List<Meeting.Party> onJvms = Identities.join("Ed6-201", "context", all);
    Meeting meeting =
        Meeting.of(
            "Ed6-201",
            "context".getBytes(StandardCharsets.UTF_8),
            all.get(0).getPublic(),
            all.get(1).getPublic(),
            all.get(2).getPublic());
    for (int i = 0; i < 3; i++) {
      assertEquals(all.get(i).getPublic(), meeting.verifyOffer(onPhones.get(i).offer()));
    }
    assertEquals(
        onJvms.get(1).agree(onPhones.get(0).offer(), onJvms.get(2).offer(), "AES"),
        Phone.run(
            () -> onPhones.get(0).agree(onJvms.get(1).offer(), onJvms.get(2).offer(), "AES")));

    PublicKey restricted = Identities.generate("RSASSA-PSS").getPublic();
    assertRefused(
        InvalidKeyException.class,
        "RSASSA-PSS",
        () ->
            Phone.run(
                () ->
                    Meeting.of(
                        new byte[16], restricted, all.get(0).getPublic(), all.get(1).getPublic())));
  }

  @SuppressWarnings("removal")
  private static final class Sandbox extends SecurityManager {
    @Override
    public void checkAccess(ThreadGroup group) {
      throw new SecurityException("no threads");
    }
  }
}
