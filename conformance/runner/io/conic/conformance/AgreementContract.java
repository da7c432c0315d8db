package io.conic.conformance;

import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyPair;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.crypto.KeyAgreement;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;
import org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec;
import org.jspecify.annotations.Nullable;

/** Every state of KeyAgreement, and every call in each. A refused call must change nothing. */
final class AgreementContract {
  private static final String SERVICE = "KeyAgreement";

  private final Subject subject;

  private record Parties(KeyPair mine, PublicKey first, PublicKey second, byte[] secret) {}

  private interface Body {
    void run(KeyAgreement agreement, Parties parties) throws Exception;
  }

  AgreementContract(Subject subject) {
    this.subject = subject;
  }

  void run() {
    subject.prepare(
        SERVICE,
        "the contract",
        () -> {
          Parties parties = parties();
          cases()
              .forEach(
                  (name, body) ->
                      subject.check(
                          SERVICE,
                          name,
                          () -> {
                            KeyAgreement agreement = subject.agreement();
                            agreement.init(parties.mine.getPrivate());
                            body.run(agreement, parties);
                          }));
        });
  }

  /** The expected secret is the one that another of the three computes. */
  private Parties parties() throws GeneralSecurityException {
    KeyPair mine = subject.generate("Joux", subject.curve());
    KeyPair first = subject.generate("Joux", subject.curve());
    PublicKey second = subject.generate("Joux", subject.curve()).getPublic();
    KeyAgreement theirs = subject.agreement();
    theirs.init(first.getPrivate());
    theirs.doPhase(mine.getPublic(), false);
    theirs.doPhase(second, true);
    return new Parties(mine, first.getPublic(), second, theirs.generateSecret());
  }

  private Map<String, Body> cases() {
    Map<String, Body> cases = new LinkedHashMap<>();
    cases.put("before init", this::beforeInit);
    cases.put("calls out of order", AgreementContract::outOfOrder);
    cases.put("reuse after each form of generateSecret", AgreementContract::reuse);
    cases.put("init again", AgreementContract::initAgain);
    cases.put("a retry after a short buffer", AgreementContract::shortBuffer);
    cases.put("a retry after an unknown algorithm", AgreementContract::unknownAlgorithm);
    cases.put("refused peers", this::refusedPeers);
    cases.put("a refused init", this::refusedInit);
    cases.put("another provider's keys", AgreementContract::foreignKeys);
    cases.put("a destroyed key", this::destroyedKey);
    cases.put("arrays changed by the caller", AgreementContract::changedArrays);
    return cases;
  }

  private void beforeInit(KeyAgreement unused, Parties p) throws GeneralSecurityException {
    KeyAgreement agreement = subject.agreement();
    Expect.refusal(IllegalStateException.class, () -> agreement.doPhase(p.first, false));
    expectNoSecret(agreement);
    agreement.init(p.mine.getPrivate());
    finish(agreement, p);
  }

  private static void outOfOrder(KeyAgreement agreement, Parties p)
      throws GeneralSecurityException {
    expectNoSecret(agreement);
    // The habit from two-party agreements.
    Expect.refusal(IllegalStateException.class, () -> agreement.doPhase(p.first, true));
    Expect.that(agreement.doPhase(p.first, false) == null, "the first phase gives no key");
    expectNoSecret(agreement);
    Expect.refusal(IllegalStateException.class, () -> agreement.doPhase(p.second, false));
    Expect.that(agreement.doPhase(p.second, true) == null, "the last phase gives no key");
    Expect.refusal(IllegalStateException.class, () -> agreement.doPhase(p.first, false));
    Expect.refusal(IllegalStateException.class, () -> agreement.doPhase(p.first, true));
    Expect.bytes(p.secret, agreement.generateSecret());
  }

  private static void reuse(KeyAgreement agreement, Parties p) throws GeneralSecurityException {
    finish(agreement, p);
    expectNoSecret(agreement);
    Expect.bytes(p.secret, withPeers(agreement, p).generateSecret("Generic").getEncoded());
    expectNoSecret(agreement);
    withPeers(agreement, p).generateSecret(new byte[p.secret.length], 0);
    expectNoSecret(agreement);
    SecretKey key = withPeers(agreement, p).generateSecret("AES");
    Expect.that(
        key.getAlgorithm().equals("AES") && key.getEncoded().length == 32, "AES has 32 bytes");
    expectNoSecret(agreement);
  }

  private static void initAgain(KeyAgreement agreement, Parties p) throws GeneralSecurityException {
    byte[] plain = withPeers(agreement, p).generateSecret("AES").getEncoded();
    agreement.doPhase(p.second, false);
    agreement.init(p.mine.getPrivate(), new UserKeyingMaterialSpec(new byte[] {1}));
    withPeers(agreement, p).init(p.mine.getPrivate());
    expectNoSecret(agreement);
    Expect.bytes(plain, withPeers(agreement, p).generateSecret("AES").getEncoded());
  }

  private static void shortBuffer(KeyAgreement agreement, Parties p)
      throws GeneralSecurityException {
    byte[] buffer = new byte[p.secret.length + 3];
    withPeers(agreement, p);
    Expect.refusal(ShortBufferException.class, () -> agreement.generateSecret(buffer, 4));
    Expect.refusal(
        ShortBufferException.class, () -> agreement.generateSecret(buffer, Integer.MAX_VALUE));
    Expect.refusal(Exception.class, () -> agreement.generateSecret(buffer, -1));
    Expect.refusal(Exception.class, () -> agreement.generateSecret(null, 0));
    Expect.bytes(new byte[buffer.length], buffer);
    Expect.that(agreement.generateSecret(buffer, 3) == p.secret.length, "the length is returned");
    Expect.bytes(new byte[3], Arrays.copyOf(buffer, 3));
    Expect.bytes(p.secret, Arrays.copyOfRange(buffer, 3, buffer.length));
  }

  private static void unknownAlgorithm(KeyAgreement agreement, Parties p)
      throws GeneralSecurityException {
    withPeers(agreement, p);
    for (String name : Arrays.asList("NoSuchCipher", "AES[100]", "AES[", "", null)) {
      Expect.refusal(NoSuchAlgorithmException.class, () -> agreement.generateSecret(name));
    }
    Expect.bytes(p.secret, agreement.generateSecret());
  }

  private void refusedPeers(KeyAgreement agreement, Parties p) throws GeneralSecurityException {
    String otherCurve = subject.curve().equals("Ed6-201") ? "Ed6-283" : "Ed6-201";
    List<@Nullable Key> wrong =
        Arrays.asList(
            null,
            p.mine.getPublic(),
            p.mine.getPrivate(),
            subject.generate("Joux", otherCurve).getPublic(),
            Foreign.ed25519().getPublic());
    for (Key key : wrong) {
      Expect.refusal(InvalidKeyException.class, () -> agreement.doPhase(key, false));
    }
    agreement.doPhase(p.first, false);
    for (Key key : wrong) {
      Expect.refusal(InvalidKeyException.class, () -> agreement.doPhase(key, true));
    }
    Expect.refusal(InvalidKeyException.class, () -> agreement.doPhase(p.first, true));
    agreement.doPhase(p.second, true);
    Expect.bytes(p.secret, agreement.generateSecret());
  }

  private void refusedInit(KeyAgreement agreement, Parties p) throws GeneralSecurityException {
    withPeers(agreement, p);
    for (Key key :
        Arrays.asList(
            null,
            p.first,
            Foreign.ed25519().getPrivate(),
            Foreign.opaque("Joux"),
            subject.generate("BLS", subject.curve()).getPrivate())) {
      Expect.refusal(InvalidKeyException.class, () -> agreement.init(key));
    }
    Expect.refusal(
        InvalidAlgorithmParameterException.class,
        () -> agreement.init(p.mine.getPrivate(), NamedParameterSpec.X25519));
    Expect.bytes(p.secret, agreement.generateSecret());
  }

  private static void foreignKeys(KeyAgreement agreement, Parties p)
      throws GeneralSecurityException {
    agreement.init(Foreign.copy(p.mine.getPrivate()));
    agreement.doPhase(Foreign.copy(p.first), false);
    Expect.refusal(InvalidKeyException.class, () -> agreement.doPhase(p.first, true));
    agreement.doPhase(p.second, true);
    Expect.bytes(p.secret, agreement.generateSecret());
  }

  private void destroyedKey(KeyAgreement agreement, Parties p) throws Exception {
    PrivateKey key = subject.generate("Joux", subject.curve()).getPrivate();
    agreement.init(key);
    withPeers(agreement, p);
    key.destroy();
    Expect.refusal(IllegalStateException.class, agreement::generateSecret);
    Expect.refusal(InvalidKeyException.class, () -> agreement.init(key));
    agreement.init(p.mine.getPrivate());
    finish(agreement, p);
  }

  private static void changedArrays(KeyAgreement agreement, Parties p)
      throws GeneralSecurityException {
    byte[] context = {1, 2, 3};
    agreement.init(p.mine.getPrivate(), new UserKeyingMaterialSpec(context));
    byte[] before = withPeers(agreement, p).generateSecret("AES").getEncoded();
    context[0]++;
    Arrays.fill(withPeers(agreement, p).generateSecret(), (byte) 0);
    Expect.bytes(before, withPeers(agreement, p).generateSecret("AES").getEncoded());
  }

  private static void expectNoSecret(KeyAgreement agreement) {
    Expect.refusal(IllegalStateException.class, agreement::generateSecret);
    Expect.refusal(IllegalStateException.class, () -> agreement.generateSecret("AES"));
    Expect.refusal(IllegalStateException.class, () -> agreement.generateSecret(new byte[4096], 0));
  }

  private static KeyAgreement withPeers(KeyAgreement agreement, Parties p)
      throws InvalidKeyException {
    agreement.doPhase(p.second, false);
    agreement.doPhase(p.first, true);
    return agreement;
  }

  private static void finish(KeyAgreement agreement, Parties p) throws InvalidKeyException {
    Expect.bytes(p.secret, withPeers(agreement, p).generateSecret());
  }
}
