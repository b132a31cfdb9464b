"""Computed Markdown, for a notebook's output."""

from dataclasses import dataclass


@dataclass(frozen=True, repr=False)
class Prose:
    markdown: str

    def __repr__(self) -> str:
        return self.markdown

    def _repr_markdown_(self) -> str:
        return self.markdown
