package io.conic.internal.key.jwk;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.key.text.JsonMembers;
import io.conic.internal.key.text.KeyText;
import java.security.InvalidKeyException;
import java.util.Base64;
import java.util.regex.Pattern;
import org.bouncycastle.util.Arrays;

/** JSON Web Keys, as each version of draft-ietf-cose-bls-key-representations has spelled them. */
public final class Jwk {
  private static final Pattern MEMBER = Pattern.compile("\"kty\"\\s*+:");
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  private Jwk() {}

  public static boolean occursIn(String text) {
    return MEMBER.matcher(text).find();
  }

  public static String write(PublicKeyImpl key) throws InvalidKeyException {
    return begin(key) + "\"}";
  }

  public static String write(PrivateKeyImpl key) throws InvalidKeyException {
    return begin(key.getPublicKey()) + "\",\"d\":\"" + key.withRaw(BASE64::encodeToString) + "\"}";
  }

  /** A private JWK holds its public key too, and gives that if it is asked for. */
  public static FoundKey read(String text, boolean publicKey) throws InvalidKeyException {
    JsonMembers jwk = JsonMembers.parse(text, "JWK");
    PublicEncoding point = point(jwk, group(jwk).type());
    if (!jwk.has("d")) {
      if (publicKey) {
        return point;
      }
      throw new InvalidKeyException("expected a private key, found a public JWK, which has no d");
    }
    return KeyPairs.match(
        point.checked(),
        jwk.base64("d", point.type().scheme().scalars().encodedLength()),
        publicKey,
        () -> jwk.damaged("d", "does not match x in either byte order"));
  }

  private static String begin(PublicKeyImpl key) throws InvalidKeyException {
    return "{\"kty\":\"OKP\",\"crv\":\""
        + WebGroup.of(key.type(), "JWK").curve()
        + "\",\"x\":\""
        + BASE64.encodeToString(key.getRaw());
  }

  private static WebGroup group(JsonMembers jwk) throws InvalidKeyException {
    if (!jwk.has("kty")) {
      throw new InvalidKeyException(
          jwk.has("keys")
              ? "the input is a JWK key set; give one of its keys"
              : "the input is a JSON object with a JWK inside; give the value of that member");
    }
    String name = jwk.text(jwk.has("crv") ? "crv" : "kty");
    for (WebGroup group : WebGroup.values()) {
      if (group.curve().equalsIgnoreCase(name.replace("_", "").replace("-", ""))) {
        jwk.oneOf("kty", "okp", "ec", "ec2");
        return group;
      }
    }
    throw new InvalidKeyException(
        "the JWK is of another curve or type, "
            + KeyText.shown(name)
            + "; Conic reads BLS12381G1 and BLS12381G2");
  }

  private static PublicEncoding point(JsonMembers jwk, KeyType type) throws InvalidKeyException {
    int length = type.scheme().publicLength();
    byte[] x = jwk.base64("x", length);
    return jwk.has("y")
        ? new PublicEncoding(type, Arrays.concatenate(x, jwk.base64("y", length)), true)
        : new PublicEncoding(type, x, false);
  }
}
