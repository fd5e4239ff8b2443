import http.client
import socket
import subprocess
import time

import httpx
import pytest

from generator.web.builds import MOST_RUNNING
from generator.web.server import _listening
from serving import POGON, server
from tasks import COURSE_CHAIN, COURSE_KEY


@pytest.fixture(scope="module")
def client():
    with server() as address, httpx.Client(base_url=address, trust_env=False, timeout=60) as opened:
        yield opened


def ended(client, build):
    while (status := client.get(f"api/builds/{build}").json())["state"] == "running":
        time.sleep(0.1)
    return status["state"]


def test_it_listens_on_loopback_alone():
    with _listening(0) as listener:
        assert (listener.family, listener.getsockname()[0]) == (socket.AF_INET, "127.0.0.1")


def test_a_port_that_is_taken_is_named(client):
    port = str(client.base_url.port)
    run = subprocess.run([*POGON, "serve", "--no-browser", "--port", port], capture_output=True, encoding="utf-8")
    assert run.returncode == 2 and f"Cannot listen on port {port}" in run.stderr


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://127.0.0.1:{port}"}, 200),
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}"}, 200),
        ({"Host": "foreign.example:{port}"}, 403),
        ({"Host": "foreign.example:{port}", "Origin": "http://foreign.example:{port}"}, 403),
        ({"Host": "127.0.0.1.foreign.example:{port}"}, 403),
        ({"Origin": "http://foreign.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    headers = {name: value.format(port=client.base_url.port) for name, value in headers.items()}
    assert client.post("api/size", json=COURSE_KEY, headers=headers).status_code == status
    assert client.get("", headers=headers).status_code == status


def test_a_large_request_is_refused_whether_it_says_its_size_or_not(client):
    assert client.post("api/open", content=b"#" * 1_000_001).status_code == 413
    assert client.post("api/open", content=iter([b"#" * 500_001] * 2)).status_code == 413


@pytest.mark.parametrize(
    "body", [b"", b"[]", b'{"kind": null}', b"\xff", b"[" * 100_000, b'{"kind": "\\ud800"}'], ids=range(6)
)
def test_a_request_without_a_task_gets_a_message(client, body):
    assert client.post("api/size", content=body).json()["problems"][0]["message"] == "The request holds no task."


def test_builds_are_limited_and_a_cancelled_one_frees_its_place(client):
    builds = [client.post("api/builds", json=COURSE_CHAIN).json()["id"] for _ in range(MOST_RUNNING)]
    refused = client.post("api/builds", json=COURSE_KEY)
    assert refused.status_code == 429 and "running already" in refused.text
    assert [client.delete(f"api/builds/{build}").json()["state"] for build in builds] == ["cancelled"] * MOST_RUNNING
    assert client.get(f"results/{builds[0]}/index.html").status_code == 404
    again = client.post("api/builds", json=COURSE_CHAIN).json()
    assert again["state"] == "running" and client.delete(f"api/builds/{again['id']}").is_success


def test_only_a_builds_own_files_are_served_and_none_outlives_the_server(tmp_path):
    (tmp_path / "secret.txt").write_text("secret")
    with server(tmp_path) as address, httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
        build = client.post("api/builds", json=COURSE_KEY).json()["id"]
        assert ended(client, build) == "done"

        def status(path):
            connection = http.client.HTTPConnection("127.0.0.1", client.base_url.port)  # which sends it as it is
            connection.request("GET", path)
            return connection.getresponse().status

        assert status(f"/results/{build}/models/key.step") == 200
        outside = ["../../secret.txt", "..%2f..%2fsecret.txt", "..\\..\\secret.txt", f"{tmp_path}/secret.txt", "%00"]
        paths = [f"/results/{build}/{name}" for name in (*outside, ".pogon.json", "models")]
        assert {status(path) for path in (*paths, "/results/../secret.txt", "/../routes.py")} == {404}
    assert list(tmp_path.glob("pogon-*")) == []
