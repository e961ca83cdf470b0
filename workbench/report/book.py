"""The book: a cover, an index, a page of all messages and holds, and every document."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple
from urllib.parse import quote

import attrs

from workbench.calculator.records import ItemResult
from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.revisions import Standing
from workbench.report.documents import House, Job, Rendered, TitleBlock
from workbench.report.output import PRIVATE, Output, digest_of
from workbench.report.press import Order, run_jobs
from workbench.report.wording import LEVEL_LABELS, hold_lines
from workbench.units.display import Display

_ROWS_PER_PART = 600
_INDEX_ROWS_PER_PAGE = 50  # a first guess


@attrs.frozen(eq=False)
class Document:
    """One document of a build. `key` stands for all that it is made from."""

    name: str
    key: str
    block: TitleBlock

    @property
    def tag(self) -> str:
        return self.block.tag

    def file(self, suffix: str) -> str:
        return f"{self.name}.{suffix}"


class IndexLine(NamedTuple):
    """A tag or a list, with each of its documents as a page number and a link."""

    tag: str
    title: str
    service: str
    revision: str
    documents: list[tuple[int, str]]


class MessageLine(NamedTuple):
    tag: str
    level: str
    label: str
    subject: str
    text: str


class Book:
    def __init__(self, house: House, display: Display, output: Output, order: Order) -> None:
        self._house = house
        self._display = display
        self._output = output
        self._order = order

    def bind(
        self,
        documents: Sequence[Document],
        items: Sequence[ItemResult],
        faults: Sequence[str],
        standing: Standing,
        is_partial: bool,
    ) -> str:
        """Stage the book, and return its name."""
        settings, name = self._house.settings, f"book.{self._order.format}"
        block = TitleBlock(
            title=settings.name or _("Process design book"),
            subtitle=_("Index"),
            number="-".join(filter(None, (settings.number, "BK"))),
            standing=standing,
        )
        messages = list(self._messages(items, faults))
        cover = {
            "is_partial": is_partial,
            "item_count": len(items),
            "failed_count": sum(item.status == "error" for item in items),
            "warning_count": sum(line.level == "warning" for line in messages),
            "hold_count": sum(line.level == "hold" for line in messages),
        }
        key = digest_of(
            self._house.edition, block, cover, messages, [each.key for each in documents]
        )
        kept = {each: self._output.keep(each, key) for each in ("book.pdf", "book.html")}
        if self._order.format == "html":
            context = cover | {"index": self._index(documents, 0), "messages": messages}
            self._output.stage(
                name, key, *self._render([self._job("book.html", block, context)])[0]
            )
            return name
        front = self._front(block, cover, messages, documents)
        if not kept[name]:
            self._output.stage(name, key, self._bound(block, front, documents))
        return name

    def render_in_parts(
        self, template: str, block: TitleBlock, name: str, parts: Sequence[Sequence[Any]]
    ) -> Rendered:
        """One long document, from a rendering of each part as the template's variable `name`."""
        if len(parts) <= 1 or self._order.format == "html":
            context = {name: [row for part in parts for row in part], "is_last": True}
            return self._render([self._job(template, block, context)])[0]
        from workbench.report.binding import Part, bind

        jobs = [
            self._job(template, block, {name: part, "is_part": True, "is_last": part is parts[-1]})
            for part in parts
        ]
        rendered, display = self._render(jobs), self._display
        content = bind(
            [Part(each.content) for each in rendered],
            display.text(block.title),
            lambda page, pages: (
                f"{display.text(_('Sheet'))} {page} {display.text(_('of'))} {pages}"
            ),
            centered=False,
        )
        return Rendered(content, sum(each.pages for each in rendered))

    def _front(
        self,
        block: TitleBlock,
        cover: dict[str, Any],
        messages: list[MessageLine],
        documents: Sequence[Document],
    ) -> dict[str, str]:
        """The files that go before the documents, by bookmark."""
        title = _("Warnings, errors and holds")
        first = self._piece("cover", block, cover)
        third = self._piece("messages", attrs.evolve(block, subtitle=title), messages)
        # The index's own length moves every page number in it.
        length = len(self._index(documents, 0)) // _INDEX_ROWS_PER_PAGE + 1
        for _attempt in range(4):
            before = sum(self._output.written(each).pages for each in (first, third)) + length
            second = self._piece("index", block, self._index(documents, before))
            if (found := self._output.written(second).pages) == length:
                break
            length = found
        return {_("Cover"): first, _("Index"): second, title: third}

    def _piece(self, name: str, block: TitleBlock, content: Any) -> str:
        file, key = f"{PRIVATE}/{name}.part", digest_of(self._house.edition, block, content)
        self._output.withdraw(file)
        if self._output.keep(file, key):
            return file
        if isinstance(content, dict):
            rendered = self._render([self._job(f"{name}.html", block, content)])[0]
        else:
            starts = range(0, len(content), _ROWS_PER_PART)
            parts = [content[start : start + _ROWS_PER_PART] for start in starts]
            rendered = self.render_in_parts(f"{name}.html", block, name, parts)
        self._output.stage(file, key, *rendered)
        return file

    def _bound(
        self, block: TitleBlock, front: dict[str, str], documents: Sequence[Document]
    ) -> bytes:
        from workbench.report.binding import Part, bind  # pikepdf is slow to import

        display, path = self._display, self._output.path
        parts = [
            Part(path(file).read_bytes(), display.text(title)) for title, file in front.items()
        ]
        for document in documents:
            content, title = (
                path(document.file("pdf")).read_bytes(),
                display.text(document.block.title),
            )
            if document.tag:
                parts.append(
                    Part(
                        content, display.text(document.block.subtitle), f"{document.tag} · {title}"
                    )
                )
            else:
                parts.append(Part(content, title))
        return bind(
            parts,
            display.text(block.title),
            lambda page, _pages: display.text(_("Page {page}", page=page)) if page > 1 else "",
            centered=True,
        )

    def _index(self, documents: Sequence[Document], pages_before: int) -> list[IndexLine]:
        files = [document.file(self._order.format) for document in documents]
        starts = accumulate(
            (self._output.written(file).pages for file in files), initial=pages_before + 1
        )
        lines: dict[str, IndexLine] = {}
        for document, file, start in zip(documents, files, starts, strict=False):
            block, standing = document.block, document.block.standing
            revision = self._display.text(_("DRAFT")) if standing.is_draft else standing.revision
            line = IndexLine(
                block.tag, self._display.text(block.title), block.service, revision, []
            )
            lines.setdefault(block.tag or file, line).documents.append((start, quote(file)))
        return list(lines.values())

    def _messages(
        self, items: Sequence[ItemResult], faults: Sequence[str]
    ) -> Iterator[MessageLine]:
        display = self._display
        for wanted in ("error", "warning"):
            label = display.text(LEVEL_LABELS[wanted])
            for item in items:
                for level, code, text, field in item.messages:
                    if level == wanted:
                        subject = field if field and level == "error" else code
                        yield MessageLine(item.tag, level, label, subject, display.text(text))
        for fault in faults:
            yield MessageLine("", "warning", label, "plugin-fault", display.text(fault))
        for item in items:
            for number, subject, reason in hold_lines(item, display):
                label = display.text(_("HOLD {number}", number=number))
                yield MessageLine(item.tag, "hold", label, subject, reason)

    def _job(self, template: str, block: TitleBlock, context: dict[str, Any]) -> Job:
        return Job(
            template=template,
            block=block,
            context=context,
            display=self._display,
            house=self._house,
            format=self._order.format,
        )

    def _render(self, jobs: Sequence[Job]) -> list[Rendered]:
        order = self._order if len(jobs) > 1 else attrs.evolve(self._order, progress=None)
        outcomes = dict(run_jobs(enumerate(jobs), len(jobs), order))
        rendered = []
        for index in range(len(jobs)):
            if isinstance(outcome := outcomes[index], str):
                raise ProjectError(outcome)
            rendered.append(outcome)
        return rendered
