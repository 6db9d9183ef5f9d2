"""What people read and look at: sheets, plots, the book, and the findings of the audit."""
