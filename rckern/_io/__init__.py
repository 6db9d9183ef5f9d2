"""Tables and section files, in and out."""
