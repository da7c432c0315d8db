package io.conic.internal.key.reader;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.encrypted.Eip2335;
import io.conic.internal.key.jwk.Did;
import io.conic.internal.key.jwk.Jwk;
import io.conic.internal.key.jwk.Multikey;
import io.conic.internal.key.jwk.MultikeyDocument;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pem;
import java.security.InvalidKeyException;
import java.util.List;
import java.util.function.Predicate;

/** The formats that text can have once it is unwrapped. The first that recognises it reads it. */
final class Formats {
  private interface Reader {
    FoundKey read(String text, Request request) throws InvalidKeyException;
  }

  private record Format(Predicate<String> recognises, Reader reader) {}

  private static final List<Format> ALL =
      List.of(
          new Format(KeyText::isJson, Formats::json),
          new Format(Pem::occursIn, Formats::pem),
          new Format(Eip2335::occursIn, Formats::embeddedKeystore),
          new Format(Did::matches, Formats::did),
          new Format(
              Multikey::matches, (text, request) -> Multikey.read(text, request.isPublic())));

  private Formats() {}

  /** Takes text that is unwrapped. Whatever has none of these formats must be hex or Base64. */
  static FoundKey read(String text, Request request) throws InvalidKeyException {

    for (Format format : ALL) {
      if (format.recognises.test(text)) {
        return format.reader.read(text, request);
      }
    }
    return KeyBytes.read(new Spelling(text, request.raw()).bytes(), request);
  }

  /** A DID's fragment may be followed by any words, and so by another key. */
  private static FoundKey did(String text, Request request) throws InvalidKeyException {
    if (KeyLists.occurIn(text, request.raw())) {
      throw KeyLists.refusal();
    }
    return Did.read(text, request.isPublic());
  }

  private static FoundKey json(String text, Request request) throws InvalidKeyException {
    if (text.startsWith("[")) {
      throw Hints.ofJson(text);
    }
    if (Jwk.occursIn(text)) {
      return Jwk.read(text, request.isPublic());
    }
    if (Eip2335.occursIn(text)) {
      return keystore(text, request);
    }
    if (MultikeyDocument.occursIn(text)) {
      return MultikeyDocument.read(text, request.isPublic());
    }
    throw Hints.ofJson(text);
  }

  private static FoundKey embeddedKeystore(String text, Request request)
      throws InvalidKeyException {
    throw new InvalidKeyException(
        "the input is a keystore with other text before it; give its JSON alone");
  }

  private static FoundKey keystore(String text, Request request) throws InvalidKeyException {
    if (request.isPublic()) {
      return Eip2335.parse(text, request.expected()).publicKey();
    }
    char[] password = request.passwordFor("a JSON keystore");
    Eip2335 keystore = Eip2335.parse(text, request.expected());
    request.require(keystore.type());
    return keystore.open(password);
  }

  private static FoundKey pem(String text, Request request) throws InvalidKeyException {
    boolean encrypted = !request.isPublic() && Pem.ENCRYPTED.labels(text);
    boolean plain = request.kind().labels(text);
    if (encrypted && plain && request.password() != null) {
      throw new InvalidKeyException(
          "the input is ambiguous: it holds an encrypted and a plain private key");
    }
    return KeyBytes.readDer(
        (encrypted && !plain ? Pem.ENCRYPTED : request.kind()).read(text), request);
  }
}
