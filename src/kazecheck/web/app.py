"""The application: the page, the JSON API and its description, behind the guard."""

import json
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.types import ASGIApp

from kazecheck.api.reviewer import Reviewer
from kazecheck.api.schemas import schema
from kazecheck.api.worker import WorkerEnded
from kazecheck.base.errors import refusal
from kazecheck.base.language import LANGUAGES, Text
from kazecheck.base.spelling import excerpt, one_of
from kazecheck.base.version import VERSION
from kazecheck.web import document_routes, json_api, page
from kazecheck.web.answers import as_json, refused
from kazecheck.web.desk import Desk, language_of, work
from kazecheck.web.failures import HANDLERS
from kazecheck.web.guard import Guard


def create_app(desk: Desk, host: str = "127.0.0.1") -> ASGIApp:
    """The application. `host` is what the server listens on."""
    app = FastAPI(
        title="kazecheck",
        version=VERSION,
        description="Reviews wind-load calculations for membrane roofs and canopies in Japan.",
        openapi_url=None,  # served below; FastAPI's own would bring a page that loads its scripts from elsewhere
        exception_handlers={**HANDLERS, RequestValidationError: _bad_parameter, WorkerEnded: _stopped},
    )
    app.state.desk = desk
    app.include_router(json_api.router)
    app.router.routes += [*page.router.routes, *document_routes.router.routes]

    @app.get("/openapi.json", include_in_schema=False)
    async def openapi(request: Request) -> Response:
        return await work(request, _described, app.openapi())

    return Guard(app, host, desk.settings.language)


def _described(reviewer: Reviewer, described: dict[str, Any]) -> Response:
    submission = json.dumps(schema("submission", reviewer.library, reviewer.settings.language))
    moved = submission.replace('"#/$defs/', '"#/components/schemas/Submission/$defs/')
    described["components"]["schemas"]["Submission"] = json.loads(moved)
    return as_json(described)


async def _bad_parameter(request: Request, error: RequestValidationError) -> Response:
    """Only `lang` and `complete` are FastAPI's to check."""
    name = error.errors()[0]["loc"][1]
    given = excerpt(request.query_params.get(name))
    if name == "lang":
        unknown = refusal(f"言語「{given}」には対応していません。", f"Unknown language '{given}'.", one_of(LANGUAGES))
    else:
        message = f"{name} の値「{given}」は読めません。", f"'{given}' is no value for {name}."
        unknown = refusal(*message, one_of(("true", "false")))
    return refused(unknown, language_of(request), 422)


async def _stopped(request: Request, error: WorkerEnded) -> Response:
    remedy = Text(
        "kazecheck serve が終了したか、メモリーが不足しました。動作を確認して、もう一度送ってください。",
        "kazecheck serve was stopped, or memory ran out. Check that it is running, and send it again.",
    )
    stopped = refusal("処理が途中で終了しました。", "The work was stopped before it was done.", remedy)
    return refused(stopped, language_of(request), 503)
