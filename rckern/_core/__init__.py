"""What every layer shares: statuses, records, arguments, units, results, compiling, threads."""
