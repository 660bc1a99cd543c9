"""What an ingest is measured against: Oxigraph loads a file of N-Triples into a store on disk."""

import sys

import pyoxigraph

if __name__ == "__main__":
    triples, folder = sys.argv[1:]
    store = pyoxigraph.Store(folder)
    store.bulk_load(path=triples, format=pyoxigraph.RdfFormat.N_TRIPLES)
    store.flush()
