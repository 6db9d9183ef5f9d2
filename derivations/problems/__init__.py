"""One page a problem. The generator finds every `Page` in this folder."""
