"""ISO 606: roller and bush chains, their attachments and sprockets."""
