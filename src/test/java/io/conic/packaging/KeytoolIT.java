package io.conic.packaging;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.KeyFiles;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.testing.Command;
import io.conic.testing.Installed;
import io.conic.testing.Jars;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathValidator;
import java.security.cert.CertPathValidatorException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXCertPathValidatorResult;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bouncycastle.cert.X509CertificateHolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Installed.class)
class KeytoolIT {
  private static final char[] PASSWORD = "password".toCharArray();

  @TempDir Path folder;

  private String keytool(String options) throws IOException, InterruptedException {
    return Command.run(
            folder,
            Command.jdkTool("keytool"),
            "-J" + Command.SHORT_LIVED,
            List.of(options.split(" ")),
            "-keystore",
            "keys.p12",
            "-storepass",
            "password",
            "-providerclass",
            "io.conic.ConicProvider",
            "-providerpath",
            Jars.path())
        .success();
  }

  @ParameterizedTest
  @CsvSource({"BLS12-381-MinSig, -sigalg BLS-POP", "Ed10-491, -sigalg BLS-AUG"})
  void aChainFromABlsRootToAJouxKey(String group, String signing) throws Exception {
    keytool(
        "-genkeypair -alias root -dname CN=root -ext bc:c -keyalg BLS -groupname "
            + group
            + " "
            + signing);
    keytool("-genkeypair -alias ca -dname CN=ca -keyalg BLS " + signing);
    keytool("-certreq -alias ca -file ca.csr " + signing);
    keytool("-gencert -alias root -ext bc:c -infile ca.csr -outfile ca.crt " + signing);
    keytool("-importcert -alias ca -file ca.crt");
    keytool(
        "-genkeypair -alias leaf -dname CN=leaf -keyalg Joux -groupname Ed8-395 -signer ca "
            + signing);
    String listing = keytool("-list -v");
    assertTrue(listing.contains("Certificate chain length: 3"), listing);

    KeyStore store = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), PASSWORD);
    Map.of("root", group, "ca", "BLS12-381", "leaf", "Ed8-395")
        .forEach(
            (alias, name) ->
                assertDoesNotThrow(
                    () -> {
                      ConicPrivateKey key = (ConicPrivateKey) store.getKey(alias, PASSWORD);
                      assertEquals(name, key.getParameterName());
                      assertEquals(key.getPublicKey(), store.getCertificate(alias).getPublicKey());
                    }));

    X509Certificate root = (X509Certificate) store.getCertificate("root");
    assertNull(root.getSigAlgParams());
    if (Runtime.version().feature() >= 25) {
      // getSigAlgParams hides the NULL that JDK 17 writes, so look at the encoding.
      assertNull(
          new X509CertificateHolder(root.getEncoded()).getSignatureAlgorithm().getParameters());
    }
    assertTrue(root.getSigAlgOID().startsWith(KeyFiles.ARC + ".2."), root.getSigAlgOID());
    PKIXParameters trust = new PKIXParameters(Set.of(new TrustAnchor(root, null)));
    trust.setRevocationEnabled(false);
    byte[] leaf = store.getCertificate("leaf").getEncoded();
    assertEquals(store.getCertificate("leaf").getPublicKey(), validate(leaf, trust).getPublicKey());
    leaf[leaf.length - 1] ^= 1;
    assertRefused(CertPathValidatorException.class, "signature", () -> validate(leaf, trust));
  }

  @Test
  void newerJdksNeedNoSignatureAlgorithm() throws Exception {
    String options = "-genkeypair -alias a -dname CN=a -keyalg BLS -groupname BLS12-381-MinSig";
    keytool(Runtime.version().feature() >= 25 ? options : options + " -sigalg BLS");
    KeyStore store = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), PASSWORD);
    assertEquals(
        KeyFiles.ARC + ".2.1", ((X509Certificate) store.getCertificate("a")).getSigAlgOID());
  }

  private PKIXCertPathValidatorResult validate(byte[] leaf, PKIXParameters trust)
      throws GeneralSecurityException, IOException {
    CertificateFactory factory = CertificateFactory.getInstance("X.509");
    List<Certificate> chain =
        List.of(
            factory.generateCertificate(new ByteArrayInputStream(leaf)),
            factory.generateCertificate(
                new ByteArrayInputStream(Files.readAllBytes(folder.resolve("ca.crt")))));
    return (PKIXCertPathValidatorResult)
        CertPathValidator.getInstance("PKIX").validate(factory.generateCertPath(chain), trust);
  }

  @Test
  void jarsignerCannotSignWithBls() throws Exception {
    keytool("-genkeypair -alias signer -dname CN=signer -keyalg BLS -sigalg BLS");
    Files.copy(Jars.conic(), folder.resolve("some.jar"));
    Command signing =
        Command.run(
            folder,
            Command.jdkTool("jarsigner"),
            "-J-cp",
            "-J" + Jars.path(),
            "-providerClass",
            "io.conic.ConicProvider",
            "-keystore",
            "keys.p12",
            "-storepass",
            "password",
            "-sigalg",
            "BLS",
            "some.jar",
            "signer");
    assertEquals(1, signing.status(), signing.output());
    assertTrue(
        signing.output().contains("unable to sign jar") && signing.output().contains("BLS"),
        signing.output());
  }
}
