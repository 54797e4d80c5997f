"""Keeps other sites and oversized uploads away from the desk."""

from __future__ import annotations

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normcheck.language import Text

MAX_UPLOAD_BYTES = 50_000_000
TOO_LARGE = Text("La carga pasa de {size} MB.", "The upload is over {size} MB.")(size=MAX_UPLOAD_BYTES // 10**6)
_LOCAL_HOST = re.compile(r"(?:127\.0\.0\.1|localhost)(?::\d{1,5})?")
_OTHER_SITE = Text("Solo se atiende a esta misma máquina y página.", "Only this machine and this site are served.")
_SAFETY_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; form-action 'self'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        refusal = _refusal(Headers(scope=scope), scope["method"])
        if refusal:
            status, text = refusal
            await PlainTextResponse("\n".join(text), status, {"Connection": "close"})(scope, receive, send)
            return
        received = 0

        async def counted() -> Message:  # a chunked upload declares no length
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > MAX_UPLOAD_BYTES:
                raise HTTPException(413, TOO_LARGE.en)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_SAFETY_HEADERS)
            await send(message)

        await self.app(scope, counted, with_headers)


def _refusal(headers: Headers, method: str) -> tuple[int, Text] | None:
    host, length = headers.get("host", "").lower(), headers.get("content-length", "0")
    if not _LOCAL_HOST.fullmatch(host):  # a site whose name was pointed at 127.0.0.1
        return 400, _OTHER_SITE
    is_foreign = headers.get("origin", f"http://{host}").lower() != f"http://{host}"
    is_sent_by_another_page = method not in ("GET", "HEAD") and headers.get("sec-fetch-site") in (
        "cross-site",
        "same-site",
    )
    if is_foreign or is_sent_by_another_page:
        return 403, _OTHER_SITE
    return (413, TOO_LARGE) if len(length) > 12 or (length.isdecimal() and int(length) > MAX_UPLOAD_BYTES) else None
