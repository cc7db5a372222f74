"""Finds a data file that a study does not ship: in the user's folders, in the cache, or at its origin."""

import hashlib
import sys
from collections.abc import Callable
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import urlopen

from sobrevida.errors import InputError
from sobrevida.files import atomic, checksum
from sobrevida.notes import Note
from sobrevida.study.dataset import Origin
from sobrevida.study.settings import Settings
from sobrevida.wording.catalogue import say

GITHUB_DOMAINS = ("github.com", "githubusercontent.com", "github.io")
PATIENCE_SECONDS = 8
MOST_BYTES = 500_000_000


def _on_github(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    return any(host == domain or host.endswith(f".{domain}") for domain in GITHUB_DOMAINS)


def _download(origin: Origin, path: Path) -> None:
    """A failure is only reported: the analyses of this file then have no data."""
    try:
        with urlopen(origin.url, timeout=PATIENCE_SECONDS) as response:
            content = response.read(MOST_BYTES)
        if hashlib.sha256(content).hexdigest() != origin.sha256:
            print(say(Note("file-fetched-wrong-checksum", url=origin.url)), file=sys.stderr)
            return
        with atomic(path) as scratch:
            scratch.write_bytes(content)
    except (OSError, HTTPException) as error:
        print(say(Note("file-not-fetched", url=origin.url, detail=error)), file=sys.stderr)


def find_unshipped(
    declared: Path,
    origin: Origin | None,
    settings: Settings,
    may_download: bool,
    checksum_of: Callable[[Path], str] = checksum,
) -> Path | None:
    places = [declared, *([settings.external_data / declared.name] if settings.external_data else [])]
    if origin:
        places.append(settings.cache / "data" / origin.sha256[:16] / declared.name)
        allowed = may_download and (settings.github or not _on_github(origin.url))
        if allowed and not any(path.is_file() for path in places):
            _download(origin, places[-1])
    found = next((path for path in places if path.is_file()), None)
    if found and origin and checksum_of(found) != origin.sha256:
        raise InputError(Note("file-wrong-checksum", path=found, sha256=origin.sha256))
    return found
