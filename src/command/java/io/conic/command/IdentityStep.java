package io.conic.command;

import io.conic.ConicProvider;
import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Folder;
import io.conic.command.files.FolderLock;
import io.conic.command.files.Name;
import io.conic.command.files.NewFile;
import io.conic.command.files.Screen;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.IdentityFile;
import io.conic.command.formats.PublicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a long-term key. */
@Command(
    name = "identity",
    description = {
      "Makes your long-term key: NAME.key to keep, and NAME.pub to send.",
      "If NAME.key exists and NAME.pub is missing, it writes that again."
    })
final class IdentityStep extends SecretStep {
  @Parameters(paramLabel = "NAME", description = "such as alice")
  private String name = "";

  @Option(
      names = "--force",
      description = "makes a new key, and keeps the old one under another name")
  private boolean force;

  @Override
  void run() throws GeneralSecurityException, IOException {
    Path key = Name.spelled(name + ".key");
    Path pub = new Name(name).with(".pub");
    NewFile keyFile = newFile(key).replaceable();
    NewFile pubFile = newFile(pub).replaceable();
    if (!force && FileKind.exists(pub)) {
      throw FileKind.exists(key)
          ? new Failure(
              key
                  + " exists, and so does "
                  + pub
                  + ", so this identity is complete; choose another name for a further one")
          : NewFile.taken(pub);
    }
    boolean isNew = force || !FileKind.exists(key);
    if (!isNew) {
      Screen.remark(key + " exists, so only " + pub + " is written.");
    }
    KeyPair pair =
        isNew
            ? KeyPairGenerator.getInstance("BLS", new ConicProvider()).generateKeyPair()
            : OpenIdentity.of(input(key), this).pair;
    Contents secret = Contents.of(isNew ? IdentityFile.write(pair, passwords().choose(key)) : "");
    FolderLock.hold(
        Folder.of(key),
        () -> {
          if (force) {
            // The old public key goes first, so that it never stands beside the new private
            // one.
            pubFile.keepAside();
            keyFile.supersede(secret);
          } else if (isNew) {
            keyFile.create(secret);
          }
          pubFile.create(Contents.of(PublicFile.write(pair.getPublic())));
        });
    Screen.say("Keep " + key + ". Send " + pub + " to the other two.");
    Screen.say("Its fingerprint is " + Fingerprint.shown(pair.getPublic()) + ".");
  }
}
