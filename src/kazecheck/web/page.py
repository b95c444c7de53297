"""The page's own routes. They may change with any release; the JSON API is the one to build on."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from kazecheck.api.reviewer import Reviewer, Upload
from kazecheck.base.documents import parse_json
from kazecheck.base.files import decode
from kazecheck.base.version import VERSION
from kazecheck.reports.html import stylesheet
from kazecheck.submission.reading import DOCUMENT_SUFFIXES, PICTURE_SUFFIXES, SUFFIXES
from kazecheck.web import design, form, loads, review
from kazecheck.web.answers import as_json
from kazecheck.web.desk import render, work
from kazecheck.web.draft import Typed, as_typed, shaped
from kazecheck.web.receiving import MOST_FILES, REQUEST_BYTES, json_body, uploads
from kazecheck.web.routes import Routes

PREFIX = "/page/"
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
# Not by mimetypes: a Windows registry may call a script plain text, and the browser then refuses it.
_STATIC = {path.name: path for path in Path(__file__).with_name("static").iterdir() if path.suffix in _TYPES}

router = Routes()


@router.get("/")
async def shell(request: Request) -> Response:
    return Response(await work(request, _shell), media_type="text/html")


def _shell(by: Reviewer) -> str:
    accepted = ",".join((*SUFFIXES, ".jsonl", *DOCUMENT_SUFFIXES, *PICTURE_SUFFIXES))
    return render(by.wording, "shell.html", "shell", review.examples(), accepted, REQUEST_BYTES, VERSION)


@router.get("/static/{name}")
async def static(request: Request) -> Response:
    name = request.path_params["name"]
    if name == "report.css":
        return Response(stylesheet(), media_type=_TYPES[".css"])
    if name not in _STATIC:
        raise HTTPException(404)
    return Response(_STATIC[name].read_bytes(), media_type=_TYPES[_STATIC[name].suffix])


@router.get(PREFIX + "cases/{name}")
async def case(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in review.cases():
        raise HTTPException(404)
    return Response(review.cases()[name].data, media_type="application/octet-stream")


@router.post(PREFIX + "entries")
async def entries(request: Request) -> Response:
    (file,) = await uploads(request, records=True, most=1)
    return as_json({"entries": await work(request, review.entries, file)})


@router.post(PREFIX + "report")
async def report(request: Request) -> Response:
    (file,) = await uploads(request, records=True, most=1)
    return as_json({"html": await work(request, review.report, file, number_asked(request, "entry"))})


@router.post(PREFIX + "diff")
async def diff(request: Request) -> Response:
    files = await uploads(request, records=True, most=2)
    old, new = (files[0], number_asked(request, "old")), (files[-1], number_asked(request, "new"))
    if "format" in request.query_params:
        format_asked(request, "html")
        return as_file(await work(request, review.difference_page, old, new))
    return as_json({"html": await work(request, review.difference, old, new)})


@router.post(PREFIX + "blank")
async def blank(request: Request) -> Response:
    return as_file(await work(request, review.blank_workbook))


@router.post(PREFIX + "download")
async def download(request: Request) -> Response:
    files = await uploads(request, records=True, most=MOST_FILES, cut=True)
    name = format_asked(request, "html", "json", "xlsx")
    entry = number_asked(request, "entry") if "entry" in request.query_params else None
    return as_file(await work(request, review.download, files, entry, name))


@router.post(PREFIX + "open")
async def open_in_form(request: Request) -> Response:
    (file,) = await uploads(request, records=True, most=1)
    entry = number_asked(request, "entry") if "entry" in request.query_params else None
    return as_json({"draft": await work(request, _opened, file, entry)})


def _opened(by: Reviewer, file: Upload, entry: int | None) -> Typed:
    return as_typed(review.document(by, file, entry), by.wording)


@router.post(PREFIX + "design")
async def live(request: Request) -> Response:
    body = await json_body(request)
    showing = design.Showing(request.query_params.get("tab", "review"), number_asked(request, "load"), _source(request))
    return as_json(await work(request, _live, body, showing, "form" in request.query_params))


def _live(by: Reviewer, body: Upload, showing: design.Showing, with_form: bool) -> dict[str, Any]:
    typed = _draft(by, body)
    laid_out = {"form": form.html(typed, by.wording)} if with_form else {}
    return design.live(by, typed, showing) | laid_out


@router.post(PREFIX + "adopt")
async def adopt(request: Request) -> Response:
    return as_json({"draft": await work(request, _on_draft, await json_body(request), loads.adopted, _source(request))})


@router.post(PREFIX + "sheet")
async def sheet(request: Request) -> Response:
    body = await json_body(request)
    return as_json({"html": await work(request, _on_draft, body, loads.sheet, _source(request), _spacing(request))})


@router.post(PREFIX + "output")
async def output(request: Request) -> Response:
    body, name = await json_body(request), format_asked(request, "html", "csv", "dxf", "json", "comparison")
    if name == "comparison":
        return as_file(await work(request, _on_draft, body, loads.comparison_page))
    return as_file(await work(request, _on_draft, body, loads.output, _source(request), _spacing(request), name))


def _on_draft(by: Reviewer, body: Upload, job: Callable[..., Any], *arguments: object) -> Any:
    return job(by, _draft(by, body), *arguments)


def _source(request: Request) -> str | None:
    return request.query_params.get("source") or None


def _spacing(request: Request) -> str | None:
    return request.query_params.get("spacing") or None


@router.post(PREFIX + "save")
async def save(request: Request) -> Response:
    workbook = format_asked(request, "xlsx", "yaml") == "xlsx"
    return as_file(await work(request, _saved, await json_body(request), workbook))


def _saved(by: Reviewer, body: Upload, workbook: bool) -> bytes:
    return design.saved(by, _draft(by, body), "xlsx" if workbook else "yaml")


def _draft(by: Reviewer, body: Upload) -> Typed:
    return shaped(parse_json(decode(body.data, body.name), None), by.library)


def number_asked(request: Request, name: str) -> int:
    text = request.query_params.get(name, "0")
    if not text.isdecimal() or len(text) > 9:
        raise HTTPException(404)
    return int(text)


def format_asked(request: Request, *offered: str) -> str:
    if (name := request.query_params.get("format", "")) not in offered:
        raise HTTPException(404)
    return name


def as_file(data: bytes) -> Response:
    """A download. The page names the file."""
    return Response(data, media_type="application/octet-stream")
