package io.conic.command;

import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Folder;
import io.conic.command.files.FolderLock;
import io.conic.command.files.Input;
import io.conic.command.files.NewFile;
import io.conic.command.files.Screen;
import io.conic.command.formats.IdentityFile;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.PartyFile;
import io.conic.command.passwords.Password;
import io.conic.interfaces.ConicPrivateKey;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Changes a password. */
@Command(
    name = "password",
    description =
        "Changes the password of one .key, .party or .p12 file."
            + " It asks for the old one, and then for the new.")
final class PasswordStep extends SecretStep {
  @Parameters(paramLabel = "FILE", description = "an identity, a waiting party or your shared keys")
  private Path path = Path.of("");

  /** Writes an opened file under a new password. */
  private interface Rewriter {
    Contents under(String password) throws IOException;
  }

  @Override
  void run() throws IOException {
    Input file = input(path);
    if (file.isStandard() || !FileKind.isFile(path)) {
      throw new Failure(file + " is not a file that can be written again");
    }
    Path real = NewFile.behind(path);
    NewFile target = new NewFile(real, sources().but(path)).replaceable();
    byte[] before = file.read();
    Password.Attempt<Rewriter> attempt = attempt(file);
    Password old = passwords().ask(file);
    Optional<Password.Opened<Rewriter>> opened = old.tryOn(file, attempt);
    if (opened.isEmpty()) {
      if (!isChanged(file, attempt)) {
        throw old.wrong(file);
      }
      Screen.say(file + " already has the new password.");
      return;
    }
    Contents after = opened.get().contents.under(passwords().choose(file));
    FolderLock.hold(
        Folder.of(real),
        () -> {
          if (!Arrays.equals(before, file.read())) {
            throw new Failure(
                file + " was changed by another run meanwhile, and keeps its password; try again");
          }
          target.update(after);
        });
    Screen.say(
        file + " has its new password. Your other files, and any copy of this one, keep theirs.");
  }

  /** A script that is run again after a kill may find its work done. */
  private boolean isChanged(Input file, Password.Attempt<Rewriter> attempt) {
    try {
      return !passwords().areTyped() && attempt.open(passwords().choose(file)).isPresent();
    } catch (IOException noFurtherPassword) {
      return false;
    }
  }

  private Password.Attempt<Rewriter> attempt(Input file) throws IOException {
    Optional<PartyFile> party =
        path.toString().endsWith(".party") ? Optional.of(PartyFile.read(file)) : PartyFile.at(path);
    if (party.isPresent()) {
      return old ->
          party
              .get()
              .resume(old)
              .map(me -> password -> Contents.of(party.get().rewrite(me, password)));
    }
    if (path.toString().endsWith(".p12") || KeyFile.at(path).isPresent()) {
      KeyFile keys = KeyFile.read(file).requireMac();
      if (keys.holdsMore()) {
        throw new Failure(
            file + " holds entries of another program, so change its password with keytool");
      }
      return old ->
          keys.unlock(old).map(unlocked -> password -> Contents.of(unlocked.under(password)));
    }
    IdentityFile identity = IdentityFile.read(file);
    Failure foreign =
        new Failure(
            file
                + " was written by another program, so change its password"
                + " there, as with ssh-keygen -p or openssl pkey");
    if (!identity.isPkcs8()) {
      throw foreign;
    }
    return old -> {
      Optional<KeyPair> pair = identity.open(old);
      if (pair.isPresent() && !(pair.get().getPrivate() instanceof ConicPrivateKey)) {
        throw foreign;
      }
      return pair.map(key -> password -> Contents.of(IdentityFile.write(key, password)));
    };
  }
}
