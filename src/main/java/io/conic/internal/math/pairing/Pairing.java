package io.conic.internal.math.pairing;

import io.conic.internal.math.field.TargetField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A pairing: a Miller loop, the steps that it takes, and the power that ends it. */
public record Pairing(
    Curve curve, MillerLoop loop, StepSource source, UnaryOperator<long[]> finalExponentiation) {

  /** The same pairing by other steps, which is how tests and benchmarks force a model. */
  public Pairing with(StepSource other) {
    return new Pairing(curve, loop, other, finalExponentiation);
  }

  public long[] apply(Point p, Point q) {
    return product().times(p, q).value();
  }

  /** Starts an empty product. */
  public Product product() {
    return new Product();
  }

  /** Starts with the pairings of corresponding points, whose blocks the threads share. */
  public Product product(List<Point> ps, List<Point> qs, Workers workers) {
    Product whole = product();
    workers
        .mapBlocks(
            Lists.indices(ps.size()),
            block -> {
              Product part = product();
              block.forEach(i -> part.times(ps.get(i), qs.get(i)));
              return part;
            })
        .forEach(whole::times);
    return whole;
  }

  /** A product of any number of pairings, in bounded memory and with one final exponentiation. */
  public final class Product {
    private final TargetField field = curve.fields().target();
    private final List<Point> ps = new ArrayList<>();
    private final List<Point> qs = new ArrayList<>();

    /** The Miller value of the factors that have left the lists, if any have. */
    private long @Nullable [] done;

    private Product() {}

    public Product times(Point p, Point q) {
      if (!curve.g1().isIdentity(p) && !curve.g2().isIdentity(q)) {
        include(p, q);
      }
      return this;
    }

    /** Multiplies by another product, which stays as it is. */
    public Product times(Product other) {
      if (other.done != null) {
        multiplyBy(other.done);
      }
      for (int i = 0; i < other.ps.size(); i++) {
        include(other.ps.get(i), other.qs.get(i));
      }
      return this;
    }

    /** The product before its final exponentiation. */
    public long[] millerValue() {
      runLoop();
      return done == null ? field.one() : done;
    }

    public long[] value() {
      runLoop();
      return done == null ? field.one() : finalExponentiation.apply(done);
    }

    public boolean isOne() {
      return curve.gt().isIdentity(value());
    }

    /**
     * Whether q lies in G2, and this product times its pairing with p is one. Here q may be any
     * point of the twist that is not prepared. Afterwards the product is of no use.
     */
    public boolean isOneWith(Point p, Point q) {
      Optional<BiPredicate<Point, List<long[]>>> test = source.membership();
      if (!test.isPresent() || curve.g1().isIdentity(p) || curve.g2().isIdentity(q)) {
        return curve.g2().members(List.of(Checked.of(q))).get(0).isValid() && times(p, q).isOne();
      }
      ps.add(p);
      qs.add(q);
      MillerLoop.End end = loop.of(source.factors(ps, qs));
      ps.clear();
      qs.clear();
      multiplyBy(end.f());
      return test.get().test(q, end.last().multiple()) && isOne();
    }

    private void include(Point p, Point q) {
      ps.add(p);
      qs.add(q);
      if (ps.size() == Workers.BLOCK) {
        runLoop();
      }
    }

    private void multiplyBy(long[] value) {
      done = done == null ? value : field.product(done, value);
    }

    private void runLoop() {
      if (!ps.isEmpty()) {
        multiplyBy(loop.product(source, ps, qs));
      }
      ps.clear();
      qs.clear();
    }
  }
}
