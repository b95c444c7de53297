"""Listening, and running the application."""

import errno
import socket

import uvicorn

from kazecheck.api.settings import Settings
from kazecheck.base.errors import refusal
from kazecheck.base.language import Text
from kazecheck.web.app import create_app
from kazecheck.web.workers import Workers

_EVERY_ADDRESS = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}


def listen(host: str, port: int) -> socket.socket:
    """A bound socket. We bind it, not uvicorn, so that a failure is ours to word and the browser finds the port open."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError, ValueError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            remedy = Text(
                f"kazecheck serve が起動済みなら {address(host, port)} を開いてください。"
                "そうでなければ --port で別の番号を指定してください。",
                f"If kazecheck serve is already running, open {address(host, port)}. Otherwise give --port another number.",
            )
            raise refusal(f"ポート {port} は使用中です。", f"Port {port} is already in use.", remedy) from None
        reason = getattr(error, "strerror", None) or error
        raise refusal(
            f"{host} のポート {port} で待ち受けできません（{reason}）。",
            f"Cannot listen on {host}, port {port}: {reason}.",
            Text("--host と --port を確認してください。", "Check --host and --port."),
        ) from None


def address(host: str, port: int) -> str:
    host = _EVERY_ADDRESS.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, desk: Workers) -> None:
        super().__init__(config)
        self.desk = desk

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        self.desk.keep_one_ready()
        await super().startup(sockets)

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self.desk.close()  # first, or uvicorn would wait for the reviews under way
        await super().shutdown(sockets)


def server(settings: Settings, host: str) -> uvicorn.Server:
    desk = Workers(settings)
    config = uvicorn.Config(
        create_app(desk, host),
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        lifespan="off",
        ws="none",
        timeout_graceful_shutdown=3,
    )
    return _Server(config, desk)
