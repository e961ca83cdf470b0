"""Results to documents: HTML, PDF, xlsx and JSON."""
