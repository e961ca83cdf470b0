"""The default Jinja2 templates and stylesheet."""
