"""Makes every file of one build or issue, reusing those that are still current."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import attrs

from workbench.calculator.records import ItemResult
from workbench.errors import Message
from workbench.phrases import _
from workbench.project.model import ItemList, Project
from workbench.project.revisions import (
    Archive,
    Snapshot,
    Standing,
    item_key,
    list_key,
    list_snapshot,
    snapshot_of,
)
from workbench.project.run import Run
from workbench.registry import Registry
from workbench.report.book import Book, Document
from workbench.report.documents import House, Job, Rendered, TitleBlock
from workbench.report.export import results_json
from workbench.report.fingerprint import code_and_style, content_digest
from workbench.report.lists import list_parts
from workbench.report.output import Output, digest_of, safe_names
from workbench.report.press import Order, run_jobs
from workbench.report.wording import display_for


class _SheetKind(NamedTuple):
    folder: str
    code: str
    subtitle: str


_DATASHEET = _SheetKind("datasheets", "DS", _("Process datasheet"))
_NOTE = _SheetKind("notes", "CN", _("Calculation note"))


class Publisher:
    def __init__(self, project: Project, registry: Registry, output: Output, order: Order) -> None:
        self._project = project
        self._registry = registry
        self._output = output
        self._order = order
        self._run = Run(project, registry, order.debug)
        self.archive = Archive(project.folder)
        self.display = display_for(project.settings, registry)
        house = House.of(project.settings, project.folder, registry)
        self.watched = code_and_style(registry, house)
        edition = digest_of(content_digest(self.watched, output.folder), project.settings)
        self._house = attrs.evolve(house, edition=edition)
        self._book = Book(self._house, self.display, output, order)
        self.items: dict[str, ItemResult] = {}
        self.snapshots: dict[str, Snapshot] = {}

    def calculate(self) -> None:
        """Numbers only: the working is needed just for the documents that have changed."""
        self.items = self._run.results(self._order.only or None)
        if self.archive.revisions or self._order.issuing:
            self.snapshots = snapshots_of(self._project, self.items)

    def publish(self) -> list[str]:
        """Stage every file, and return their names."""
        output, order = self._output, self._order
        sheets, lists = list(self._sheets()), list(self._lists())
        documents = [document for document, _kind in sheets] + [each[0] for each in lists]
        self._render_sheets([each for each in sheets if not self._keep(each[0])])
        for document in documents:
            if document.tag and self.items[document.tag].status == "error":
                output.withdraw(document.file(order.format))
        self._render_lists([each for each in lists if not self._keep(each[0])])
        documents = [
            each for each in documents if not each.tag or self.items[each.tag].status != "error"
        ]
        items = list(self.items.values())
        results = results_json(items, self._project, self.display).encode()
        output.stage("results.json", "", results)
        key = digest_of(
            self._house.edition, digest_of(results), [(each.service, each.data) for each in items]
        )
        if not output.keep("summary.xlsx", key):
            from workbench.report.workbook import summary_workbook  # slow to import

            output.stage("summary.xlsx", key, summary_workbook(items, self.display))
        revision = self._book_standing()
        name = self._book.bind(documents, items, self._registry.faults, revision, bool(order.only))
        if order.only:
            output.keep_others(self._own_files())
        return [
            *(each.file(order.format) for each in documents),
            name,
            "summary.xlsx",
            "results.json",
        ]

    def _keep(self, document: Document) -> bool:
        """Whether the document is current. One in the other format stays too, while it is."""
        kept = {
            each: self._output.keep(document.file(each), document.key) for each in ("pdf", "html")
        }
        return kept[self._order.format]

    def _own_files(self) -> Iterator[str]:
        """The files that a build of only some tags answers for."""
        names = safe_names(self._project.items)
        for suffix in ("pdf", "html"):
            yield f"book.{suffix}"
            for kind in (_DATASHEET, _NOTE):
                yield from (f"{kind.folder}/{names[tag]}.{suffix}" for tag in self.items)

    def _standing(self, key: str) -> Standing:
        return self.archive.standing(key, self.snapshots.get(key, {}), self._order.issuing)

    def _book_standing(self) -> Standing:
        """The book is the latest issue's for as long as nothing has changed, come or gone."""
        archive, issuing = self.archive, self._order.issuing
        if issuing:
            return Standing(history=(*archive.revisions, issuing), is_draft=False)
        is_as_issued = archive.revisions and archive.latest.keys() == self.snapshots.keys()
        is_draft = not is_as_issued or any(self._standing(key).is_draft for key in self.snapshots)
        return Standing(history=tuple(archive.revisions), is_draft=is_draft)

    def _number(self, code: str, name: str) -> str:
        return "-".join(filter(None, (self._project.settings.number, code, name)))

    def _sheets(self) -> Iterator[tuple[Document, _SheetKind]]:
        names = safe_names(self._project.items)
        for tag, item in self.items.items():
            if item.status == "error" or not (
                self._project.items[tag].has_sheets or self._order.only
            ):
                continue
            standing, content = self._standing(item_key(tag)), _content(item)
            inputs = digest_of(
                [
                    {path: each.value for path, each in case.entries.items()}
                    for case in (item.design, *item.cases)
                ]
            )
            for kind in (_DATASHEET, _NOTE):
                block = TitleBlock(
                    title=item.calculator.title,
                    subtitle=kind.subtitle,
                    number=self._number(kind.code, tag),
                    tag=tag,
                    service=item.service,
                    standing=standing,
                    footer=f"{item.calculator.id} · {inputs[:8]}",
                )
                key = digest_of(self._house.edition, block, content)
                yield Document(f"{kind.folder}/{names[tag]}", key, block), kind

    def _lists(self) -> Iterator[tuple[Document, ItemList]]:
        names = safe_names(each.name for each in self._project.lists)
        for each in () if self._order.only else self._project.lists:
            block = TitleBlock(
                title=each.title or each.name.replace("-", " ").replace("_", " ").capitalize(),
                subtitle=_("List"),
                number=self._number("LS", each.name),
                standing=self._standing(list_key(each.name)),
            )
            key = digest_of(
                self._house.edition, block, [_content(self.items[tag]) for tag in each.tags]
            )
            yield Document(f"lists/{names[each.name]}", key, block), each

    def _job(self, template: str, block: TitleBlock, plugin: str = "", **context: Any) -> Job:
        return Job(
            template=template,
            block=block,
            context=context,
            display=display_for(self._project.settings, self._registry, plugin),
            house=self._house,
            format=self._order.format,
        )

    def _render_sheets(self, sheets: Sequence[tuple[Document, _SheetKind]]) -> None:
        by_tag: dict[str, list[tuple[Document, _SheetKind]]] = {}
        for document, kind in sheets:
            by_tag.setdefault(document.tag, []).append((document, kind))

        def jobs() -> Iterator[tuple[Document, Job]]:
            for item in self._run.each(by_tag, working=True):
                if item.status == "error":  # in drawing a figure
                    self.items[item.tag] = item
                    continue
                for document, kind in by_tag[item.tag]:
                    brief = kind is _DATASHEET
                    template = (
                        (item.calculator.template or "datasheet.html") if brief else "note.html"
                    )
                    yield (
                        document,
                        self._job(
                            template, document.block, item.calculator.module, item=item, brief=brief
                        ),
                    )

        for document, outcome in run_jobs(jobs(), len(sheets), self._order):
            if isinstance(outcome, Rendered):
                self._output.stage(document.file(self._order.format), document.key, *outcome)
            else:
                item = self.items[document.tag]
                failure = Message(
                    "error",
                    "render-failed",
                    _("Its documents could not be made. {reason}", reason=outcome),
                )
                self.items[item.tag] = attrs.evolve(item, messages=(failure, *item.messages))

    def _render_lists(self, lists: Sequence[tuple[Document, ItemList]]) -> None:
        for document, table in lists:
            items = [self.items[tag] for tag in table.tags]
            blocks = list_parts(items, document.block.standing, self.display)
            rendered = self._book.render_in_parts(
                "list.html", document.block, "blocks", [[block] for block in blocks]
            )
            self._output.stage(document.file(self._order.format), document.key, *rendered)


def snapshots_of(project: Project, items: Mapping[str, ItemResult]) -> dict[str, Snapshot]:
    """The content of every document, by its key in the archive."""
    by_tag = {tag: snapshot_of(item, project.settings) for tag, item in items.items()}
    lists = {list_key(each.name): list_snapshot(each, by_tag) for each in project.lists}
    return {item_key(tag): snapshot for tag, snapshot in by_tag.items()} | lists


def _content(item: ItemResult) -> str:
    """A digest of all that determines an item's documents, given the code."""
    cases = [
        (case.name, case.entries, case.results, case.checks, case.fluids)
        for case in (item.design, *item.cases)
    ]
    return digest_of(
        item.tag,
        item.calculator.id,
        item.service,
        item.notes,
        item.holds,
        item.data,
        item.messages,
        cases,
    )
