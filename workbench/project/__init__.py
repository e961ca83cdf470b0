"""A project: its files, its links and cases, and its issued revisions."""
