"""What the core knows of fluids: the protocol for property packages, and no thermodynamics."""
