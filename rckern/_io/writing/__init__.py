"""Results as CSV, workbooks, JSON and Parquet."""
