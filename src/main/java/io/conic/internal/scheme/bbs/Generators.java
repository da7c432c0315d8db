package io.conic.internal.scheme.bbs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * A ciphersuite's points. Each follows from the one before, so they are kept, up to the most that
 * any call may use.
 */
final class Generators {
  private static final int SEED_LENGTH = 48;

  private final PointHash hash;
  private final byte[] seedTag;
  private final byte[] pointTag;
  private byte[] v;
  private volatile List<Generator> known = List.of();

  record Generator(Point point, byte[] encoding) {}

  Generators(PointHash hash, String apiId, String seed) {
    this.hash = hash;
    seedTag = (apiId + "SIG_GENERATOR_SEED_").getBytes(US_ASCII);
    pointTag = (apiId + "SIG_GENERATOR_DST_").getBytes(US_ASCII);
    v = hash.begin().update((apiId + seed).getBytes(US_ASCII)).expand(seedTag, SEED_LENGTH);
  }

  List<Generator> first(int count) {
    if (known.size() < count) {
      extend(count);
    }
    return known.subList(0, count);
  }

  private synchronized void extend(int count) {
    List<Generator> all = new ArrayList<>(known);
    List<MessageExpander> seeds = new ArrayList<>();
    byte[] next = v;
    for (int i = all.size() + 1; i <= count; i++) {
      next = hash.begin().update(next).update(Bytes.ofLong(i)).expand(seedTag, SEED_LENGTH);
      seeds.add(hash.begin().update(next));
    }
    for (List<MessageExpander> block : Lists.chunks(seeds, Workers.BLOCK)) {
      for (Point point : hash.group().toAffine(hash.finishAll(block, pointTag))) {
        all.add(new Generator(point, hash.group().encode(point)));
      }
    }
    v = next;
    known = all;
  }
}
