"""Questions asked of a plan, each answered through the one evaluator."""
