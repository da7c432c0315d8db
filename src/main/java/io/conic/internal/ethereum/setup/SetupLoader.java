package io.conic.internal.ethereum.setup;

import io.conic.internal.ethereum.Input;
import io.conic.internal.ethereum.kzg.Roots;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.scheme.kzg.Setup;
import io.conic.internal.scheme.kzg.SetupCheck;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Digests;
import io.conic.internal.support.LazyJob;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.OptionalInt;
import org.bouncycastle.util.encoders.Hex;

/**
 * Turns a file into a setup. Ethereum's own is known by its digests, and any other is checked in
 * full.
 */
public final class SetupLoader {
  /** SHA-256 of Ethereum's Lagrange points, followed by its points of G2. */
  private static final String MAINNET =
      "2721e57b4a7ec42d5a1c0a29ab1b14419f1f1008bd159b538c332ed923886a7e";

  private static final String MAINNET_MONOMIAL =
      "08797579f6cfd5788eddc1a215d64dcfabd04acbcaf2953fb2c1afb830f43315";

  private final Domain domain = Roots.domain();
  private final CurveGroup g1 = domain.g1;
  private final CurveGroup g2 = domain.groups.curve().g2();
  private final SetupFile file;

  private SetupLoader(SetupFile file) {
    this.file = file;
  }

  /** Which setups a caller takes. */
  public enum Takes {
    ANY,
    MAINNET
  }

  public static Setup load(Path file, Takes takes) throws IOException {
    try (InputStream in = Files.newInputStream(Input.present("the path", file))) {
      return load(in, takes);
    }
  }

  public static Setup load(InputStream in, Takes takes) throws IOException {
    Input.present("the stream", in);
    try {
      return new SetupLoader(SetupForms.read(in)).setup(takes);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("bad setup: " + e.getMessage(), e);
    }
  }

  private Setup setup(Takes takes) {
    if (isMainnet()) {
      return trusted();
    }
    if (takes == Takes.MAINNET) {
      throw new IllegalArgumentException(
          "its points are not those of Ethereum's mainnet setup; it is damaged, or another setup");
    }
    return checked();
  }

  private boolean isMainnet() {
    return digest(Lists.join(file.lagrange(), file.inG2())).equals(MAINNET)
        && (file.monomial().isEmpty() || digest(file.monomial()).equals(MAINNET_MONOMIAL));
  }

  private static String digest(List<SetupFile.Item> items) {
    MessageDigest digest = Digests.named("SHA-256");
    items.forEach(item -> digest.update(item.bytes()));
    return Hex.toHexString(digest.digest());
  }

  private Setup trusted() {
    return setup(later(g1, file.lagrange()), later(g1, file.monomial()), later(g2, file.inG2()));
  }

  private static LazyJob<List<Point>> later(CurveGroup group, List<SetupFile.Item> items) {
    List<byte[]> encodings = Lists.map(items, SetupFile.Item::bytes);
    return new LazyJob<>(
        workers -> Input.inBlocks(encodings, i -> "point " + i, group::parseEach, workers));
  }

  private static LazyJob<List<Point>> known(List<Point> points) {
    return new LazyJob<>(workers -> points);
  }

  private Setup setup(
      LazyJob<List<Point>> natural, LazyJob<List<Point>> monomial, LazyJob<List<Point>> inG2) {
    LazyJob<List<Point>> lagrange = new LazyJob<>(workers -> Domain.reversed(natural.get(workers)));
    return new Setup(
        domain,
        lagrange,
        file.monomial().isEmpty() ? monomialFrom(domain, lagrange) : monomial,
        inG2);
  }

  /** It is static, so that the result does not keep the parsed file alive. */
  private static LazyJob<List<Point>> monomialFrom(Domain domain, LazyJob<List<Point>> lagrange) {
    return new LazyJob<>(workers -> Setup.monomialFrom(domain, lagrange.get(workers), workers));
  }

  private Setup checked() {
    List<Point> inG2 = decoded(g2, file.inG2());
    requireGenerator(g2, inG2.get(0), file.inG2().get(0).name() + " is");
    List<Point> lagrange = decoded(g1, file.lagrange());
    if (g1.areEqual(lagrange.get(0), g1.generator())) {
      throw new IllegalArgumentException(
          "the points are not powers of one secret in Lagrange form: "
              + file.lagrange().get(0).name()
              + " is the generator, so monomial points stand in the place of the Lagrange points");
    }
    SetupCheck check = new SetupCheck(domain, inG2.get(1));
    requireChain(file.lagrange(), check.firstBadLagrange(lagrange));
    requireGenerator(g1, g1.sum(lagrange), "the sum of the Lagrange points is");
    requireChain(file.inG2(), check.firstBadInG2(inG2, lagrange));
    List<Point> monomial = decoded(g1, file.monomial());
    if (!monomial.isEmpty()) {
      requireGenerator(g1, monomial.get(0), file.monomial().get(0).name() + " is");
      requireChain(file.monomial(), check.firstBadMonomial(monomial));
    }
    return setup(known(lagrange), known(monomial), known(inG2));
  }

  /** The identity would give the secret away: it would be zero, or one of the roots. */
  private static List<Point> decoded(CurveGroup group, List<SetupFile.Item> items) {
    return Input.inBlocks(
        Lists.map(items, SetupFile.Item::bytes),
        i -> items.get(i).name(),
        some ->
            Checked.filter(
                group.decodeEach(some),
                points -> Lists.map(points, point -> !group.isIdentity(point)),
                "the identity has no place in a setup"),
        Workers.NONE);
  }

  private static void requireGenerator(CurveGroup group, Point point, String subject) {
    if (!group.areEqual(point, group.generator())) {
      throw new IllegalArgumentException(subject + " not the generator of " + group.name());
    }
  }

  private void requireChain(List<SetupFile.Item> items, OptionalInt firstBad) {
    firstBad.ifPresent(
        i -> {
          throw new IllegalArgumentException(
              "the points are not powers of one secret: "
                  + items.get(i).name()
                  + " does not fit "
                  + items.get(i - 1).name()
                  + " and "
                  + file.inG2().get(1).name());
        });
  }
}
