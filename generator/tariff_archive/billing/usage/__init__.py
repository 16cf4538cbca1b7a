"""Turn readings into the inputs of bills. Only this package needs NumPy."""
