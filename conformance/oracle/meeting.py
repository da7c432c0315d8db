#!/usr/bin/env python3
"""Writes known answers for authenticated Joux, with PARI/GP and OpenSSL: meeting.py OUT_FILE."""
import hashlib
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from oracle import HERE, Curve, hkdf

ARC = [2 * 40 + 25, 112560701112568040720996813938943115237]
PSS = ["-sigopt", "rsa_padding_mode:pss", "-sigopt", "rsa_pss_saltlen:32", "-sigopt", "rsa_mgf1_md:sha256"]
# OpenSSL's options for making a key, and for signing with it.
KINDS = {
    "Ed25519": (["ed25519"], None),
    "Ed448": (["ed448"], None),
    "P-256": (["EC", "-pkeyopt", "ec_paramgen_curve:P-256"], ["-sha256"]),
    "P-384": (["EC", "-pkeyopt", "ec_paramgen_curve:P-384"], ["-sha384"]),
    "P-521": (["EC", "-pkeyopt", "ec_paramgen_curve:P-521"], ["-sha512"]),
    "RSA": (["RSA", "-pkeyopt", "rsa_keygen_bits:2048"], ["-sha256", *PSS]),
}
MEETINGS = {
    "Ed6-201": ["Ed25519", "P-256", "RSA"],
    "Ed6-283": ["Ed448", "P-384", "BLS"],
    "Ed8-337": ["P-521", "RSA", "BLS"],
    "Ed8-395": ["BLS", "BLS", "BLS"],
    "Ed10-491": ["Ed25519", "Ed25519", "Ed25519"],
    "Ed22-724": ["P-256", "P-256", "Ed448"],
}


def openssl(*words) -> bytes:
    return subprocess.run(["openssl", *words], check=True, capture_output=True).stdout


def field(contents: bytes) -> bytes:
    return len(contents).to_bytes(4, "big") + contents


def der(tag: int, contents: bytes) -> bytes:
    size = len(contents).to_bytes((len(contents).bit_length() + 7) // 8, "big")
    return bytes([tag]) + (size if len(contents) < 128 else bytes([128 + len(size)]) + size) + contents


def oid(*last: int) -> bytes:
    digits = [(arc >> shift & 127) | (128 if shift else 0)
              for arc in [*ARC, *last] for shift in range((arc.bit_length() - 1) // 7 * 7, -1, -7)]
    return der(6, bytes(digits))


def bls_identity(c: Curve, curve_arc: int, rng: random.Random):
    secret = rng.randrange(1, c.n)
    key = der(0x30, der(0x30, oid(1, 3) + oid(3, curve_arc)) + der(3, b"\0" + c.encode(2, f"mul(G2,{secret})")))
    return key, lambda body: c.encode(1, f"mul({c.hash(body, f'BLS_SIG_{c.suite}NUL_')},{secret})")


def standard_identity(kind: str, folder: Path):
    making, signing = KINDS[kind]
    key, message = folder / f"key{len(list(folder.iterdir()))}", folder / "message"
    key.write_bytes(openssl("genpkey", "-algorithm", *making))

    def sign(body: bytes) -> bytes:
        message.write_bytes(body)
        if signing:
            return openssl("dgst", *signing, "-sign", key, message)
        return openssl("pkeyutl", "-sign", "-rawin", "-inkey", key, "-in", message)

    return openssl("pkey", "-in", key, "-pubout", "-outform", "DER"), sign


def meeting(c: Curve, curve_arc: int, folder: Path) -> dict:
    rng = random.Random(f"meeting/{c.name}")
    context = b"" if curve_arc == 1 else f"meeting {curve_arc}".encode()
    members = sorted(((*(bls_identity(c, curve_arc, rng) if kind == "BLS" else standard_identity(kind, folder)), kind)
                      for kind in MEETINGS[c.name]), key=lambda member: member[0])
    fields = [b"CONIC-MEETING-V1", c.name.encode(), context, *(member[0] for member in members)]
    identifier = hashlib.sha512(b"".join(map(field, fields))).digest()
    x, y, z = secrets = [rng.randrange(1, c.n) for _ in members]
    publics = [c.encode(1, f"mul(G1,{s})") + c.encode(2, f"mul(G2,{s})") for s in secrets]
    parties = []
    for position, (identity, sign, kind) in enumerate(members):
        body = b"CONIC-OFFER-V1" + identifier + bytes([position]) + publics[position]
        parties.append({"kind": kind, "identity": identity, "privateKey": c.secret(secrets[position]),
                        "publicKey": publics[position], "offer": body + sign(body)})
    ukm = identifier + b"".join(publics)
    shared = c.tate(f"mul(G1,{x * y % c.n})", f"mul(G2,{z})")
    key = hkdf("sha512", b"JOUX-V1-" + c.name.encode(), shared, b"".join(sorted(publics)) + b"\3AES\0\x20" + ukm, 32)
    return {"curve": c.name, "context": context, "id": identifier, "parties": parties, "ukm": ukm, "aesKey": key}


def main(out: str) -> None:
    curves = json.loads((HERE / "curves.json").read_text())
    with tempfile.TemporaryDirectory() as folder:
        meetings = [meeting(Curve(name, curves[name]), arc, Path(folder)) for arc, name in enumerate(MEETINGS, 1)]
    Path(out).write_text(json.dumps(meetings, indent=1, default=bytes.hex) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
