package io.conic.testing;

import java.security.Security;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Installs Conic for the tests of one class. */
public final class Installed implements BeforeAllCallback, AfterAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) {
    Security.addProvider(Samples.CONIC);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    Security.removeProvider("Conic");
  }
}
