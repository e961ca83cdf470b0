"""The example projects that `workbench init` copies."""
