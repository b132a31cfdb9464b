"""ASME B29.100: double-pitch chains, their attachments, sprockets and conveyors."""
