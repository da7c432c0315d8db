package io.conic.command;

import io.conic.command.files.Input;
import io.conic.command.formats.IdentityFile;
import io.conic.command.passwords.Password;
import io.conic.command.passwords.Passwords;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Optional;

/** One's own key, and the password that the files made from it will have. */
final class OpenIdentity {
  final KeyPair pair;
  private final Heir heir;

  private interface Heir {
    String passwordFor(Path file) throws IOException;
  }

  private OpenIdentity(KeyPair pair, Heir heir) {
    this.pair = pair;
    this.heir = heir;
  }

  static OpenIdentity of(Input file, SecretStep step) throws IOException {
    IdentityFile identity = IdentityFile.read(file);
    if (!identity.isEncrypted()) {
      return new OpenIdentity(identity.plain(), next -> step.passwords().choose(next));
    }
    Passwords passwords = step.passwords();
    Password password = passwords.ask(file);
    Optional<Password.Opened<KeyPair>> exact = password.tryOn(file, identity::open);
    if (exact.isPresent()) {
      return new OpenIdentity(exact.get().contents, next -> passwords.carryOver(exact.get(), next));
    }
    return new OpenIdentity(
        password.open(file, identity::openLeniently).contents,
        next -> passwords.confirm(password, next));
  }

  /** May ask the user. */
  String passwordFor(Path file) throws IOException {
    return heir.passwordFor(file);
  }
}
