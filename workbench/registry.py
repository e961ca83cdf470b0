"""Finds the plugins. One that fails to load is reported, and the rest go on."""

import importlib.util
import os
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache, partial
from importlib import metadata
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, NamedTuple, TypeVar

import attrs
import pluggy

from workbench import hooks
from workbench.calculator.definition import Calculator
from workbench.calculator.records import CalculatorRecord, ItemResult
from workbench.calculator.schema import schema_of
from workbench.calculator.values import check_defaults
from workbench.errors import DeclarationError, InputError, Message, ProjectError, WorkbenchError
from workbench.phrases import _, suggest
from workbench.properties.package import PropertyPackage

ENTRY_POINT_GROUP = "workbench"
PLUGINS_VARIABLE = "WORKBENCH_PLUGINS"
NOT_INSTALLED = "–"

Offer = TypeVar("Offer", Calculator, PropertyPackage)


class Plugin(NamedTuple):
    name: str
    version: str
    module: ModuleType

    @property
    def label(self) -> str:
        return f"{self.name} {self.version}"

    @property
    def location(self) -> Path:
        """Its folder, or its file if it is a single module."""
        file = Path(self.module.__file__ or "")
        return file.parent if file.name == "__init__.py" else file


class Catalog(Generic[Offer]):
    """The calculators, or the property packages, that the plugins offer."""

    def __init__(self, field: str) -> None:
        self._field = field
        self._claims: dict[str, list[tuple[Offer, Plugin]]] = defaultdict(list)

    def add(self, offer: Offer, plugin: Plugin) -> None:
        self._claims[offer.id].append((offer, plugin))

    def __iter__(self) -> Iterator[tuple[Offer, Plugin]]:
        """Every offer in force, by id."""
        winners = (self._winners(name) for name in sorted(self._claims))
        return (claims[0] for claims in winners if len(claims) == 1)

    def get(self, name: str) -> tuple[Offer, Plugin]:
        if name not in self._claims:
            text = _(
                "'{name}' is not installed. {mend}", name=name, mend=suggest(name, self._claims)
            )
            raise InputError(self._field, text, f"unknown-{self._field}")
        winners = self._winners(name)
        if len(winners) > 1:
            raise InputError(self._field, self._conflict(name), "plugin-conflict")
        return winners[0]

    def conflicts(self) -> list[str]:
        return [self._conflict(name) for name in self._claims if len(self._winners(name)) > 1]

    def _winners(self, name: str) -> list[tuple[Offer, Plugin]]:
        claims = self._claims[name]
        return [claim for claim in claims if claim[0].replaces] or claims

    def _conflict(self, name: str) -> str:
        return _(
            "'{name}' is claimed by several plugins: {plugins}. "
            "Remove one, or declare one with replaces=True.",
            name=name,
            plugins=[plugin.name for _offer, plugin in self._winners(name)],
        )


class Registry:
    """The installed plugins, those in `folders` and `WORKBENCH_PLUGINS`, and any `modules`."""

    def __init__(
        self, folders: Iterable[str | Path] = (), modules: Iterable[ModuleType] = ()
    ) -> None:
        self.plugins: list[Plugin] = []
        self.calculators: Catalog[Calculator] = Catalog("calculator")
        self.packages: Catalog[PropertyPackage] = Catalog("package")
        self.template_folders: list[Path] = []
        #: What went wrong in loading, each naming its plugin.
        self.faults: list[str] = []
        self._records: dict[str, CalculatorRecord] = {}
        self._manager = pluggy.PluginManager("workbench")
        self._manager.add_hookspecs(hooks)
        for entry in entry_points():
            version = entry.dist.version if entry.dist else "?"
            self._load(entry.module, version, entry.load)
        for file in loose_files(folders):
            self._load(file.name, None, partial(_import_file, file))
        for module in modules:
            self._load(module.__name__, None, partial(lambda loaded: loaded, module))
        self.faults += self.calculators.conflicts() + self.packages.conflicts()

    def record(self, calculator_id: str) -> CalculatorRecord:
        if calculator_id not in self._records:
            calculator, plugin = self.calculators.get(calculator_id)
            self._records[calculator_id] = calculator.record(plugin.label, plugin.name)
        return self._records[calculator_id]

    def locale_folders(self, first: str = "") -> tuple[Path, ...]:
        """The plugins' folders of translations, starting with that of the plugin named."""
        plugins = sorted(self.plugins, key=lambda plugin: plugin.name != first)
        return tuple(Path(plugin.module.__file__ or "").with_name("locale") for plugin in plugins)

    def review(self, item: ItemResult) -> list[Message]:
        """What the firm's rules say of an item. A rule that breaks must not pass the item."""
        messages: list[Message] = []
        for rule in self._manager.hook.workbench_review.get_hookimpls():
            try:
                messages += _all_of(Message, rule.function(*[item][: len(rule.argnames)]))
            except Exception as error:
                text = _(
                    "The review rule of plugin {plugin} failed: {reason}",
                    plugin=rule.plugin_name,
                    reason=reason_for(error),
                )
                messages.append(Message("error", "review-failed", text))
        return messages

    def _load(self, name: str, version: str | None, load: Callable[[], ModuleType]) -> None:
        module = None
        try:
            module = load()
            if self._manager.is_registered(module):
                return
            if (needed := getattr(module, "REQUIRES_API", 0)) > hooks.API_VERSION:
                raise DeclarationError(
                    _(
                        "It needs plugin API {needed}, and this is {current}. "
                        "Upgrade process-workbench.",
                        needed=needed,
                        current=hooks.API_VERSION,
                    )
                )
            self._manager.register(module, name)
            self._manager.check_pending()
            version = version or getattr(module, "__version__", "(unversioned)")
            self._collect(Plugin(name, str(version), module))
        except (Exception, SystemExit) as error:  # a plugin's code can fail in any way
            if module is not None and self._manager.is_registered(module):
                self._manager.unregister(module)
            self.faults.append(
                _("The plugin {name} was not loaded: {reason}", name=name, reason=reason_for(error))
            )

    def _collect(self, plugin: Plugin) -> None:
        # Everything is asked for before anything is kept, so a plugin loads whole or not at all.
        calculators = _all_of(Calculator, self._ask(plugin, "workbench_calculators"))
        packages = _all_of(PropertyPackage, self._ask(plugin, "workbench_property_packages"))
        folders = [Path(folder) for folder in self._ask(plugin, "workbench_template_folders")]
        for calculator in calculators:
            check_defaults(schema_of(calculator.inputs))
        self.plugins.append(plugin)
        self.template_folders[:0] = folders  # as in pluggy, the later plugin goes first
        for calculator in calculators:
            self.calculators.add(calculator, plugin)
        for package in packages:
            self.packages.add(package, plugin)

    def _ask(self, plugin: Plugin, hook: str) -> list[Any]:
        others = self._manager.get_plugins() - {plugin.module}
        answers = self._manager.subset_hook_caller(hook, others)()
        return [each for answer in answers for each in answer]


@lru_cache(maxsize=64)
def registry_with(calculator: Calculator | None = None) -> Registry:
    """The installed plugins, and `calculator` too if it is not among theirs."""
    if calculator is None:
        return Registry()
    installed = registry_with(None)
    if any(calculator is offered for offered, _plugin in installed.calculators):
        return installed
    # Its own module is the plugin, so that its translations are found beside it.
    home = sys.modules.get(calculator.procedure.__module__)
    module = ModuleType(calculator.id)
    module.__file__ = getattr(home, "__file__", None)
    vars(module)["workbench_calculators"] = hooks.hookimpl(
        lambda: [attrs.evolve(calculator, replaces=True)]
    )
    return Registry(modules=[module])


def entry_points() -> list[metadata.EntryPoint]:
    """Ours first, so that a firm's templates take precedence over them."""
    return sorted(
        metadata.entry_points(group=ENTRY_POINT_GROUP),
        key=lambda entry: (not entry.dist or entry.dist.name != "process-workbench", entry.module),
    )


def loose_files(
    folders: Iterable[str | Path], environment: Mapping[str, str] = os.environ
) -> list[Path]:
    """The single-file plugins in `folders` and in those that `WORKBENCH_PLUGINS` lists."""
    listed = [
        folder for folder in environment.get(PLUGINS_VARIABLE, "").split(os.pathsep) if folder
    ]
    files = []
    for folder in dict.fromkeys(Path(folder).resolve() for folder in (*listed, *folders)):
        if not folder.is_dir():
            raise ProjectError(_("The plugin folder {folder} does not exist.", folder=str(folder)))
        files += sorted(
            file for file in folder.glob("*.py") if not file.name.startswith(("_", "."))
        )
    return files


@cache
def version_of(distribution: str) -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return NOT_INSTALLED


def reason_for(error: BaseException) -> str:
    """An exception in one line."""
    return error.text if isinstance(error, WorkbenchError) else f"{type(error).__name__}: {error}"


def _import_file(file: Path) -> ModuleType:
    name = f"workbench_loose_{file.stem}"
    specification = importlib.util.spec_from_file_location(name, file)
    assert specification is not None
    module = sys.modules[name] = importlib.util.module_from_spec(specification)
    # From the source each time: cached byte code can miss an edit made within the same second.
    exec(compile(file.read_bytes(), str(file), "exec"), vars(module))
    return module


def _all_of(wanted: type, answer: Any) -> list[Any]:
    offers = list(answer or ())
    for offer in offers:
        if not isinstance(offer, wanted):
            raise DeclarationError(
                _(
                    "A hook returned {found}, not a {wanted}.",
                    found=repr(offer),
                    wanted=wanted.__name__,
                )
            )
    return offers
