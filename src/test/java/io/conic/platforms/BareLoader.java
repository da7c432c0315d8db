package io.conic.platforms;

import io.conic.ConicProvider;
import io.conic.testing.Jars;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;

/**
 * Loads Conic anew. It serves no resource, and Conic finds none of the classes that Android 8
 * lacks.
 */
final class BareLoader extends URLClassLoader {
  private static final String MISSING =
      "java\\.(security\\.spec\\.NamedParameterSpec|util\\.HexFormat"
          + "|lang\\.(Module.*|System\\$Logger.*|management\\..*))"
          + "|jdk\\..*|com\\.sun\\..*";

  BareLoader() throws MalformedURLException {
    super(
        new URL[] {
          Jars.of(ConicProvider.class).toUri().toURL(), Jars.of(BareLoader.class).toUri().toURL()
        },
        BareLoader.class.getClassLoader());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (name.matches(MISSING) && !name.startsWith("jdk.internal")) {
      throw new ClassNotFoundException(name);
    }
    if (!name.startsWith("io.conic.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  public URL getResource(String name) {
    return null;
  }

  @Override
  public Enumeration<URL> getResources(String name) {
    return Collections.emptyEnumeration();
  }
}
