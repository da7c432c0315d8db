// Ethereum's precompiles on @noble/curves: reads lines of "CALL HEX" from a file, and prints each output or "refused".
import { readFileSync } from 'node:fs';
import { bls12_381 } from '@noble/curves/bls12-381.js';
import { bn254 } from '@noble/curves/bn254.js';

function precompiles(curve, width, realFirst) {
  const { Fp, Fp2, Fp12, Fr } = curve.fields;
  const number = (words, size) => BigInt('0x' + words.splice(0, 2 * size).join(''));
  const base = (words) => {
    const value = number(words, width);
    if (value >= Fp.ORDER) throw new Error('range');
    return value;
  };
  const ordered = (pair) => (realFirst ? pair : pair.reverse());
  const hex = (value, size = width) => value.toString(16).padStart(2 * size, '0');
  const group = (Point, F, read, write) => ({
    read,
    point(words, member) {
      const [x, y] = [read(words), read(words)];
      if (F.is0(x) && F.is0(y)) return Point.ZERO;
      if (!F.eql(F.sqr(y), F.add(F.mul(F.sqr(x), x), Point.CURVE().b))) throw new Error('curve');
      const point = Point.fromAffine({ x, y });
      if (member && !point.isTorsionFree()) throw new Error('subgroup');
      return point;
    },
    write: (point) => [point.toAffine().x, point.toAffine().y].map(write).join(''),
    zero: Point.ZERO,
  });
  const g1 = group(curve.G1.Point, Fp, base, (a) => hex(a));
  const g2 = group(curve.G2.Point, Fp2, (words) => Fp2.fromBigTuple(ordered([base(words), base(words)])),
    (a) => ordered([hex(a.c0), hex(a.c1)]).join(''));
  const add = (g) => (words) => g.write(g.point(words, false).add(g.point(words, false)));
  const sum = (g) => (words) => {
    let total = g.zero;
    while (words.length) total = total.add(g.point(words, true).multiplyUnsafe(number(words, 32) % Fr.ORDER));
    return g.write(total);
  };
  const pairing = (words) => {
    let product = Fp12.ONE;
    while (words.length) {
      const [p, q] = [g1.point(words, true), g2.point(words, true)];
      if (!p.is0() && !q.is0()) product = Fp12.mul(product, curve.pairing(p, q));
    }
    return hex(Fp12.eql(product, Fp12.ONE) ? 1n : 0n, 32);
  };
  return { g1, g2, add, sum, pairing };
}

const bls = precompiles(bls12_381, 64, true);
const bn = precompiles(bn254, 32, false);
const calls = {
  G1_ADD: bls.add(bls.g1),
  G2_ADD: bls.add(bls.g2),
  G1_MSM: bls.sum(bls.g1),
  G2_MSM: bls.sum(bls.g2),
  PAIRING: bls.pairing,
  MAP_TO_G1: (words) => bls.g1.write(bls12_381.G1.mapToCurve(bls.g1.read(words))),
  MAP_TO_G2: (words) => {
    const u = bls.g2.read(words);
    return bls.g2.write(bls12_381.G2.mapToCurve([u.c0, u.c1]));
  },
  BN_ADD: bn.add(bn.g1),
  BN_MULTIPLY: bn.sum(bn.g1),
  BN_PAIRING: bn.pairing,
};
for (const line of readFileSync(process.argv[2], 'ascii').trim().split('\n')) {
  const [call, input] = line.trim().split(' ');
  try {
    console.log(calls[call]([...input]));
  } catch (e) {
    console.log(['range', 'curve', 'subgroup'].includes(e.message) ? 'refused' : e.message);
  }
}
