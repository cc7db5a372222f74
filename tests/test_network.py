"""Downloads, from mocks on loopback that are busy, break off, stay silent or speak TLS."""

import hashlib
import shutil
import socket
import ssl
import subprocess
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import certifi
import pytest

from sobrevida import network
from sobrevida.planning.fetching import find_unshipped
from sobrevida.study.dataset import Origin
from sobrevida.study.settings import load_settings

CONTENT = b"time\n1\n2\n"


@contextmanager
def host(troubles=(), tls=None):
    """Meets a request with each trouble in turn, and then serves the file. Yields its URL and requests."""
    pending, requests, finished = list(troubles), [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            trouble = pending.pop(0) if pending else None
            if trouble not in ("hangs up", "silent"):
                self.send_response(trouble if isinstance(trouble, int) else 200)
                self.send_header("Content-Length", str(len(CONTENT)))
                self.end_headers()
                self.wfile.write(CONTENT[:3] if trouble in ("cut short", "stalls") else CONTENT)
            if trouble in ("silent", "stalls"):
                finished.wait()

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as listener:
        if tls:
            listener.socket = tls.wrap_socket(listener.socket, server_side=True)
        threading.Thread(target=listener.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"{'https' if tls else 'http'}://127.0.0.1:{listener.server_port}/a.csv", requests
        finally:
            finished.set()
            listener.shutdown()


@pytest.fixture
def fetch(tmp_path, monkeypatch):
    """A study's data file, as a run fetches it."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    settings = load_settings({"studies": "unused", "seed": 1, "cache": tmp_path / "cache"}, {})

    def fetch(url):
        origin = Origin(url=url, sha256=hashlib.sha256(CONTENT).hexdigest())
        found = find_unshipped(tmp_path / "a.csv", origin, settings, may_download=True)
        return found and found.read_bytes()

    return fetch


@pytest.mark.parametrize(
    ("troubles", "attempts", "content"),
    [
        ([503, 429, 502], 4, CONTENT),
        (["hangs up"], 2, CONTENT),
        (["cut short"], 2, CONTENT),
        (["stalls"], 2, CONTENT),
        ([503] * 9, 4, None),
        ([404], 1, None),
        (["silent"], 1, None),
    ],
)
def test_only_what_may_pass_is_tried_again(fetch, monkeypatch, troubles, attempts, content):
    monkeypatch.setattr(network, "PAUSES_SECONDS", [0] * len(network.PAUSES_SECONDS))
    if troubles[0] in ("stalls", "silent"):
        monkeypatch.setattr(network, "PATIENCE_SECONDS", 1)
    with host(troubles) as (url, requests):
        assert (fetch(url), len(requests)) == (content, attempts)


def test_a_host_that_refuses_is_given_up_at_once(fetch):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        started = time.monotonic()
        assert fetch(f"http://127.0.0.1:{closed.getsockname()[1]}/a.csv") is None
    assert time.monotonic() - started < sum(network.PAUSES_SECONDS)


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl to make a certificate")
@pytest.mark.parametrize("trusted_by", ["certifi", "SSL_CERT_FILE", None])
def test_certifi_adds_to_the_certificates_that_are_trusted(fetch, tmp_path, monkeypatch, capsys, trusted_by):
    certificate, key = tmp_path / "certificate.pem", tmp_path / "key.pem"
    request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=mock -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(["openssl", *request.split(), "-out", certificate, "-keyout", key], check=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    # As in python.org's Python for macOS, there are none by default.
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path / "none"))
    monkeypatch.setenv(
        "SSL_CERT_FILE", str(certificate if trusted_by == "SSL_CERT_FILE" else tmp_path / "none")
    )
    if trusted_by == "certifi":
        monkeypatch.setattr(certifi, "where", lambda: str(certificate))
    with host(tls=tls) as (url, _):
        assert fetch(url) == (CONTENT if trusted_by else None)
    assert ("CERTIFICATE_VERIFY_FAILED" in capsys.readouterr().err) == (trusted_by is None)
