package io.conic.internal.math.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.edwards.EdwardsSteps;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.Oids;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.KeyScheme;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.internal.scheme.joux.JouxScheme;
import io.conic.testing.Calls;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.KeyAgreement;

/** Which formulas run, seen by watching the production choice. */
class RouteTest {
  private final Samples samples = new Samples();
  private final List<Class<?>> routes = new ArrayList<>();
  private int finalExponentiations;

  @EveryEdwardsCurve
  void theChoiceFollowsTheBasePoint(String name) {
    BilinearGroup groups = watched(name);
    CurveGroup g1 = groups.curve().g1();
    Point projective = samples.point(g1, groups.curve().scalars());
    Point q = groups.curve().g2().generator();
    groups.pair().product().times(projective, q).times(g1.decode(g1.encode(projective)), q).value();
    assertEquals(List.of(EdwardsSteps.class, JacobianSteps.class), routes);
    assertEquals(1, finalExponentiations);
  }

  @EveryEdwardsCurve
  void theJcaAgreementTakesTheEdwardsRoute(String name) throws Exception {
    KeyType type = type(Oids.JOUX_KEY, new JouxScheme(watched(name)), name);
    KeyAgreement agreement = KeyAgreement.getInstance("Joux", Samples.CONIC);
    agreement.init(key(type));
    agreement.doPhase(key(type).getPublicKey(), false);
    agreement.doPhase(key(type).getPublicKey(), true);
    agreement.generateSecret();
    assertEquals(List.of(EdwardsSteps.class), routes);
  }

  @EveryEdwardsCurve
  void verificationTakesBothRoutesInOneProduct(String name) throws Exception {
    PrivateKeyImpl key = key(type(Oids.BLS_KEY_IN_G2, new BlsScheme(watched(name), false), name));
    byte[] message = samples.bytes(9);
    assertTrue(Calls.verify("BLS", key.getPublicKey(), message, Calls.sign("BLS", key, message)));
    assertEquals(List.of(EdwardsSteps.class, JacobianSteps.class), routes);
    assertEquals(1, finalExponentiations);
  }

  private BilinearGroup watched(String name) {
    Pairing real = NamedCurve.of(name).groups().pair();
    StepSource formulas =
        (p, q) -> {
          Factor factor = real.source().factor(p, q);
          routes.add(factor.start(real.curve().fields()).getClass());
          return factor;
        };
    Pairing watched =
        new Pairing(
            real.curve(),
            real.loop(),
            formulas,
            f -> {
              finalExponentiations++;
              return real.finalExponentiation().apply(f);
            });
    return new BilinearGroup(real.curve(), watched, () -> watched, real);
  }

  private static KeyType type(String oid, KeyScheme scheme, String name) {
    return new KeyType(oid, name, NamedCurve.of(name).groups().curve().parameters(), () -> scheme);
  }

  private PrivateKeyImpl key(KeyType type) {
    return new PrivateKeyImpl(type, type.scheme().scalars().randomNonZero(samples.random()));
  }
}
