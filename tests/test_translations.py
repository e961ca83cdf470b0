"""No text of the core, the templates or a built-in plugin lacks its Spanish."""

from pathlib import Path

import pytest

from workbench.registry import Registry
from workbench.testing.translations import marked_texts, untranslated
from workbench.translation import catalog_for

ROOT = Path(__file__).parents[1]
FOLDERS = [ROOT / "workbench", ROOT / "templates", *sorted((ROOT / "plugins").glob("workbench_*"))]


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_every_marked_text_has_spanish(folder):
    is_plugin = folder.parent.name == "plugins"
    catalog = catalog_for("es", Registry().locale_folders(folder.name) if is_plugin else ())
    assert untranslated(marked_texts(folder), catalog) == []
