package io.conic.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.SignatureException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.jcajce.provider.digest.Keccak;

/** Verifies a beacon of drand's public randomness, on each of its three chains. */
public enum Drand {
  /** Signs in G2 of BLS12-381, and each beacon covers the one before it. */
  MAINNET,
  /** Signs in G1 of BLS12-381. */
  QUICKNET,
  /** Signs in G1 of BN254, with the hash and the encoding that Ethereum's contracts have. */
  EVMNET;

  private static final byte[] EVMNET_TAG =
      "BLS_SIG_BN254G1_XMD:KECCAK-256_SVDW_RO_NUL_".getBytes(US_ASCII);

  /** Takes the chain, its public key, the round, its signature and on mainnet the previous one. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    if (arguments.length < 4) {
      throw new IllegalArgumentException(
          "give mainnet, quicknet or evmnet, then KEY ROUND SIGNATURE [PREVIOUS]");
    }
    HexFormat hex = HexFormat.of();
    byte[] randomness =
        valueOf(arguments[0].toUpperCase(Locale.ROOT))
            .randomness(
                hex.parseHex(arguments[1]),
                Long.parseLong(arguments[2]),
                hex.parseHex(arguments[3]),
                hex.parseHex(arguments.length > 4 ? arguments[4] : ""));
    System.out.println("randomness: " + hex.formatHex(randomness));
  }

  /**
   * Returns the beacon's randomness. Take the key from your own configuration, and not from the
   * server that sent the beacon.
   *
   * @param previous the signature of the round before, which only mainnet needs
   * @throws SignatureException if the beacon is not the chain's
   */
  public byte[] randomness(byte[] key, long round, byte[] signature, byte[] previous)
      throws GeneralSecurityException {
    MessageDigest digest =
        this == EVMNET ? new Keccak.Digest256() : MessageDigest.getInstance("SHA-256");
    if (this == MAINNET) {
      digest.update(previous);
    }
    byte[] message = digest.digest(ByteBuffer.allocate(Long.BYTES).putLong(round).array());
    if (!(this == EVMNET
        ? isValidOnBn254(key, message, signature)
        : isValid(key, message, signature))) {
      throw new SignatureException("the signature is not that of round " + round);
    }
    return MessageDigest.getInstance("SHA-256").digest(signature);
  }

  private boolean isValid(byte[] key, byte[] message, byte[] signature)
      throws GeneralSecurityException {
    Signature verifier = Signature.getInstance("BLS", new ConicProvider());
    verifier.initVerify(
        KeyReader.of("BLS", this == MAINNET ? "BLS12-381" : "BLS12-381-MinSig").readPublic(key));
    verifier.update(message);
    return verifier.verify(signature);
  }

  private static boolean isValidOnBn254(byte[] key, byte[] message, byte[] signature)
      throws GeneralSecurityException {
    PairingCurve curve = PairingCurve.named("BN254");
    // The key reader refuses the identity, which would verify anything.
    G2Point signer =
        curve.g2().decode(KeyReader.of("BLS", "BN254-MinSig").readPublic(key).getRaw());
    G1Point point;
    try {
      point = curve.g1().decodeUncompressed(signature);
    } catch (IllegalArgumentException e) {
      throw new SignatureException("the signature is " + e.getMessage(), e);
    }
    return curve.isPairProductOne(
        List.of(curve.g1().hashWithKeccak(message, EVMNET_TAG), point.negate()),
        List.of(signer, curve.g2().generator()));
  }
}
