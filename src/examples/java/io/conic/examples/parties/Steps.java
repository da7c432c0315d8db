package io.conic.examples.parties;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.ConicProvider;
import io.conic.KeyWriter;
import io.conic.Meeting;
import io.conic.interfaces.ConicPrivateKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that one person runs, each in a process of its own. */
public final class Steps {
  private static final int LARGEST_MESSAGE = 1 << 16;

  private Steps() {}

  /** What all steps share. */
  abstract static class Step implements Callable<Integer> {
    @Option(names = "--force", description = "replaces files that exist")
    private boolean force;

    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "shows this help")
    private boolean help;

    abstract void run() throws GeneralSecurityException, IOException;

    @Override
    public final Integer call() throws GeneralSecurityException, IOException {
      run();
      return 0;
    }

    final NewFile create(Path path) throws IOException {
      return new NewFile(path, force);
    }
  }

  /** Makes a long-term key. */
  @Command(
      name = "identity",
      description = "Makes your long-term key: NAME.key to keep, and NAME.pub to send.")
  public static final class Identity extends Step {
    @Parameters(paramLabel = "NAME", description = "such as alice")
    private String name = "";

    Identity() {}

    @Override
    void run() throws GeneralSecurityException, IOException {
      NewFile secret = create(Path.of(name + ".key"));
      NewFile open = create(Path.of(name + ".pub"));
      KeyPair pair = KeyPairGenerator.getInstance("BLS", new ConicProvider()).generateKeyPair();
      secret.write(
          KeyWriter.toEncryptedPem(pair.getPrivate(), Passwords.choose(secret.path))
              .getBytes(UTF_8));
      open.write(KeyWriter.toPem(pair.getPublic()).getBytes(UTF_8));
      System.out.println("Keep " + secret.path + ". Send " + open.path + " to the other two.");
      System.out.println("Its fingerprint is " + Fingerprint.of(pair.getPublic()) + ".");
    }
  }

  /** Joins a meeting. */
  @Command(
      name = "offer",
      description = "Joins a meeting: writes NAME.offer to send, and NAME.party to keep.")
  public static final class Offer extends Step {
    @Option(
        names = "--meeting",
        required = true,
        paramLabel = "TITLE",
        description = "the same for all three, and new each time")
    private String title = "";

    @Parameters(index = "0", paramLabel = "NAME.key", description = "your identity")
    private Path identity = Path.of("");

    @Parameters(
        index = "1..2",
        arity = "2",
        paramLabel = "PEER.pub",
        description = "the other two's identities")
    private List<Path> peers = new ArrayList<>();

    Offer() {}

    @Override
    void run() throws GeneralSecurityException, IOException {
      NewFile offer = create(beside(identity, ".offer"));
      NewFile kept = create(beside(identity, ".party"));
      List<PublicKey> keys = new ArrayList<>();
      for (Path peer : peers) {
        try {
          keys.add(PartyFile.IDENTITIES.readPublic(read(peer)));
        } catch (InvalidKeyException e) {
          throw new InvalidKeyException(peer + ": " + e.getMessage(), e);
        }
        System.out.println(
            peer
                + " has the fingerprint "
                + Fingerprint.of(keys.get(keys.size() - 1))
                + "; check it with its owner.");
      }
      byte[] encrypted = read(identity);
      char[] password = Passwords.ask(identity);
      ConicPrivateKey mine = PartyFile.IDENTITIES.readPrivate(encrypted, password);
      keys.add(mine.getPublicKey());
      Meeting.Party party =
          PartyFile.meeting(title, keys).join(new KeyPair(mine.getPublicKey(), mine));
      kept.write(PartyFile.write(title, keys, party.store(password)));
      offer.write(party.offer());
      System.out.println("Keep " + kept.path + ". Send " + offer.path + " to the other two.");
    }
  }

  /** Derives the shared key. */
  @Command(
      name = "agree",
      description =
          "Checks the other two's offers, writes the shared key to NAME.p12, and deletes NAME.party.")
  public static final class Agree extends Step {
    @Parameters(index = "0", paramLabel = "NAME.party", description = "what offer kept")
    private Path kept = Path.of("");

    @Parameters(
        index = "1..2",
        arity = "2",
        paramLabel = "PEER.offer",
        description = "the other two's offers")
    private List<Path> offers = new ArrayList<>();

    Agree() {}

    @Override
    void run() throws GeneralSecurityException, IOException {
      NewFile shared = create(beside(kept, ".p12"));
      PartyFile party = PartyFile.read(read(kept), kept);
      byte[] first = read(offers.get(0));
      byte[] second = read(offers.get(1));
      char[] password = Passwords.ask(kept);
      SecretKey key = party.resume(password).agree(first, second, "AES");
      shared.write(SharedKeys.store(key, password));
      Files.delete(kept);
      System.out.println("The shared key is in " + shared.path + ", under the same password.");
      System.out.println("All three should see the fingerprint " + Fingerprint.of(key) + ".");
    }
  }

  /** A step that turns one file into another. */
  abstract static class FileStep extends Step {
    @Parameters(index = "0", paramLabel = "NAME.p12", description = "the shared key")
    Path key = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "the file to read")
    Path file = Path.of("");

    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description = "the file to write")
    private @Nullable Path output;

    final NewFile target(String usualName) throws IOException {
      SealedFiles.requireFile(file);
      return create(output != null ? output : Path.of(usualName));
    }
  }

  /** Encrypts a file. */
  @Command(name = "encrypt", description = "Encrypts FILE for all three, to FILE.sealed.")
  public static final class Encrypt extends FileStep {
    Encrypt() {}

    @Override
    void run() throws GeneralSecurityException, IOException {
      NewFile sealed = target(file + SealedFiles.SUFFIX);
      new SealedFiles(SharedKeys.open(key)).encrypt(file, sealed);
      System.out.println("Encrypted to " + sealed.path);
    }
  }

  /** Decrypts a file. */
  @Command(name = "decrypt", description = "Decrypts FILE, to its name without .sealed.")
  public static final class Decrypt extends FileStep {
    Decrypt() {}

    @Override
    void run() throws GeneralSecurityException, IOException {
      String name = file.toString();
      NewFile opened =
          target(
              name.endsWith(SealedFiles.SUFFIX)
                  ? name.substring(0, name.length() - SealedFiles.SUFFIX.length())
                  : name + ".opened");
      new SealedFiles(SharedKeys.open(key)).decrypt(file, opened);
      System.out.println("Decrypted to " + opened.path);
    }
  }

  private static Path beside(Path file, String suffix) {
    return Path.of(file.toString().replaceFirst("\\.(key|party)$", "") + suffix);
  }

  private static byte[] read(Path file) throws IOException {
    SealedFiles.requireFile(file);
    if (Files.size(file) > LARGEST_MESSAGE) {
      throw new IOException(file + " is too large for a key or an offer");
    }
    return Files.readAllBytes(file);
  }
}
