"""Pages of figures about a model rather than about subjects: what `solve --html` draws."""
