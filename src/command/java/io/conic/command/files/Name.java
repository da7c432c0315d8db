package io.conic.command.files;

import io.conic.internal.support.Lists;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What one person's files are called: alice.key, alice.party and so on. A further meeting has
 * alice.meeting-2.party, and a file that gave way is alice.old-1.party.
 */
public record Name(String base) {
  private static final String NUMBERED = "(?:\\.(?:meeting|old)-\\d+)*";

  /** Returns the path that a word of the command line names, if Java has received it whole. */
  public static Path spelled(String word) throws Failure {
    try {
      Path path = Path.of(word);
      if (!word.contains("\uFFFD") || FileKind.exists(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      if (word.chars().allMatch(c -> c < 0x80)) {
        throw new Failure(word + " cannot be a file's name: " + e.getReason(), e);
      }
    }
    throw new Failure(
        "your locale cannot spell the name "
            + word
            + "; rename it, or set a locale that fits it,"
            + " such as LC_ALL=C.UTF-8");
  }

  /** Returns the name behind an identity or a party. */
  public static Name of(Path file) {
    return new Name(file.toString().replaceFirst(NUMBERED + "\\.(?:key|party)$", ""));
  }

  static Path kept(Path file, int number) {
    return file.resolveSibling(
        file.getFileName().toString().replaceFirst("(?<=.)(\\.[^.]*)?$", ".old-" + number + "$1"));
  }

  /** What a person is called, by a file of theirs. */
  public static String ownerOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.(?:pub|pem)$", "");
  }

  public String person() {
    return ownerOf(Path.of(base));
  }

  public Path with(String suffix) {
    return Path.of(base + suffix);
  }

  /** Returns the files of this name that have a suffix, numbered or not. */
  public List<Path> all(String suffix) throws IOException {
    String start = with(suffix).getFileName().toString();
    return Folder.of(with(suffix))
        .list(
            Pattern.compile(
                Pattern.quote(start.substring(0, start.length() - suffix.length()))
                    + NUMBERED
                    + Pattern.quote(suffix)));
  }

  /**
   * Returns the files with a suffix in this name's folder, whoever's they are, with its own first.
   */
  public List<Path> allBeside(String suffix) throws IOException {
    List<Path> others = Folder.of(with(suffix)).list(Pattern.compile(".*" + Pattern.quote(suffix)));
    return Lists.join(all(suffix), others).stream().distinct().toList();
  }

  /** Returns the first place for a party that no other waits in. */
  public Path freeParty() {
    Path party = with(".party");
    for (int number = 2; FileKind.exists(party); number++) {
      party = with(".meeting-" + number + ".party");
    }
    return party;
  }

  public static Path offerBeside(Path party) {
    return Path.of(party.toString().replaceFirst("\\.party$", ".offer"));
  }
}
