"""Plant a fault in every step of every page, and count what the audit and the tests catch."""
