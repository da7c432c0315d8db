package io.conic.generator;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;

/** Compiles the tables of curves in, so that the library reads no resource. */
final class TableWriter {
  private TableWriter() {}

  static Properties read(Path tables, String family) throws IOException {
    Properties table = new Properties();
    try (Reader reader = Files.newBufferedReader(tables.resolve(family + ".properties"))) {
      table.load(reader);
    }
    return table;
  }

  /**
   * A switch builds nothing at run time. Each family's list of curves goes by the family's name.
   */
  static Source of(Path tables, List<String> families) throws IOException {
    Source out = Source.file("math.group").line("final class GeneratedTables {");
    out.line("static String value(String key) {").line("switch (key) {");
    for (String family : families) {
      Properties table = read(tables, family);
      for (String key : new TreeSet<>(table.stringPropertyNames())) {
        out.line(
            "case \"%s\": return \"%s\";",
            key.equals("curves") ? family : key,
            table.getProperty(key).strip().replaceAll("\\s+", " "));
      }
    }
    return out.line("default: return \"\";").end().end().end();
  }
}
