"""Finds a data file that a study does not ship: in the user's folders, in the cache, or at its origin."""

import sys
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlsplit

from sobrevida.errors import InputError
from sobrevida.files import atomic, checksum
from sobrevida.network import FAILURES, download
from sobrevida.notes import Note
from sobrevida.study.dataset import Origin
from sobrevida.study.settings import Settings
from sobrevida.wording.catalogue import say

GITHUB_DOMAINS = ("github.com", "githubusercontent.com", "github.io")


def _on_github(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    return any(host == domain or host.endswith(f".{domain}") for domain in GITHUB_DOMAINS)


def _download(origin: Origin, path: Path) -> None:
    """A failure is only reported: the analyses of this file then have no data."""
    try:
        with atomic(path) as scratch:
            download(origin.url, scratch)
            if checksum(scratch) != origin.sha256:
                raise InputError(Note("file-fetched-wrong-checksum", url=origin.url))
    except InputError as error:
        print(error, file=sys.stderr)
    except FAILURES as error:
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
