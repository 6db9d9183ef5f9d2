"""The derivation book: a static site made from the declarations, the kernels and the audit."""
