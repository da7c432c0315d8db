package io.conic.interfaces;

import java.security.Key;

/** A Joux or BLS key. Conic's keys are valid by construction, and safe to share among threads. */
public interface ConicKey extends Key {
  /**
   * {@return the name of the curve and variant} It is one that key pair generators take, such as
   * {@code Ed10-491} or {@code BLS12-381-MinSig}.
   */
  String getParameterName();
}
