package io.conic.internal.scheme.bls;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HalvingTest {
  @Test
  void oneFaultAmongManyCostsACheckForEachLevel() {
    TargetGroup gt = NamedCurve.of("Ed6-201").groups().curve().gt();
    long[] error = gt.decode(PairingCurve.named("Ed6-201").gt().generator().encode());
    for (int fault : List.of(0, 511, 512, 1023)) {
      AtomicInteger checks = new AtomicInteger();
      Halving<Integer> search =
          new Halving<>(
              gt,
              part -> {
                checks.incrementAndGet();
                return part.contains(fault) ? error : gt.law().identity();
              });
      assertEquals(List.of(fault), search.faulty(Lists.indices(1024)));
      assertEquals(1 + 10, checks.get());
    }
  }
}
