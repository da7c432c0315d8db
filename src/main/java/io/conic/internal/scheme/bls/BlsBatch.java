package io.conic.internal.scheme.bls;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Separate signatures, checked together. Each equation is scaled by a random coefficient before all
 * are multiplied, so that errors cannot be made to cancel.
 */
public final class BlsBatch {
  private final BlsScheme scheme;
  private final int size;
  private final IntFunction<Claim> claims;
  private final Workers workers;

  /** 64 bits each, so a product of equations hides an error with a probability of at most 2^-64. */
  private final byte[] coefficients;

  private final BigInteger gap;

  /**
   * That a key has signed a message.
   *
   * @param message as the field elements that it hashes to
   */
  public record Claim(Point key, List<long[]> message, GivenSignature signature) {}

  /** One equation, with its side in G1 already scaled. */
  private record Equation(int place, Point inG1, Point inG2, Point signature) {}

  /** Both sides of some equations. Of a block's points no more than this is kept. */
  private record Sides(Pairing.Product product, Point signature) {}

  private record Block(List<Integer> places, Sides sides, List<Integer> undecodable) {}

  /** Asks for each claim when its block's turn comes, and again if it looks for a fault there. */
  public BlsBatch(BlsScheme scheme, int size, IntFunction<Claim> claims, Workers workers) {
    this.scheme = scheme;
    this.size = size;
    this.claims = claims;
    this.workers = workers;
    gap = gap(scheme.groups.curve());
    coefficients = new byte[Long.BYTES * size];
    new SecureRandom().nextBytes(coefficients);
  }

  public boolean isValid() {
    return areValid(scheme, List.of(new Ready(blocks())));
  }

  /**
   * Equations on which all work is done but the last pairing. Any number of threads may share them.
   */
  public final class Ready {
    private final List<Block> blocks;

    private Ready(List<Block> blocks) {
      this.blocks = blocks;
    }

    /** As {@link BlsBatch#invalid}. */
    public List<Integer> invalid() {
      return invalidIn(blocks);
    }
  }

  /** Does that work now. */
  public Ready ready() {
    List<Block> blocks = blocks();
    blocks.forEach(block -> block.sides.product.millerValue());
    return new Ready(blocks);
  }

  public static boolean areValid(BlsScheme scheme, List<Ready> parts) {
    List<Block> blocks = Lists.flatten(Lists.map(parts, part -> part.blocks));
    return blocks.stream().allMatch(block -> block.undecodable.isEmpty())
        && scheme.groups.curve().gt().isIdentity(error(scheme, Lists.map(blocks, Block::sides)));
  }

  /** Returns the places of the invalid signatures, in order. */
  public List<Integer> invalid() {
    return invalidIn(blocks());
  }

  private List<Integer> invalidIn(List<Block> blocks) {
    List<Integer> invalid = Lists.flatten(Lists.map(blocks, Block::undecodable));
    Halving<Block> search =
        new Halving<>(
            scheme.groups.curve().gt(), some -> error(scheme, Lists.map(some, Block::sides)));
    invalid.addAll(Lists.flatten(workers.map(search.faulty(blocks), this::invalidWithin)));
    Collections.sort(invalid);
    return List.copyOf(invalid);
  }

  private List<Integer> invalidWithin(Block block) {
    Halving<Equation> search =
        new Halving<>(scheme.groups.curve().gt(), some -> error(scheme, List.of(sides(some))));
    return Lists.map(search.faulty(equations(block.places)), Equation::place);
  }

  private List<Block> blocks() {
    return workers.mapBlocks(
        Lists.indices(size),
        places -> {
          List<Equation> equations = equations(places);
          List<Integer> undecodable = new ArrayList<>(places);
          undecodable.removeAll(Lists.map(equations, Equation::place));
          return new Block(places, sides(equations), undecodable);
        });
  }

  /** Leaves out the signatures that are not points of the group. */
  private List<Equation> equations(List<Integer> candidates) {
    List<Claim> all = Lists.map(candidates, claims::apply);
    List<Checked<Point>> decoded =
        GivenSignature.points(scheme.signatures, Lists.map(all, Claim::signature));
    List<Integer> valid =
        Lists.filter(Lists.indices(decoded.size()), i -> decoded.get(i).isValid());
    List<Integer> places = Lists.map(valid, candidates::get);
    List<Point> hashes = scheme.hash().toCurve(Lists.map(valid, i -> all.get(i).message));
    List<Point> signers = Lists.map(valid, i -> all.get(i).key);
    List<Point> inG1 =
        PublicSum.each(
            scheme.groups.curve().g1(),
            scheme.keysInG1 ? signers : hashes,
            Lists.map(places, this::coefficient));
    List<Point> inG2 = scheme.keysInG1 ? hashes : signers;
    return Lists.map(
        Lists.indices(places.size()),
        i ->
            new Equation(places.get(i), inG1.get(i), inG2.get(i), decoded.get(valid.get(i)).get()));
  }

  private Sides sides(List<Equation> equations) {
    Pairing.Product product = scheme.groups.pair().product();
    equations.forEach(equation -> product.times(equation.inG1, equation.inG2));
    return new Sides(
        product,
        PublicSum.of(
            scheme.signatures,
            Lists.map(equations, Equation::signature),
            Lists.map(equations, equation -> coefficient(equation.place))));
  }

  private static long[] error(BlsScheme scheme, List<Sides> parts) {
    Pairing.Product product = scheme.groups.pair().product();
    parts.forEach(part -> product.times(part.product));
    return scheme.error(product, scheme.signatures.sum(Lists.map(parts, Sides::signature)));
  }

  /**
   * Never zero, which would drop an equation. It need only be unknown until the batch is fixed. Its
   * two halves are far apart where both groups' endomorphisms can then multiply by them at once.
   */
  private BigInteger coefficient(int place) {
    long bits = ByteBuffer.wrap(coefficients).getLong(Long.BYTES * place);
    return BigInteger.valueOf(bits >>> Integer.SIZE)
        .multiply(gap)
        .add(BigInteger.valueOf((bits & 0xffffffffL) + 1));
  }

  private static BigInteger gap(Curve curve) {
    Optional<BigInteger> ofG2 = curve.g2().endomorphism().map(map -> map.eigenvalue().pow(2));
    return curve
        .g1()
        .endomorphism()
        .map(Endomorphism::eigenvalue)
        .filter(ofG1 -> ofG2.equals(Optional.of(ofG1)))
        .orElse(BigInteger.ONE.shiftLeft(Integer.SIZE));
  }
}
