"""OAI-PMH: the client, the harvester and the provider."""
