"""What every layer shares: units, input, results, tables and figures."""
