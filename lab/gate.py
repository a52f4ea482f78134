"""What happens to an HTTP request before it may take oTree's one lock."""

from pathlib import Path

from starlette.responses import HTMLResponse, PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_BODY = 1_000_000
_RETRY_PAGE = Path("_templates/revlab/Retry.html")


class Gate:
    """ASGI middleware."""

    def __init__(self, app: ASGIApp, static_files: ASGIApp) -> None:
        self.app, self.static_files = app, static_files

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        if scope["path"].startswith("/static/"):
            return await self._static(scope, receive, send)
        if b"participant_label=" not in scope["query_string"]:
            scope["query_string"] = scope["query_string"].replace(b"PROLIFIC_PID=", b"participant_label=")

        # oTree reads a body while it holds the lock, so one slow connection would stop everyone.
        body, more = b"", True
        while more and len(body) <= MAX_BODY:
            message = await receive()
            if message["type"] == "http.disconnect":
                return None
            body, more = body + message.get("body", b""), message.get("more_body", False)
        if len(body) > MAX_BODY:
            return await PlainTextResponse("The request is too large.", 413)(scope, receive, send)
        unread = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        if scope["path"].startswith("/p/"):
            return await self._subject_page(scope, replay, send)
        return await self.app(scope, replay, send)

    async def _static(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def revalidated(message: Message) -> None:
            # A browser must not keep an old script after an upgrade.
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], (b"cache-control", b"no-cache")]
            await send(message)

        await self.static_files(
            {**scope, "path": scope["path"].removeprefix("/static")}, receive, revalidated
        )

    async def _subject_page(self, scope: Scope, receive: Receive, send: Send) -> None:
        """In place of an error, a subject gets a calm page that tries again by itself."""
        answered = False

        async def unless_failed(message: Message) -> None:
            nonlocal answered
            answered = answered or message.get("status", 500) < 500
            if answered:
                await send(message)

        try:
            await self.app(scope, receive, unless_failed)
        finally:
            if not answered:
                await HTMLResponse(_RETRY_PAGE.read_text(encoding="utf-8"), 503)(scope, receive, send)
