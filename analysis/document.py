"""One self-contained HTML page of headings, text, tables and Plotly figures. It opens offline.

Every string handed in is plain text and is escaped here.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any, Protocol

from plotly.io.json import to_json_plotly
from plotly.offline import get_plotlyjs

from analysis.look import TEMPLATE

_ASSETS = Path(__file__).parent / "assets"


class Block(Protocol):
    def html(self) -> str: ...


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2

    def html(self) -> str:
        return f"<h{self.level}>{escape(self.text)}</h{self.level}>"


@dataclass(frozen=True)
class Text:
    """A paragraph. `kind` is "" for prose, "note" for an aside and "banner" for a warning."""

    text: str
    kind: str = ""

    def html(self) -> str:
        return f'<p class="{self.kind}">{escape(self.text)}</p>'


@dataclass(frozen=True)
class Table:
    """Cells already formatted. A line break in a cell puts what follows beneath it."""

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""

    def html(self) -> str:
        head = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in self.header)
        body = "".join(
            "<tr>" + "".join(f"<td>{escape(str(cell))}</td>" for cell in row) + "</tr>" for row in self.rows
        )
        note = Text(self.note, "note").html() if self.note else ""
        return (
            f'<div class="table"><table><caption>{escape(self.caption)}</caption>'
            f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>{note}"
        )


@dataclass(frozen=True)
class Figure:
    """A Plotly figure, or its `{"data": ..., "layout": ...}` form, which is far quicker to build."""

    caption: str
    figure: Any
    height: int = 380

    def html(self) -> str:
        spec = self.figure if isinstance(self.figure, dict) else self.figure.to_dict()
        layout = {**spec.get("layout", {}), "template": TEMPLATE, "height": self.height}
        data = to_json_plotly({"data": spec["data"], "layout": layout}).replace("<", "\\u003c")
        return (
            f'<figure><div class="plot" style="height:{self.height}px"></div>'
            f'<script type="application/json">{data}</script>'
            f"<figcaption>{escape(self.caption)}</figcaption></figure>"
        )


def write_page(path: Path, title: str, blocks: Iterable[Block]) -> None:
    """Write the page, with Plotly's script inside it."""
    body = "\n".join(block.html() for block in blocks)
    style, script = ((_ASSETS / name).read_text(encoding="utf-8") for name in ("page.css", "page.js"))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{escape(title)}</title><style>{style}</style></head>\n"
        f"<body><main><h1>{escape(title)}</h1>\n{body}\n</main>\n"
        f"<script>{get_plotlyjs()}</script>\n<script>{script}</script></body></html>\n",
        encoding="utf-8",
    )
