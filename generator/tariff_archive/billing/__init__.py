"""Turn a rate and its riders into a plan, and evaluate a plan."""
