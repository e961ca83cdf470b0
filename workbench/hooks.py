"""Every hook that a plugin can implement."""

from collections.abc import Iterable
from pathlib import Path

import pluggy

from workbench.calculator.definition import Calculator
from workbench.calculator.records import ItemResult
from workbench.errors import Message
from workbench.properties.package import PropertyPackage

#: Grows when plugins gain something to use. A plugin may set `REQUIRES_API` to the one it needs.
API_VERSION = 1

hookspec = pluggy.HookspecMarker("workbench")
hookimpl = pluggy.HookimplMarker("workbench")


@hookspec
def workbench_calculators() -> Iterable[Calculator]:
    """Return the plugin's calculators."""
    raise NotImplementedError


@hookspec
def workbench_property_packages() -> Iterable[PropertyPackage]:
    """Return the plugin's property packages."""
    raise NotImplementedError


@hookspec
def workbench_template_folders() -> Iterable[Path]:
    """Return folders of templates. They are searched after the project's, before the default."""
    raise NotImplementedError


@hookspec
def workbench_review(item: ItemResult) -> Iterable[Message]:
    """Return messages on an item that was calculated. One of level "error" fails the item."""
    raise NotImplementedError
