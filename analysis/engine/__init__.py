"""What every analysis runs on: queries, budgets, graphs and the analysing thread. Private."""
