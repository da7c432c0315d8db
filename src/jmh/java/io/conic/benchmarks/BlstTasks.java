package io.conic.benchmarks;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import supranational.blst.P1;
import supranational.blst.P1_Affine;
import supranational.blst.P2;
import supranational.blst.P2_Affine;
import supranational.blst.PT;
import supranational.blst.Pairing;
import supranational.blst.SecretKey;

/**
 * Native blst's side. Its Pairing class checks signatures for their subgroup, and takes keys as
 * checked.
 */
record BlstTasks(Inputs in) {
  static final Set<Work> OFFERED = EnumSet.range(Work.MILLER_LOOP, Work.DECODE_G2);

  Task of(Work work) throws GeneralSecurityException {
    List<SecretKey> secrets = in.scalars().stream().map(BlstTasks::secret).toList();
    List<byte[]> g1 = in.g1();
    List<P1_Affine> ps = g1.stream().map(BlstTasks::importG1).toList();
    return switch (work) {
      case KEY_GENERATION ->
          i -> {
            SecretKey secret = new SecretKey();
            secret.keygen(Inputs.bytes(32));
            return new P1(secret).compress();
          };
      case CLIENT -> new ClientTasks(in).blst(ps);
      case KEY_IMPORT -> i -> importG1(g1.get(i));
      case DECODE_G1 -> i -> g1.stream().map(BlstTasks::importG1).toList();
      case DECODE_G2 -> decoding(in.g2());
      case SIGN ->
          i ->
              new P2()
                  .hash_to(in.messages().get(i), Inputs.TAG)
                  .sign_with(secrets.get(i))
                  .compress();
      case VERIFY, FAST_AGGREGATE, AGGREGATE, BATCH -> verification(work, ps);
      default -> pairings(work, secrets, ps);
    };
  }

  private Task pairings(Work work, List<SecretKey> secrets, List<P1_Affine> ps) {
    List<byte[]> g1 = in.g1();
    List<byte[]> g2 = in.g2();
    List<P2_Affine> qs = g2.stream().map(P2_Affine::new).toList();
    List<PT> values = ps.stream().map(p -> new PT(p, qs.get(0))).toList();
    return switch (work) {
      case MILLER_LOOP -> i -> new PT(ps.get(i), qs.get(in.next(i)));
      case FINAL_EXPONENTIATION -> i -> values.get(i).dup().final_exp();
      case PAIRING, PAIRING_TWO_LANES -> i -> new PT(ps.get(i), qs.get(in.next(i))).final_exp();
      case AGREEMENT -> i -> agree(secrets.get(i), ps.get(in.next(i)), qs.get(in.next(in.next(i))));
      default ->
          i -> {
            P1_Affine[] p = new P1_Affine[2];
            P2_Affine[] q = new P2_Affine[2];
            for (int peer = 0, j = in.next(i); peer < 2; peer++, j = in.next(j)) {
              p[peer] = importG1(g1.get(j));
              q[peer] = new P2_Affine(g2.get(j));
              Task.valid(q[peer].in_group() && PT.finalverify(new PT(p[peer]), new PT(q[peer])));
            }
            return agree(secrets.get(i), p[0], q[1]);
          };
    };
  }

  private Task verification(Work work, List<P1_Affine> keys) throws GeneralSecurityException {
    List<byte[]> signatures = in.signatures();
    byte[] sum = in.aggregate();
    List<byte[]> messages = in.messages();
    return i -> {
      Pairing product = new Pairing(true, Inputs.TAG);
      if (work == Work.VERIFY) {
        product.aggregate(keys.get(i), new P2_Affine(signatures.get(i)), messages.get(i));
      } else if (work == Work.FAST_AGGREGATE) {
        P1 key = new P1();
        keys.forEach(key::add);
        product.aggregate(key.to_affine(), new P2_Affine(sum), messages.get(0));
      } else if (work == Work.AGGREGATE) {
        IntStream.range(0, keys.size())
            .forEach(
                j ->
                    product.aggregate(
                        keys.get(j), j == 0 ? new P2_Affine(sum) : null, messages.get(j)));
      } else {
        IntStream.range(0, keys.size())
            .forEach(
                j ->
                    product.mul_n_aggregate(
                        keys.get(j),
                        new P2_Affine(signatures.get(j)),
                        new BigInteger(64, Inputs.RANDOM),
                        messages.get(j)));
      }
      product.commit();
      return Task.valid(product.finalverify());
    };
  }

  private static Task decoding(List<byte[]> g2) {
    return i -> g2.stream().map(bytes -> Task.valid(new P2_Affine(bytes).in_group())).toList();
  }

  private static byte[] agree(SecretKey secret, P1_Affine p, P2_Affine q) {
    return new PT(p.to_jacobian().sign_with(secret).to_affine(), q).final_exp().to_bendian();
  }

  private static P1_Affine importG1(byte[] bytes) {
    P1_Affine point = new P1_Affine(bytes);
    Task.valid(point.in_group());
    return point;
  }

  private static SecretKey secret(byte[] scalar) {
    SecretKey secret = new SecretKey();
    secret.from_bendian(scalar);
    return secret;
  }
}
