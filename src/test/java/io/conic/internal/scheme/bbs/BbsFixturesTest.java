package io.conic.internal.scheme.bbs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Bbs;
import io.conic.conformance.Json;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.math.group.FieldHash;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Lists;
import io.conic.testing.Calls;
import io.conic.testing.Vectors;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The draft's 61 fixtures. */
@Tag("both-back-ends")
@ParameterizedClass
@ValueSource(strings = {"SHA-256", "SHAKE-256"})
class BbsFixturesTest {
  private final String function;
  private final Bbs bbs;
  private final BbsSuite suite;

  BbsFixturesTest(String function) {
    this.function = function;
    bbs = function.equals("SHA-256") ? Bbs.sha256() : Bbs.shake256();
    suite = new BbsSuite(NamedCurve.of("BLS12-381").groups(), function);
  }

  private Json fixture(String name) {
    return Vectors.external(
        "bbs/bls12-381-" + function.toLowerCase(Locale.ROOT) + "/" + name + ".json");
  }

  private static PublicKeyImpl key(byte[] raw) throws GeneralSecurityException {
    return (PublicKeyImpl) Calls.publicKey("BLS", "BLS12-381-MinSig", raw);
  }

  private List<long[]> mocked(int count) {
    Json source = fixture("mockedRng");
    FieldHash hash = new FieldHash(suite.f, function, 48);
    return hash.finish(hash.begin().update(source.bytes("seed")), source.bytes("dst"), count);
  }

  private void assertScalars(List<byte[]> expected, List<long[]> scalars) {
    assertArrayEquals(expected.toArray(), Lists.map(scalars, suite.f::encode).toArray());
  }

  @Test
  void keyMaterialGivesThePublishedKeys() throws Exception {
    Json test = fixture("keypair");
    KeyPair pair =
        bbs.keyPairFromSeed(test.bytes("keyMaterial"), test.bytes("keyInfo"), test.bytes("keyDst"));
    assertArrayEquals(test.get("keyPair").bytes("secretKey"), Calls.raw(pair.getPrivate()));
    assertArrayEquals(test.get("keyPair").bytes("publicKey"), Calls.raw(pair.getPublic()));
  }

  @Test
  void generatorsAreTheSameHoweverTheCacheGrew() throws Exception {
    Json test = fixture("generators");
    PublicValue key = key(fixture("keypair").get("keyPair").bytes("publicKey")).value();
    suite.context(key, new byte[0], 3);
    assertArrayEquals(
        Lists.join(List.of(test.bytes("P1"), test.bytes("Q1")), test.byteStrings("MsgGenerators"))
            .toArray(),
        Lists.map(suite.context(key, new byte[0], 10).points(), suite.g1::encode).toArray());
  }

  @Test
  void hashesGiveThePublishedScalars() {
    Json one = fixture("h2s");
    assertScalars(
        List.of(one.bytes("scalar")),
        List.of(suite.scalar(suite.begin().update(one.bytes("message")), one.bytes("dst"))));
    assertScalars(
        Lists.map(
            fixture("MapMessageToScalarAsHash").get("cases").items(), test -> test.bytes("scalar")),
        suite.scalars(Lists.map(Vectors.external("bbs/messages.json", 10), Json::bytes)));
    assertScalars(fixture("mockedRng").byteStrings("mockedScalars"), mocked(10));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void aSignatureGetsItsVerdictAndRegenerates(int number) throws Exception {
    Json test = fixture("signature/signature%03d".formatted(number));
    Json signer = test.get("signerKeyPair");
    boolean valid = test.get("result").flag("valid");
    List<byte[]> messages = test.byteStrings("messages");
    assertEquals(
        valid,
        bbs.verify(
            key(signer.bytes("publicKey")),
            test.bytes("header"),
            messages,
            test.bytes("signature")));
    if (valid) {
      PrivateKey secret = Calls.privateKey("BLS", "BLS12-381-MinSig", signer.bytes("secretKey"));
      assertArrayEquals(test.bytes("signature"), bbs.sign(secret, test.bytes("header"), messages));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void aProofGetsItsVerdictAndRegenerates(int number) throws Exception {
    Json test = fixture("proof/proof%03d".formatted(number));
    PublicKeyImpl key = key(test.bytes("signerPublicKey"));
    List<byte[]> messages = test.byteStrings("messages");
    Map<Integer, byte[]> disclosed = new HashMap<>();
    test.get("disclosedIndexes")
        .items()
        .forEach(i -> disclosed.put(i.number().intValue(), messages.get(i.number().intValue())));
    boolean valid = test.get("result").flag("valid");
    byte[] header = test.bytes("header");
    assertEquals(
        valid,
        bbs.verifyProof(
            key, header, disclosed, test.bytes("presentationHeader"), test.bytes("proof")));
    if (valid) {
      Iterator<long[]> random = mocked(5 + messages.size() - disclosed.size()).iterator();
      assertArrayEquals(
          test.bytes("proof"),
          new BbsProofs(suite, key.value(), header, test.bytes("presentationHeader"))
              .prove(messages, test.bytes("signature"), disclosed.keySet(), random::next));
    }
  }
}
