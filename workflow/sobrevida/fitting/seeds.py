"""Seeds that depend on names alone, never on cores, order or what else is in the run."""

import hashlib


def derive_seed(seed: int, *names: object) -> int:
    digest = hashlib.sha256("\0".join(map(str, (seed, *names))).encode()).digest()
    return int.from_bytes(digest[:4]) >> 1  # Stan takes a signed 32-bit integer
