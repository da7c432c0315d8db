"""Writes BLS signatures on BN254 in plain affine arithmetic: bn254.py OUTPUT [GNARK_HASH_VECTORS].

It shares no code with Conic. Given gnark's hash_to_curve.json, it first checks its own hash.
An element a + b u is the pair (a, b), with b = 0 in G1. The identity is None.
"""
import hashlib
import json
import random
import sys

Z = 4965661367192848881
P = 36 * Z**4 + 36 * Z**3 + 24 * Z**2 + 6 * Z + 1
N = P - 6 * Z**2
ONE, XI = (1, 0), (9, 1)


def add(a, b):
    return (a[0] + b[0]) % P, (a[1] + b[1]) % P


def sub(a, b):
    return (a[0] - b[0]) % P, (a[1] - b[1]) % P


def mul(a, *others):
    for b in others:
        a = (a[0] * b[0] - a[1] * b[1]) % P, (a[0] * b[1] + a[1] * b[0]) % P
    return a


def power(a, e):
    return ONE if e == 0 else mul(power(mul(a, a), e // 2), a if e % 2 else ONE)


def div(a, b):
    return mul(a, (b[0], -b[1]), (pow(b[0] ** 2 + b[1] ** 2, P - 2, P), 0))


def root(a, group, sign):
    """The root with this sgn0, or None. In F_p^2 it is Adj and Rodriguez's algorithm 9."""
    t = power(a, (P - 3) // 4)
    r, alpha = mul(t, a), mul(t, t, a)
    if group == 2:
        r = mul(r, (0, 1) if alpha == (P - 1, 0) else power(add(ONE, alpha), (P - 1) // 2))
    if mul(r, r) != a:
        return None
    return r if sgn0(r) == sign else sub((0, 0), r)


def sgn0(a):
    return (a[0] or a[1]) % 2


def plus(p, q):
    if p is None or q is None:
        return p or q
    if p[0] == q[0] and p[1] != q[1]:
        return None
    m = div(mul((3, 0), p[0], p[0]), add(p[1], p[1])) if p == q else div(sub(q[1], p[1]), sub(q[0], p[0]))
    x = sub(sub(mul(m, m), p[0]), q[0])
    return x, sub(mul(m, sub(p[0], x)), p[1])


def times(k, p):
    return None if k == 0 else plus(times(k // 2, plus(p, p)), p if k % 2 else None)


def psi(p):
    return tuple(mul((c[0], -c[1]), power(XI, (P - 1) // e)) for c, e in zip(p, (3, 2)))


def svdw(u, group):
    b = (3, 0) if group == 1 else div((3, 0), XI)
    c1, c2 = add(ONE, b), div((-1, 0), (2, 0))
    below, above = sub(ONE, mul(c1, u, u)), add(ONE, mul(c1, u, u))
    t = div(mul(u, root(mul((-3, 0), c1), group, 0)), above)
    last = add(ONE, mul(div(mul((-4, 0), c1), (3, 0)), power(div(above, below), 2)))
    points = ((x, root(add(mul(x, x, x), b), group, sgn0(u))) for x in (sub(c2, t), add(c2, t), last))
    return next(point for point in points if point[1])


def hash_to(group, message, tag):
    tag, length = tag.encode() + bytes([len(tag)]), 96 * group
    first = hashlib.sha256(bytes(64) + message + length.to_bytes(2, "big") + b"\0" + tag).digest()
    stream, block = b"", bytes(32)
    while len(stream) < length:
        mixed = bytes(a ^ b for a, b in zip(first, block))
        block = hashlib.sha256(mixed + bytes([len(stream) // 32 + 1]) + tag).digest()
        stream += block
    c = [int.from_bytes(stream[i : i + 48], "big") % P for i in range(0, length, 48)]
    q = plus(*(svdw(u, group) for u in ([(c[0], 0), (c[1], 0)] if group == 1 else [c[:2], c[2:]])))
    if group == 1:
        return q
    zq = times(Z, q)
    return plus(plus(zq, psi(times(3, zq))), psi(psi(plus(zq, psi(q)))))


def compress(point, group):
    x, y = point
    flags = 0xC0 if (y[1] or y[0]) > P // 2 else 0x80
    return ((x[1] << 256 | x[0]) | flags << (256 * group - 8)).to_bytes(32 * group, "big")


GENERATORS = {
    1: ((1, 0), (2, 0)),
    2: (
        (
            0x1800DEEF121F1E76426A00665E5C4479674322D4F75EDADD46DEBD5CD992F6ED,
            0x198E9393920D483A7260BFB731FB5D25F1AA493335A9E71297E485B7AEF312C2,
        ),
        (
            0x12C85EA5DB8C6DEB4AAB71808DCB408FE3D1E7690C43D37B4CE6CC0166FA7DAA,
            0x090689D0585FF075EC9E99AD690C3395BC4B313370B38EF355ACDADCD122975B,
        ),
    ),
}


def check_hash(path):
    for suite in json.load(open(path)):
        group = int(suite["suite"][6])
        for case in suite["vectors"] if suite["suite"].endswith("RO_") else []:
            pairs = [[c, "0"] if group == 1 else c for c in (case["P"]["x"], case["P"]["y"])]
            expected = tuple(tuple(int(c, 16) for c in pair) for pair in pairs)
            assert hash_to(group, case["msg"].encode(), suite["dst"]) == expected


def signatures():
    source = random.Random("BN254")
    for keys, variant in ((1, "min-pk"), (2, "min-sig")):
        for scheme in ("NUL", "AUG", "POP"):
            for length in (0, 70):
                secret, message = source.randrange(1, N), source.randbytes(length)
                key = compress(times(secret, GENERATORS[keys]), keys)
                tag = f"BLS_SIG_BN254G{3 - keys}_XMD:SHA-256_SVDW_RO_{scheme}_"
                point = hash_to(3 - keys, (key if scheme == "AUG" else b"") + message, tag)
                yield {
                    "name": f"{variant} {scheme}, {length} bytes",
                    "variant": variant,
                    "scheme": scheme,
                    "sk": f"{secret:064x}",
                    "pk": key.hex(),
                    "msg": message.hex(),
                    "sig": compress(times(secret, point), 3 - keys).hex(),
                }


if __name__ == "__main__":
    if len(sys.argv) > 2:
        check_hash(sys.argv[2])
    with open(sys.argv[1], "w") as output:
        output.write(json.dumps(list(signatures()), indent=1) + "\n")
