package io.conic.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Loads Conic once for each back end, so that one JVM runs them all as their users would. */
public final class Isolated {
  static final String BASELINE = System.getProperty("conic.baseline", "none");

  private static final Map<Library, ClassLoader> LOADERS = new EnumMap<>(Library.class);

  private Isolated() {}

  static Task task(Job job) {
    try {
      IntFunction<?> task =
          (IntFunction<?>)
              LOADERS
                  .computeIfAbsent(
                      job.library() == Library.TWO_THREADS_VECTOR ? Library.VECTOR : job.library(),
                      Isolated::loader)
                  .loadClass(Isolated.class.getName())
                  .getMethod("here", String.class)
                  .invoke(null, job.toString());
      return task::apply;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Prepares a job in this class's loader, as a type that all loaders share. */
  public static IntFunction<Object> here(String name) throws GeneralSecurityException {
    Job job = Job.parse(name);
    Task task =
        Suite.KZG.contains(job.work())
            ? KzgTasks.of(job)
            : Suite.PRECOMPILES.contains(job.work())
                ? PrecompileTasks.of(job)
                : new ConicTasks(Inputs.of(job.curve(), job.work())).of(job.work());
    return i -> {
      try {
        return task.run(i);
      } catch (GeneralSecurityException e) {
        throw new IllegalStateException(e);
      }
    };
  }

  /** The tasks call a baseline's library, but keep this build's helpers. */
  private static ClassLoader loader(Library library) {
    String path = System.getProperty("java.class.path");
    ClassLoader platform = ClassLoader.getPlatformClassLoader();
    ClassLoader baseline =
        new URLClassLoader(entries(BASELINE + File.pathSeparator + path), platform);
    return new URLClassLoader(entries(path), platform) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        return Suite.BASELINES.contains(library)
                && !name.startsWith("io.conic.internal.support.")
                && Files.exists(Path.of(BASELINE, name.replace('.', '/') + ".class"))
            ? baseline.loadClass(name)
            : super.findClass(name);
      }
    };
  }

  private static URL[] entries(String path) {
    List<URL> entries = new ArrayList<>();
    for (String entry : path.split(File.pathSeparator, -1)) {
      try {
        entries.add(Path.of(entry).toUri().toURL());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return entries.toArray(URL[]::new);
  }
}
