"""OAI-PMH: the client and the harvester."""
