package io.conic.examples;

import io.conic.Bls;
import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.Security;
import java.security.Signature;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * From a mnemonic to an Ethereum validator's keystore, and from that to the signature of its
 * deposit.
 */
public final class ValidatorDeposit {
  private static final long GWEI = 32_000_000_000L;
  private static final byte[] HOODI_TEST_NETWORK = HexFormat.of().parseHex("10000910");

  private ValidatorDeposit() {}

  /** Runs the example, on a public mnemonic and a password that it then forgets. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    Security.addProvider(new ConicProvider());
    // Everyone knows these words: never send funds to their keys.
    byte[] seed = Mnemonic.toSeed("test ".repeat(11) + "junk", "");
    char[] password = UUID.randomUUID().toString().toCharArray();

    KeyPair withdrawal = Bls.deriveKeyPair(seed, "m/12381/3600/0/0");
    KeyPair signing = Bls.deriveChild(withdrawal.getPrivate(), 0);
    String keystore =
        KeyWriter.toEip2335(
            signing.getPrivate(), password, "m/12381/3600/0/0/0", KeyWriter.Kdf.SCRYPT);

    ConicPrivateKey key = KeyReader.of("BLS", "BLS12-381").readPrivate(keystore, password);
    System.out.println("the keystore holds the derived key: " + key.equals(signing.getPrivate()));
    byte[] credentials = sha256(((ConicPublicKey) withdrawal.getPublic()).getRaw());
    credentials[0] = 0;
    System.out.println(
        "deposit signature: "
            + HexFormat.of().formatHex(signDeposit(key, credentials, GWEI, HOODI_TEST_NETWORK)));
  }

  /** Signs the root of a deposit message, under the domain of a network's first fork. */
  public static byte[] signDeposit(
      ConicPrivateKey key, byte[] credentials, long gwei, byte[] forkVersion)
      throws GeneralSecurityException {
    byte[] amount = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN).putLong(gwei).array();
    byte[] keyRoot = sha256(Arrays.copyOf(key.getPublicKey().getRaw(), 64));
    byte[] message = sha256(sha256(keyRoot, credentials), sha256(amount));
    byte[] domain =
        ByteBuffer.allocate(32)
            .put(new byte[] {3, 0, 0, 0})
            .put(sha256(Arrays.copyOf(forkVersion, 64)), 0, 28)
            .array();
    Signature signer = Signature.getInstance("BLS-POP");
    signer.initSign(key);
    signer.update(sha256(message, domain));
    return signer.sign();
  }

  private static byte[] sha256(byte[]... parts) throws GeneralSecurityException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    Stream.of(parts).forEach(digest::update);
    return digest.digest();
  }
}
