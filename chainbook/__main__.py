"""``python -m chainbook`` is the ``chainbook`` command."""

from .frontends.command import main

raise SystemExit(main())
