package io.conic.conformance;

import static org.bouncycastle.util.Arrays.concatenate;

import io.conic.conformance.KeyFiles.Kind;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.crypto.KeyAgreement;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec;

/** The known answers and the invalid encodings of one curve. */
record KnownAnswers(Subject subject, Json vectors) {
  void run() {
    List<Json> agreements = vectors.get("joux").items();
    for (int i = 0; i < agreements.size(); i++) {
      joux("joux " + i, agreements.get(i));
    }
    List<Json> signatures = vectors.get("bls").items();
    for (int i = 0; i < signatures.size(); i++) {
      bls("bls " + i, signatures.get(i));
    }
    if (vectors.has("minPk")) {
      for (Json test : vectors.get("minPk").items()) {
        subject.check("Signature", test.text("name"), () -> subject.knownSignature(test));
      }
    }
    invalidKeys(agreements.get(0).byteStrings("publicKeys").get(0), signatures.get(0));
    invalidScalars(signatures.get(0).bytes("privateKey").length);
    invalidSignatures(signatures.get(0));
  }

  private void joux(String name, Json test) {
    for (int party = 0; party < 3; party++) {
      byte[] scalar = test.byteStrings("privateKeys").get(party);
      List<byte[]> peers = new ArrayList<>(test.byteStrings("publicKeys"));
      byte[] own = peers.remove(party);
      subject.check(
          "KeyFactory", name + ", party " + party, () -> keyFiles(Kind.JOUX, scalar, own));
      subject.check(
          "KeyAgreement",
          name + ", party " + party,
          () -> {
            PrivateKey mine = subject.privateKey(Kind.JOUX, scalar);
            agree(
                test,
                mine,
                subject.publicKey(Kind.JOUX, peers.get(0)),
                subject.publicKey(Kind.JOUX, peers.get(1)));
          });
    }
  }

  private void agree(Json test, PrivateKey mine, PublicKey first, PublicKey second)
      throws GeneralSecurityException {
    KeyAgreement agreement = subject.agreement();
    agreement.init(mine);
    agreement.doPhase(first, false);
    agreement.doPhase(second, true);
    Expect.bytes(test.bytes("secret"), agreement.generateSecret());
    for (Json derived : test.get("derived").items()) {
      agreement.init(mine, new UserKeyingMaterialSpec(derived.bytes("ukm")));
      agreement.doPhase(second, false);
      agreement.doPhase(first, true);
      byte[] key = derived.bytes("key");
      String algorithm = derived.text("algorithm");
      String name =
          algorithm.equals("AES") && key.length != 32 ? "AES[" + 8 * key.length + "]" : algorithm;
      Expect.bytes(key, agreement.generateSecret(name).getEncoded());
    }
  }

  private void bls(String name, Json test) {
    byte[] scalar = test.bytes("privateKey");
    byte[] key = test.bytes("publicKey");
    subject.check("KeyFactory", name, () -> keyFiles(Kind.BLS_IN_G2, scalar, key));
    subject.check(
        "Signature",
        name,
        () ->
            subject.knownSignature(
                test.text("scheme"),
                subject.privateKey(Kind.BLS_IN_G2, scalar),
                subject.publicKey(Kind.BLS_IN_G2, key),
                test.bytes("message"),
                test.bytes("signature")));
  }

  private void keyFiles(Kind kind, byte[] scalar, byte[] key)
      throws GeneralSecurityException, IOException {
    KeyFiles files = subject.files();
    Expect.bytes(files.x509(kind, key), subject.publicKey(kind, key).getEncoded());
    byte[] withPublicKey =
        files.pkcs8(kind, scalar, new DERTaggedObject(false, 1, new DERBitString(key)));
    PrivateKey read =
        subject.factory(kind.algorithm()).generatePrivate(new PKCS8EncodedKeySpec(withPublicKey));
    Expect.bytes(files.pkcs8(kind, scalar), read.getEncoded());
  }

  private void invalidKeys(byte[] jouxKey, Json signed) {
    int split = signed.bytes("signature").length;
    byte[] g1 = Arrays.copyOf(jouxKey, split);
    byte[] g2 = Arrays.copyOfRange(jouxKey, split, jouxKey.length);
    invalid("g1")
        .forEach((name, bad) -> refuseKey("Joux, G1 " + name, Kind.JOUX, concatenate(bad, g2)));
    invalid("g2")
        .forEach((name, bad) -> refuseKey("Joux, G2 " + name, Kind.JOUX, concatenate(g1, bad)));
    invalid("g2").forEach((name, bad) -> refuseKey("BLS, " + name, Kind.BLS_IN_G2, bad));
    invalid("jouxPublicKey").forEach((name, bad) -> refuseKey("Joux, " + name, Kind.JOUX, bad));
    byte[] identity = vectors.get("invalid").get("jouxPublicKey").bytes("identity");
    refuseKey(
        "BLS, identity", Kind.BLS_IN_G2, Arrays.copyOfRange(identity, split, identity.length));
  }

  private void refuseKey(String name, Kind kind, byte[] key) {
    subject.check(
        "KeyFactory",
        "invalid key: " + name,
        () -> {
          subject.factory(kind.algorithm());
          Expect.refusal(InvalidKeySpecException.class, () -> subject.publicKey(kind, key));
        });
  }

  private void invalidScalars(int length) {
    byte[] ones = new byte[length];
    Arrays.fill(ones, (byte) -1);
    Map<String, byte[]> scalars = new TreeMap<>();
    scalars.put("zero", new byte[length]);
    scalars.put("too large", ones);
    scalars.put("short", Arrays.copyOf(ones, length - 1));
    scalars.put("long", concatenate(new byte[length], new byte[] {1}));
    scalars.forEach(
        (name, scalar) ->
            subject.check(
                "KeyFactory",
                "invalid scalar: " + name,
                () -> {
                  subject.factory("Joux");
                  Expect.refusal(
                      InvalidKeySpecException.class, () -> subject.privateKey(Kind.JOUX, scalar));
                }));
  }

  private void invalidSignatures(Json signed) {
    subject.prepare(
        "Signature",
        "invalid signatures",
        () -> {
          Signature verifier = subject.signature("BLS");
          verifier.initVerify(subject.publicKey(Kind.BLS_IN_G2, signed.bytes("publicKey")));
          invalid("g1")
              .forEach(
                  (name, bad) ->
                      subject.check(
                          "Signature",
                          "invalid signature: " + name,
                          () -> {
                            if (bad.length == signed.bytes("signature").length) {
                              Expect.that(!verifier.verify(bad), "it does not verify");
                            } else {
                              Expect.refusal(SignatureException.class, () -> verifier.verify(bad));
                            }
                          }));
        });
  }

  private Map<String, byte[]> invalid(String kind) {
    Json cases = vectors.get("invalid").get(kind);
    Map<String, byte[]> named = new LinkedHashMap<>();
    cases.names().forEach(name -> named.put(name, cases.bytes(name)));
    return named;
  }
}
