package io.conic.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every state of Signature, and every call in each, for one curve and variant. */
record SignatureContract(Subject subject, String parameters) {
  private static final String SERVICE = "Signature";
  private static final byte[] MESSAGE = "a message of some length".getBytes(US_ASCII);

  private interface Body {
    void run(Signature signature, KeyPair pair, byte[] expected) throws Exception;
  }

  void run() {
    for (String algorithm : List.of("BLS", "BLS-AUG", "BLS-POP")) {
      subject.prepare(
          SERVICE,
          algorithm,
          () -> {
            KeyPair pair = subject.generate("BLS", parameters);
            Signature plain = subject.signature(algorithm);
            plain.initSign(pair.getPrivate());
            byte[] expected = withMessage(plain).sign();
            cases()
                .forEach(
                    (name, body) ->
                        subject.check(
                            SERVICE,
                            algorithm + " on " + parameters + ": " + name,
                            () -> body.run(subject.signature(algorithm), pair, expected.clone())));
          });
    }
  }

  private Map<String, Body> cases() {
    Map<String, Body> cases = new LinkedHashMap<>();
    cases.put("calls in the wrong state", SignatureContract::wrongState);
    cases.put("reuse after sign, and an empty message", SignatureContract::reuseAfterSign);
    cases.put("reuse after a failed verify", SignatureContract::reuseAfterFailure);
    cases.put("init again", this::initAgain);
    cases.put("offsets, bytes and buffers", SignatureContract::pieces);
    cases.put("a retry after a short buffer", SignatureContract::shortBuffer);
    cases.put("setParameter before a key", SignatureContract::parameterFirst);
    cases.put("refused keys", this::refusedKeys);
    cases.put("another provider's keys", SignatureContract::foreignKeys);
    cases.put("a destroyed key", this::destroyedKey);
    return cases;
  }

  private static void wrongState(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    Expect.refusal(SignatureException.class, () -> s.update(MESSAGE));
    Expect.refusal(SignatureException.class, s::sign);
    Expect.refusal(SignatureException.class, () -> s.verify(expected));
    s.initSign(pair.getPrivate());
    withMessage(s);
    Expect.refusal(SignatureException.class, () -> s.verify(expected));
    Expect.bytes(expected, s.sign());
    s.initVerify(pair.getPublic());
    withMessage(s);
    Expect.refusal(SignatureException.class, s::sign);
    Expect.that(s.verify(expected), "the signature verifies");
  }

  private static void reuseAfterSign(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initSign(pair.getPrivate());
    byte[] ofNothing = s.sign();
    Arrays.fill(withMessage(s).sign(), (byte) 0);
    Expect.bytes(expected, withMessage(s).sign());
    s.update(new byte[0]);
    s.update(ByteBuffer.allocate(0));
    Expect.bytes(ofNothing, s.sign());
    s.initVerify(pair.getPublic());
    Expect.that(s.verify(ofNothing), "the empty message verifies");
  }

  private static void reuseAfterFailure(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initVerify(pair.getPublic());
    Expect.that(!withMessage(withMessage(s)).verify(expected), "another message fails");
    byte[] noPoint = new byte[expected.length];
    Arrays.fill(noPoint, (byte) -1);
    Expect.that(!withMessage(s).verify(noPoint), "bytes that are no point fail");
    Expect.refusal(
        SignatureException.class, () -> withMessage(s).verify(new byte[expected.length - 1]));
    Expect.refusal(SignatureException.class, () -> withMessage(s).verify(new byte[0]));
    Expect.refusal(SignatureException.class, () -> withMessage(s).verify(null));
    byte[] given = expected.clone();
    Expect.that(withMessage(s).verify(given), "the next message verifies");
    Expect.bytes(expected, given);
  }

  private void initAgain(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initSign(subject.generate("BLS", "Ed6-283").getPrivate());
    withMessage(s).initSign(pair.getPrivate());
    Expect.bytes(expected, withMessage(s).sign());
    withMessage(s).initVerify(pair.getPublic());
    Expect.that(withMessage(s).verify(expected), "init drops the unfinished message");
  }

  private static void pieces(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initSign(pair.getPrivate());
    byte[] changing = MESSAGE.clone();
    s.update(changing[0]);
    s.update(changing, 1, 4);
    s.update(ByteBuffer.wrap(changing, 5, 5).slice());
    s.update(ByteBuffer.wrap(changing, 10, 5).asReadOnlyBuffer());
    ByteBuffer direct = ByteBuffer.allocateDirect(MESSAGE.length).put(MESSAGE).position(15);
    s.update(direct);
    Expect.that(!direct.hasRemaining(), "update consumes the buffer");
    Arrays.fill(changing, (byte) 0);
    byte[] framed = new byte[expected.length + 5];
    Expect.that(
        s.sign(framed, 2, expected.length + 1) == expected.length, "the length is returned");
    Expect.bytes(expected, Arrays.copyOfRange(framed, 2, 2 + expected.length));
    s.initVerify(pair.getPublic());
    Expect.that(withMessage(s).verify(framed, 2, expected.length), "it verifies at an offset");
  }

  private static void shortBuffer(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initSign(pair.getPrivate());
    withMessage(s);
    byte[] buffer = new byte[expected.length];
    Expect.refusal(SignatureException.class, () -> s.sign(buffer, 1, buffer.length - 1));
    s.sign(buffer, 0, buffer.length);
    Expect.bytes(expected, buffer);
  }

  private static void parameterFirst(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    Expect.refusal(
        InvalidAlgorithmParameterException.class, () -> s.setParameter(NamedParameterSpec.X25519));
    s.setParameter(null);
    Expect.that(s.getParameters() == null, "there are no parameters");
    s.initSign(pair.getPrivate());
    Expect.bytes(expected, withMessage(s).sign());
  }

  private void refusedKeys(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initSign(pair.getPrivate());
    withMessage(s);
    for (KeyPair wrong :
        List.of(Foreign.ed25519(), subject.generate("Joux", "Ed6-201"), new KeyPair(null, null))) {
      Expect.refusal(InvalidKeyException.class, () -> s.initSign(wrong.getPrivate()));
      Expect.refusal(InvalidKeyException.class, () -> s.initVerify(wrong.getPublic()));
    }
    Expect.refusal(InvalidKeyException.class, () -> s.initSign(Foreign.opaque("BLS")));
    Expect.bytes(expected, s.sign());
  }

  private static void foreignKeys(Signature s, KeyPair pair, byte[] expected)
      throws GeneralSecurityException {
    s.initSign(Foreign.copy(pair.getPrivate()));
    Expect.bytes(expected, withMessage(s).sign());
    s.initVerify(Foreign.copy(pair.getPublic()));
    Expect.that(withMessage(s).verify(expected), "the signature verifies");
  }

  private void destroyedKey(Signature s, KeyPair pair, byte[] expected) throws Exception {
    PrivateKey key = subject.generate("BLS", parameters).getPrivate();
    s.initSign(key);
    key.destroy();
    Expect.refusal(SignatureException.class, () -> withMessage(s).sign());
    Expect.refusal(InvalidKeyException.class, () -> s.initSign(key));
    s.initSign(pair.getPrivate());
    Expect.bytes(expected, withMessage(s).sign());
  }

  private static Signature withMessage(Signature signature) throws SignatureException {
    signature.update(MESSAGE);
    return signature;
  }
}
