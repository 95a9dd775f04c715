"""Code that several of this app's features share: result types, wording, parsers and page helpers."""
