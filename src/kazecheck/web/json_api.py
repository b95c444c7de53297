"""The public JSON API. Each route answers what its command prints with --format json."""

from collections.abc import Callable
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from kazecheck.analysis.replay import Verification
from kazecheck.api import audit
from kazecheck.api.reviewer import Reviewer
from kazecheck.base.language import Language
from kazecheck.record import Location, Record, Sources
from kazecheck.record.comparison import Comparison
from kazecheck.web.answers import as_json
from kazecheck.web.desk import work
from kazecheck.web.receiving import is_multipart, json_body, uploads


class Problem(BaseModel):
    message: str
    remedy: str | None
    location: Location


class Refusal(BaseModel):
    problems: list[Problem]


_REFUSALS = {
    400: "The upload is incomplete, or is not one named file.",
    403: "The Host or the Origin is foreign.",
    413: "The body is over the limit.",
    415: "The body is of another content type.",
    422: "The input cannot be read.",
    503: "The server is stopping, or is short of memory or disk space.",
}
router = APIRouter(
    prefix="/api",
    responses={status: {"model": Refusal, "description": text} for status, text in _REFUSALS.items()},
    generate_unique_id_function=lambda route: route.name,
)

Lang = Annotated[Language | None, Query(description="The language of the messages; by default the server's.")]
Complete = Annotated[
    Literal["true", "false"] | None,
    Query(description="As check --complete: a load that is left out is undetermined. Off, unless the settings say so."),
]
Member = Annotated[str, Query(description="The member, such as frame or fixing.")]

_SUBMISSION = {"application/json": {"schema": {"$ref": "#/components/schemas/Submission"}}}
_FILE = {"type": "string", "format": "binary", "description": "A workbook, YAML, JSON or CSV; its name tells which."}
_UPLOAD = {"multipart/form-data": {"schema": {"type": "object", "properties": {"file": _FILE}, "required": ["file"]}}}
_RECORD = {"$ref": "#/components/schemas/Record"}
_RECORDS = {"application/json": {"schema": {"oneOf": [_RECORD, {"type": "array", "items": _RECORD}]}}}


def _body(content: dict[str, Any]) -> dict[str, Any]:
    """The OpenAPI description of a body. Given a model instead, FastAPI would read it before any limit applies."""
    return {"requestBody": {"required": True, "content": content}}


def _answer(reviewer: Reviewer, ask: Callable[..., Any], *arguments: object) -> Response:
    found = ask(reviewer, *arguments)
    if isinstance(found, list):
        return as_json([each.model_dump(mode="json") for each in found])
    return as_json(found.model_dump(mode="json"))


@router.post("/check", response_model=list[Record], openapi_extra=_body(_SUBMISSION | _UPLOAD))
async def check(request: Request, lang: Lang = None, complete: Complete = None) -> Response:
    """Review a submission, or each one in a file. The status is 200 whatever the verdict."""
    given = (await uploads(request, most=1))[0] if is_multipart(request) else await json_body(request)
    return await work(request, _answer, Reviewer.check_all, given)


@router.post("/sources", response_model=Sources, openapi_extra=_body(_SUBMISSION))
async def sources(request: Request, member: Member = "frame", lang: Lang = None) -> Response:
    """Which sources apply, why, and their coefficients."""
    given = await json_body(request)
    return await work(request, _answer, Reviewer.sources, given, member)


@router.post("/compare", response_model=Comparison, openapi_extra=_body(_SUBMISSION))
async def compare(request: Request, member: Member = "frame", lang: Lang = None) -> Response:
    """Every admissible code side by side."""
    given = await json_body(request)
    return await work(request, _answer, Reviewer.compare, given, member)


@router.post("/verify", response_model=list[Verification], openapi_extra=_body(_RECORDS))
async def verify(request: Request, lang: Lang = None) -> Response:
    """Recompute stored records. The status is 200 whether or not they hold."""
    given = await json_body(request, records=True)
    return await work(request, _answer, audit.verify, given)
