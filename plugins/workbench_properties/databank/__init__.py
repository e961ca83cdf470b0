"""Pure-component data: from the `chemicals` databank, kept on disk, and matched to typed names."""
