package io.conic.internal.key;

import java.security.InvalidKeyException;

/**
 * A key that has been found in some input. Public ones are checked later, since lists share that
 * work.
 */
public interface FoundKey {
  KeyType type();

  AbstractKey checked() throws InvalidKeyException;
}
