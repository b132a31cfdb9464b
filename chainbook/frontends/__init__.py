"""What people touch: notebook cells, widgets, the published site and the command."""
