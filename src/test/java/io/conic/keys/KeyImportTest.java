package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.KeyReader;
import io.conic.conformance.Json;
import io.conic.conformance.KeyFiles;
import io.conic.conformance.KeyFiles.Kind;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.DERBMPString;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;

/** What importing a key checks. */
class KeyImportTest {
  private final Samples samples = new Samples();

  @EveryEdwardsCurve
  void scalarsRunFromOneToJustBelowN(String curve) throws Exception {
    BigInteger n = new BigInteger(Vectors.oracle(curve).text("n"));
    int length = (n.bitLength() + 7) / 8;
    byte[] last = BigIntegers.asUnsignedByteArray(length, n.subtract(BigInteger.ONE));
    assertArrayEquals(
        PairingCurve.named(curve).g2().generator().negate().encode(),
        Calls.privateKey("BLS", curve, last).getPublicKey().getRaw());
    assertRefused(
        InvalidKeySpecException.class,
        "not below the group order",
        () -> Calls.privateKey("BLS", curve, BigIntegers.asUnsignedByteArray(length, n)));
    assertRefused(
        InvalidKeySpecException.class,
        "it is zero",
        () -> Calls.privateKey("BLS", curve, new byte[length]));
  }

  @Test
  void version1OfPkcs8IsReadAndChecked() throws Exception {
    KeyPair pair = samples.keys("Joux", "Ed6-201");
    byte[] scalar = Calls.raw(pair.getPrivate());
    KeyFiles files = new KeyFiles("Ed6-201");
    ASN1Encodable attributes =
        new DERTaggedObject(
            false,
            0,
            new DERSet(
                new DERSequence(
                    PKCSObjectIdentifiers.pkcs_9_at_friendlyName,
                    new DERSet(new DERBMPString("key")))));
    ASN1Encodable own =
        new DERTaggedObject(false, 1, new DERBitString(Calls.raw(pair.getPublic())));
    ASN1Encodable other =
        new DERTaggedObject(
            false, 1, new DERBitString(Calls.raw(samples.keys("Joux", "Ed6-201").getPublic())));
    assertEquals(
        pair.getPrivate(), KeyReader.any().readPrivate(files.pkcs8(Kind.JOUX, scalar, attributes)));
    assertEquals(
        pair.getPrivate(),
        KeyReader.any().readPrivate(files.pkcs8(Kind.JOUX, scalar, attributes, own)));
    assertRefused(
        InvalidKeyException.class,
        "does not match",
        () -> KeyReader.any().readPrivate(files.pkcs8(Kind.JOUX, scalar, other)));
  }

  @Test
  void eachFlawOfAPublicKeyIsNamed() throws Exception {
    Json invalid = Vectors.edwards("Ed6-201").get("invalid").get("jouxPublicKey");
    assertRefused(
        InvalidKeySpecException.class,
        "halves",
        () -> Calls.publicKey("Joux", "Ed6-201", invalid.bytes("halves of different keys")));
    assertRefused(
        InvalidKeySpecException.class,
        "identity",
        () -> Calls.publicKey("Joux", "Ed6-201", invalid.bytes("identity")));
    assertRefused(
        InvalidKeySpecException.class,
        "expected 104 bytes, found 5",
        () -> Calls.publicKey("Joux", "Ed6-201", new byte[5]));
    assertRefused(
        InvalidKeySpecException.class,
        "valid names",
        () -> Calls.publicKey("Joux", "P-256", new byte[5]));

    byte[] der = samples.keys("BLS", "BLS12-381").getPublic().getEncoded();
    Map<String, byte[]> flawed = new HashMap<>();
    flawed.put("cut short", Arrays.copyOf(der, der.length - 1));
    flawed.put("bytes follow", Arrays.copyOf(der, der.length + 1));
    flawed.put(
        "canonical",
        ByteBuffer.allocate(der.length + 1)
            .put(der[0])
            .put((byte) 0x81)
            .put(der, 1, der.length - 1)
            .array());
    flawed.put("a length that no key has", new byte[] {0x30, (byte) 0x80, 0, 0});
    flawed.put("it is cut short", new byte[] {0x30, 1, 5});
    flawed.put("a tag or", new byte[] {0x1f, 1, 0});
    flawed.put("structure of a key", new byte[] {0x30, 2, 5, 0});
    flawed.put(
        "whole number of bytes",
        new DERSequence(
                SubjectPublicKeyInfo.getInstance(der).getAlgorithm(),
                new DERBitString(new byte[48], 1))
            .getEncoded());
    flawed.put(
        "a curve that its algorithm does not have",
        new KeyFiles("Ed6-201").x509(Kind.BLS_IN_G1, new byte[26]));
    flawed.put(
        "expected a BLS key, found a Joux",
        samples.keys("Joux", "Ed6-201").getPublic().getEncoded());
    KeyFactory factory = KeyFactory.getInstance("BLS", Samples.CONIC);
    flawed.forEach(
        (cause, bytes) ->
            assertRefused(
                InvalidKeySpecException.class,
                cause,
                () -> factory.generatePublic(new X509EncodedKeySpec(bytes))));
  }
}
