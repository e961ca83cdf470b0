"""Renders one document. A job carries all that it needs, so any process can take it."""

import base64
import mimetypes
import re
from collections.abc import Mapping
from functools import lru_cache, partial
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import attrs

from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.model import Settings
from workbench.project.revisions import Standing
from workbench.registry import Registry, version_of
from workbench.report.drawing import ACCENT, PRIMARY
from workbench.report.pdf import Pages, without_collection
from workbench.units.display import Display

if TYPE_CHECKING:
    import jinja2

Format = Literal["pdf", "html"]

#: A datasheet of fewer pages than this may fit on one, with smaller type and lower figures.
_SHORT_SPILL = 1.42


@attrs.frozen
class House:
    """What all of a project's documents share."""

    settings: Settings
    project_folder: Path
    #: In the order searched: the project's, then the plugins'.
    template_folders: tuple[Path, ...]
    #: Changes with the templates, so that a long-lived process does not reuse old ones.
    edition: str = ""

    @classmethod
    def of(cls, settings: Settings, project_folder: Path, registry: Registry) -> "House":
        folders = filter(None, [settings.templates, *registry.template_folders])
        return cls(settings, project_folder.resolve(), tuple(each.resolve() for each in folders))


@attrs.frozen(kw_only=True)
class TitleBlock:
    """What heads every sheet of a document."""

    title: str
    subtitle: str
    number: str = ""
    tag: str = ""
    service: str = ""
    standing: Standing = Standing()
    footer: str = ""


@attrs.frozen(kw_only=True)
class Job:
    template: str
    block: TitleBlock
    context: Mapping[str, Any]
    display: Display
    house: House
    format: Format


class Rendered(NamedTuple):
    content: bytes
    pages: int


def render(job: Job) -> Rendered:
    return _typeset(job) if job.format == "pdf" else Rendered(_fill(job)[0].encode(), 1)


@without_collection()
def _typeset(job: Job) -> Rendered:
    house = job.house
    readable = (house.project_folder, *house.template_folders, default_templates())
    pages = Pages(*_fill(job), readable)
    if job.context.get("brief") and 1 < pages.length < _SHORT_SPILL:
        tight = Pages(*_fill(job, is_tight=True), readable)
        pages = tight if tight.count == 1 else pages
    return Rendered(pages.pdf(), pages.count)


def default_templates() -> Path:
    return Path(str(resources.files("workbench_templates")))


def _fill(job: Job, is_tight: bool = False) -> tuple[str, str]:
    """The document's HTML, and its stylesheet, which an HTML document holds within itself."""
    import jinja2

    from workbench.report.sheets import Sheet

    house, display = job.house, job.display
    environment = _environment(house.template_folders, house.edition)
    folders = (*house.template_folders, default_templates())
    context = {
        **job.context,
        "document": job.block,
        "project": house.settings,
        "version": version_of("process-workbench"),
        "display": display,
        "format": job.format,
        "logo": _data_uri(house.settings.logo) if house.settings.logo else "",
        "asset": partial(_asset, folders),
        "_": lambda message, **arguments: display.text(
            _(message, **arguments) if arguments else message
        ),
    }
    if "item" in context:
        item, standing, paper = context["item"], job.block.standing, house.settings.paper
        context["sheet"] = Sheet(item, display, standing, context["brief"], paper, is_tight)
    try:
        style = "\n".join(
            environment.get_template(name).render(context) for name in ("style.css", "house.css")
        )
        html = environment.get_template(job.template).render(context, style=style)
    except jinja2.TemplateError as error:
        place = f"{getattr(error, 'name', None) or job.template}:{getattr(error, 'lineno', '')}"
        reason = f"{type(error).__name__}: {error}"
        raise ProjectError(
            _("The template {place} failed: {reason}", place=place.rstrip(":"), reason=reason)
        ) from error
    for name, default in (("primary", PRIMARY), ("accent", ACCENT)):  # for charts and sketches
        html = html.replace(
            default, re.findall(rf"--{name}:\s*(#\w+)", f"--{name}:{default};{style}")[-1]
        )
    return html, style


@lru_cache(maxsize=4)
def _environment(folders: tuple[Path, ...], _edition: str) -> "jinja2.Environment":
    import jinja2
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    default = jinja2.FileSystemLoader(default_templates())
    own = jinja2.FileSystemLoader(folders, encoding="utf-8-sig")
    return ImmutableSandboxedEnvironment(
        loader=jinja2.ChoiceLoader([own, default, jinja2.PrefixLoader({"default": default})]),
        autoescape=lambda name: not (name or "").endswith(".css"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _asset(folders: tuple[Path, ...], name: str) -> str:
    """A file in a template folder, such as a logo, as a URL that holds it."""
    for folder in folders:
        file = (folder / name).resolve()
        if file.is_relative_to(folder.resolve()) and file.is_file():
            return _data_uri(file)
    raise ProjectError(_("No template folder holds '{name}'.", name=name))


def _data_uri(file: Path) -> str:
    kind = mimetypes.guess_type(file.name)[0] or "application/octet-stream"
    return f"data:{kind};base64,{base64.b64encode(file.read_bytes()).decode()}"
