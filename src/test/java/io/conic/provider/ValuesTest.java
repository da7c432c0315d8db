package io.conic.provider;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Joux;
import io.conic.Meeting;
import io.conic.Threshold;
import io.conic.ethereum.Kzg;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.io.NotSerializableException;
import java.util.List;
import java.util.function.IntFunction;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What calls return behaves as a value. */
class ValuesTest {
  @Test
  void resultsAreEqualWhenTheirBytesAre() {
    List<IntFunction<Object>> makers =
        List.of(
            i -> new Kzg.Opening(new byte[1], new byte[i]),
            i -> new Kzg.CellsAndProofs(List.of(new byte[i]), List.of(new byte[1])),
            i -> new Threshold.Partial(1, new byte[i]),
            i -> new Threshold.Partial(i, new byte[1]),
            i -> new Threshold.Combined(new byte[i], List.of(2L)),
            i -> new Meeting.Exchange(null, new byte[i], null, null));
    for (IntFunction<Object> maker : makers) {
      assertEquals(maker.apply(1), maker.apply(1));
      assertEquals(maker.apply(1).hashCode(), maker.apply(1).hashCode());
      assertNotEquals(maker.apply(1), maker.apply(2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"AES", "Generic"})
  void aSharedKeyIsAnOrdinaryOneUntilItIsDestroyed(String algorithm) throws Exception {
    Samples samples = new Samples();
    SecretKey key =
        Joux.agree(
            samples.keys("Joux", "BN254").getPrivate(),
            samples.keys("Joux", "BN254").getPublic(),
            samples.keys("Joux", "BN254").getPublic(),
            algorithm);
    SecretKey plain = new SecretKeySpec(key.getEncoded(), algorithm);
    assertTrue(key.equals(plain) && plain.equals(key) && key instanceof SecretKeySpec);
    assertEquals(plain.hashCode(), key.hashCode());
    assertEquals(plain, Calls.deserialise(Calls.serialise(key)));
    key.destroy();
    assertTrue(key.isDestroyed());
    assertNotEquals(key, plain);
    assertRefused(IllegalStateException.class, "destroyed", key::getEncoded);
    assertRefused(NotSerializableException.class, "destroyed", () -> Calls.serialise(key));
  }
}
