package io.conic.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a test with the name of each of the eight curves. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ValueSource(
    strings = {
      "Ed6-201",
      "Ed6-283",
      "Ed8-337",
      "Ed8-395",
      "Ed10-491",
      "Ed22-724",
      "BLS12-381",
      "BN254"
    })
public @interface EveryCurve {}
