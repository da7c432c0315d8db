package io.conic.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;

/**
 * Three parties exchange public keys as PEM files and derive one AES key, and two decrypt what the
 * third encrypted. The optional argument is a file to encrypt.
 */
public final class ThreeParties {
  private static final List<String> NAMES = List.of("alice", "bob", "carol");
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  private ThreeParties() {}

  /** Runs the example. */
  public static void main(String[] arguments) throws GeneralSecurityException, IOException {
    if (arguments.length > 0 && !Files.isRegularFile(Path.of(arguments[0]))) {
      throw new NoSuchFileException(arguments[0], null, "no such file to encrypt");
    }
    byte[] message =
        arguments.length > 0
            ? Files.readAllBytes(Path.of(arguments[0]))
            : "One round, three parties, one key.".getBytes(UTF_8);
    Provider conic = new ConicProvider();
    Security.addProvider(conic);
    System.out.println(conic.getInfo());
    Path folder = Files.createDirectories(Path.of("target", "three-parties"));

    Map<String, PrivateKey> secrets = new HashMap<>();
    for (String name : NAMES) {
      KeyPair pair = KeyPairGenerator.getInstance("Joux").generateKeyPair();
      secrets.put(name, pair.getPrivate());
      Path file =
          Files.writeString(folder.resolve(name + ".pem"), KeyWriter.toPem(pair.getPublic()));
      System.out.println(name + " publishes " + file);
    }

    byte[] nonce = new byte[NONCE_BYTES];
    new SecureRandom().nextBytes(nonce);
    byte[] sealed =
        cipher(Cipher.ENCRYPT_MODE, agree("alice", secrets, folder), nonce).doFinal(message);
    System.out.println("alice encrypts " + message.length + " bytes");

    for (String name : List.of("bob", "carol")) {
      byte[] opened =
          cipher(Cipher.DECRYPT_MODE, agree(name, secrets, folder), nonce).doFinal(sealed);
      String shown =
          arguments.length > 0
              ? opened.length
                  + " bytes, "
                  + (Arrays.equals(opened, message) ? "the same as" : "unlike")
                  + " the file"
              : new String(opened, UTF_8);
      System.out.println(name + " decrypts: " + shown);
    }
  }

  /** What one party does, with its own secret and the other two's files. */
  private static SecretKey agree(String name, Map<String, PrivateKey> secrets, Path folder)
      throws GeneralSecurityException, IOException {
    List<String> peers = NAMES.stream().filter(other -> !other.equals(name)).toList();
    KeyReader reader = KeyReader.of("Joux", "Ed10-491");
    KeyAgreement agreement = KeyAgreement.getInstance("Joux");
    agreement.init(secrets.get(name));
    agreement.doPhase(reader.readPublic(folder.resolve(peers.get(0) + ".pem")), false);
    agreement.doPhase(reader.readPublic(folder.resolve(peers.get(1) + ".pem")), true);
    return agreement.generateSecret("AES");
  }

  private static Cipher cipher(int mode, SecretKey key, byte[] nonce)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
    return cipher;
  }
}
