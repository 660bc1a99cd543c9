"""The WSGI entry point, set up by the RADAR_RDF_* environment variables.

RADAR_RDF_STORE=radar-store waitress-serve --threads 8 app:app
"""

from radar_rdf import create_app

app = create_app()
