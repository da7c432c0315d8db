#!/usr/bin/env python3
"""Writes the sessions of known meetings, with PARI/GP and OpenSSL: session.py MEETINGS_FILE OUT_FILE."""
import hashlib
import json
import sys
import tempfile
from pathlib import Path

from meeting import field, openssl
from oracle import HERE, Curve, hkdf

KEYS = [("AES", 32, b""), ("AES", 32, b"files"), ("HmacSHA256", 32, b"files"), ("HmacSHA512", 64, bytes(range(256)) + b"!")]
ENCODINGS = [["-conv_form", "compressed"], ["-param_enc", "explicit"], ["-conv_form", "compressed", "-param_enc", "explicit"]]


def other_encodings(party: dict, folder: Path) -> list:
    if not party["kind"].startswith("P-"):
        return []
    key = folder / "key"
    key.write_bytes(bytes.fromhex(party["identity"]))
    return [openssl("ec", "-pubin", "-inform", "DER", "-in", key, "-outform", "DER", *options) for options in ENCODINGS]


def session(c: Curve, meeting: dict, folder: Path) -> dict:
    x, y, z = (int(party["privateKey"], 16) for party in meeting["parties"])
    shared = c.tate(f"mul(G1,{x * y % c.n})", f"mul(G2,{z})")
    publics = b"".join(sorted(bytes.fromhex(party["publicKey"]) for party in meeting["parties"]))
    ukm = bytes.fromhex(meeting["ukm"])
    keys = []
    for name, length, label in KEYS:
        info = publics + bytes([len(name)]) + name.upper().encode() + length.to_bytes(2, "big") + ukm + field(label)
        keys.append({"algorithm": name, "label": label, "key": hkdf("sha512", b"JOUX-V1-" + c.name.encode(), shared, info, length)})
    return {"id": hashlib.sha256(field(b"CONIC-SESSION-V1") + ukm).digest(), "keys": keys,
            "otherEncodings": [other_encodings(party, folder) for party in meeting["parties"]]}


def main(meetings: str, out: str) -> None:
    curves = json.loads((HERE / "curves.json").read_text())
    with tempfile.TemporaryDirectory() as folder:
        sessions = {m["curve"]: session(Curve(m["curve"], curves[m["curve"]]), m, Path(folder))
                    for m in json.loads(Path(meetings).read_text())}
    Path(out).write_text(json.dumps(sessions, indent=1, default=bytes.hex) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
