package io.conic.command.files;

import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.text.KeyText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.BERTags;

/** Tells a file that holds a key by its contents, since it may have any name. */
public final class Secrets {
  private static final Pattern TEXT =
      Pattern.compile(
          "BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY|PuTTY-User-Key|CONIC-PARTY-V|\"party\"\\s*+:\\s*+\"Q09OSUM"
              + "|\"kdf\"\\s*+:|\"(?:secret|private)KeyMultibase\"|\"d\"\\s*+:\\s*+\"[\\w-]{40}");

  private Secrets() {}

  /** Follows links. A file that cannot be read counts as a secret. */
  public static boolean areIn(Path file) {
    try {
      if (!FileKind.isFile(file) || Files.size(file) > Input.LARGEST) {
        return false;
      }
      byte[] bytes = Files.readAllBytes(file);
      return isKeyDer(bytes) || TEXT.matcher(KeyText.decode(bytes)).find();
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** PKCS#12 and plain keys begin with a version, and encrypted keys with an algorithm. */
  private static boolean isKeyDer(byte[] der) {
    int at = StrictDer.contents(der, 0);
    return StrictDer.beginsLikeAKey(der)
        || (StrictDer.has(der, 0, StrictDer.SEQUENCE)
            && StrictDer.has(der, at, BERTags.INTEGER)
            && StrictDer.has(der, at + 1, 1));
  }
}
