import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

pytest.register_assert_rewrite("support")


@pytest.fixture(scope="session", params=["stanli", pytest.param("cmdstan", marks=pytest.mark.cmdstan)])
def engine(request):
    return request.param


@pytest.fixture
def server(monkeypatch):
    """A server on loopback that answers every request with `status` and `body`, and lists the `requests`."""
    state = SimpleNamespace(body=b"", status=200, requests=[])

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.requests.append(self.path)
            self.send_response(state.status)
            self.end_headers()
            self.wfile.write(state.body)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as listener:
        threading.Thread(target=listener.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        state.url = f"http://127.0.0.1:{listener.server_port}"
        yield state
        listener.shutdown()
