"""Why a document cannot be read, each reason in its own words."""

from kazecheck.base import limits
from kazecheck.base.documents import over_limit
from kazecheck.base.errors import InputError, Place, Problem, refusal
from kazecheck.base.language import Text

_USE_THE_FORM = Text("kazecheck init の様式に記入してください。", "Enter it in the form from `kazecheck init`.")


class NoCalculation(InputError):
    """The document was read, and holds no wind calculation."""


def encrypted(place: Place) -> InputError:
    remedy = Text("パスワードを外して保存し直してください。", "Save a copy that has no password.")
    return refusal("パスワードで暗号化されています。", "This is encrypted with a password.", remedy, place)


def damaged(place: Place) -> InputError:
    remedy = Text(
        "元のアプリで開けるか確かめ、保存し直してください。",
        "Check that it opens in its own program, and save it again.",
    )
    return refusal("ファイルが壊れています。", "The file is damaged.", remedy, place)


def unknown_format(place: Place) -> InputError:
    remedy = Text(
        "PDF、Excel（.xlsx、.xls）、Word（.docx）、画像（PNG、JPEG、TIFF）のいずれかで保存してください。",
        "Save it as PDF, Excel (.xlsx, .xls), Word (.docx) or a picture (PNG, JPEG, TIFF).",
    )
    return refusal("この形式の文書は読めません。", "This kind of document cannot be read.", remedy, place)


def too_many_pages(place: Place) -> InputError:
    return over_limit(Text("ページ数", "pages"), limits.PAGES, place)


def too_many_pixels(place: Place) -> InputError:
    most = limits.PIXELS // 10**6
    remedy = Text("300 dpi 程度でスキャンし直してください。", "Scan it again at about 300 dpi.")
    message = (
        f"画像が上限の {most * 100:,} 万画素を超えています。",
        f"A picture has more than the limit of {most} million pixels.",
    )
    return refusal(*message, remedy, place)


def needs_ocr(place: Place, pages: int, has_text: bool) -> InputError:
    remedy = Text(
        'インストール版の kazecheck に文字認識を追加するか（そのフォルダーで pip install ".[ocr]"）、元のアプリから出力した PDF を使ってください。',
        'Add text recognition to the installed edition (in its folder, pip install ".[ocr]"), or use a PDF saved from the original program.',
    )
    if has_text:
        return refusal(
            f"文字のあるページに風荷重の計算はなく、残る {pages} ページはスキャン画像です。読むには追加機能 ocr が必要です。",
            f"The pages with text hold no wind calculation, and the other {pages} are scans, which need the extra `ocr`.",
            remedy,
            place,
        )
    message = (
        "スキャン画像です。読むには追加機能 ocr が必要です。",
        "This is a scan, and reading one needs the extra `ocr`.",
    )
    return refusal(*message, remedy, place)


def no_calculation(place: Place) -> InputError:
    remedy = Text(
        "風荷重の章を含むファイルを指定してください。含んでいる場合は、kazecheck init の様式に記入してください。",
        "Give the file that has the wind chapter. If this is it, enter it in the form from `kazecheck init`.",
    )
    message = Text(
        "風荷重の計算が見つかりません。速度圧も風圧力も記載されていません。",
        "No wind calculation was found: it states neither a velocity pressure nor a wind pressure.",
    )
    return NoCalculation(Problem(message, remedy, place))


def other_method(place: Place, method: Text, page: int) -> InputError:
    return refusal(
        f"風荷重が別の方法で計算されています: {method.ja}（{page} ページ）。文書から読めるのは建築基準法の告示による計算だけです。",
        f"The wind load is calculated by another method: {method.en}, on page {page}. Only the Notices' is read from a document.",
        _USE_THE_FORM,
        place,
    )


def reader_failed(place: Place, error: Exception) -> InputError:
    remedy = Text(f"不具合として報告してください。当面は{_USE_THE_FORM.ja}", f"Please report it. {_USE_THE_FORM.en}")
    name = type(error).__name__
    message = (
        f"kazecheck の不具合のため、この文書を読めませんでした（{name}）。",
        f"A fault in kazecheck kept it from reading this document ({name}).",
    )
    return refusal(*message, remedy, place)


def our_own_form(place: Place) -> InputError:
    remedy = Text(
        "「Excel ブック (*.xlsx)」として保存し、check に渡してください。",
        "Save it as an Excel Workbook (*.xlsx), and give that to check.",
    )
    return refusal("kazecheck のチェックリストです。", "This is kazecheck's own checklist.", remedy, place)
