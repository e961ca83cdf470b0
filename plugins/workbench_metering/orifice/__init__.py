"""What every differential-pressure meter shares: the plate's equations, solver and sketch."""
