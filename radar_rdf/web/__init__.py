"""The site: Flask blueprints, templates and static files."""
