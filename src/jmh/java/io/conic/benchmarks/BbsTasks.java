package io.conic.benchmarks;

import io.conic.Bbs;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** BBS with SHA-256, and with four messages of each ten disclosed. */
record BbsTasks(Inputs in) {
  Task of(Work work) throws GeneralSecurityException {
    Bbs bbs = Bbs.sha256();
    KeyPair issuer = in.pairs().get(0);
    PublicKey key = issuer.getPublic();
    List<byte[]> messages = in.messages();
    byte[] header = Inputs.bytes(32);
    Map<Integer, byte[]> disclosed =
        IntStream.range(0, messages.size())
            .filter(i -> i % 10 < 4)
            .boxed()
            .collect(Collectors.toMap(i -> i, messages::get));
    byte[] signature = bbs.sign(issuer.getPrivate(), header, messages);
    byte[] proof = bbs.prove(key, header, messages, signature, header, disclosed.keySet());
    return switch (work.name().replaceAll("_\\d+", "")) {
      case "BBS_SIGN" -> i -> bbs.sign(issuer.getPrivate(), header, messages);
      case "BBS_VERIFY" -> i -> Task.valid(bbs.verify(key, header, messages, signature));
      case "BBS_PROVE" ->
          i -> bbs.prove(key, header, messages, signature, header, disclosed.keySet());
      default -> i -> Task.valid(bbs.verifyProof(key, header, disclosed, header, proof));
    };
  }
}
