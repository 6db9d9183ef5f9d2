"""What the five works print. Only the audit and the tests read it."""
