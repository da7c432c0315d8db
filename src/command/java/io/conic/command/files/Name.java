package io.conic.command.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What one person's files are called: alice.key, alice.party and so on. A further meeting has
 * alice.meeting-2.party, and a file that gave way is alice.old-1.party.
 */
public record Name(String base) {
  private static final String NUMBERED = "(?:\\.(?:meeting|old)-\\d+)*";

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

  /** Returns the first place for a party that no other waits in. */
  public Path freeParty() {
    Path party = with(".party");
    for (int number = 2; NewFile.exists(party); number++) {
      party = with(".meeting-" + number + ".party");
    }
    return party;
  }

  public static Path offerBeside(Path party) {
    return Path.of(party.toString().replaceFirst("\\.party$", ".offer"));
  }
}
