package io.conic.command.files;

import io.conic.internal.support.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a step reads, none of which it may replace or remove. */
public record Sources(List<Path> paths) {
  /** The shell may have opened any file as standard input. */
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  /** Leaves out one mention of a file that the step is there to write again. */
  public Sources but(Path rewritten) {
    List<Path> others = new ArrayList<>(paths);
    others.remove(rewritten);
    return new Sources(others);
  }

  /** By whatever name or link. */
  boolean include(Path file) throws IOException {
    for (Path source : Lists.join(paths, List.of(STANDARD_INPUT))) {
      if (FileKind.isFile(source) && FileKind.isFile(file) && Files.isSameFile(source, file)) {
        return true;
      }
    }
    return false;
  }

  void requireApart(Path output, Object name) throws IOException {
    if (include(output)) {
      throw new Failure(
          name + " is a file that this step reads, which it never replaces; choose another name");
    }
  }
}
