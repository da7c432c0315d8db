// The other side of BbsInteropTest, by Digital Bazaar's library: peer.js FILE. With no file, it times that library.
import * as bbs from "@digitalbazaar/bbs-signatures";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";

const bytes = (hex) => new Uint8Array(Buffer.from(hex, "hex"));
const hex = (array) => Buffer.from(array).toString("hex");
const shown = (call) => call.disclosedMessageIndexes.map((i) => call.messages[i]);

async function answer(test) {
  const call = { ciphersuite: test.ciphersuite, messages: test.messages.map(bytes), disclosedMessageIndexes: test.disclosed };
  for (const name of ["secretKey", "publicKey", "header", "presentationHeader", "signature", "proof"]) {
    call[name] = bytes(test[name]);
  }
  const signature = await bbs.sign(call);
  return {
    signatureHolds: await bbs.verifySignature(call),
    proofHolds: await bbs.verifyProof({ ...call, disclosedMessages: shown(call) }),
    seededKey: hex((await bbs.generateKeyPair({ seed: bytes(test.seed), ciphersuite: test.ciphersuite })).secretKey),
    signature: hex(signature),
    proof: hex(await bbs.deriveProof({ ...call, signature })),
  };
}

async function time() {
  const random = () => new Uint8Array(randomBytes(32));
  const call = { ciphersuite: "BLS12-381-SHA-256", header: random(), presentationHeader: random() };
  Object.assign(call, await bbs.generateKeyPair(call), { messages: Array.from({ length: 10 }, random) });
  Object.assign(call, { disclosedMessageIndexes: [0, 1, 2, 3], signature: await bbs.sign(call) });
  Object.assign(call, { disclosedMessages: shown(call), proof: await bbs.deriveProof(call) });
  for (const name of ["sign", "verifySignature", "deriveProof", "verifyProof"]) {
    let best = Infinity;
    for (let i = 0; i < 30; i++) {
      const start = performance.now();
      await bbs[name](call);
      best = Math.min(best, performance.now() - start);
    }
    console.log(`${name}: ${best.toPrecision(3)} ms`);
  }
}

if (process.argv[2]) {
  console.log(JSON.stringify(await Promise.all(JSON.parse(readFileSync(process.argv[2], "utf8")).map(answer))));
} else {
  await time();
}
