"""The keys of a summary, by subject. docs/reference.md says what each means."""
