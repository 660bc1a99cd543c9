"""Queries that the tests of both back ends share."""

COUNT = "SELECT (COUNT(*) AS ?n) { ?d a dcat:Dataset }"
CROSS_PRODUCT = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"

SERVICE_SPELLINGS = [
    "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { service silent <URL> { ?s ?p ?o } }",
    "SELECT * { SERVICESILENT<URL>{ ?s ?p ?o } }",
    "SELECT * { ?s ?p 1SERVICE <URL> { ?a ?b ?c } }",
    "SELECT * { OPTIONAL { ?s ?p true } ?s ?p trueSERVICE <URL> { ?a ?b ?c } }",
    "SELECT * { # a comment\rSERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { VALUES ?u { <URL> } SERVICE?u { ?s ?p ?o } }",
    "PREFIX : <URL> SELECT * { SERVICE:x { ?s ?p ?o } }",
    "ASK { FILTER EXISTS { { SELECT * { SERVICE <URL> { ?s ?p ?o } } } } }",
    "CONSTRUCT { ?s ?p ?o } { SERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { \\u0053ERVICE <URL> { ?s ?p ?o } }",
]
UPDATES = [
    "DROP ALL",
    "# SELECT\nDROP ALL",
    "PREFIX select: <urn:x:> DELETE WHERE { ?s ?p ?o }",
    "INSERT DATA { <urn:x:a> <urn:x:b> <urn:x:c> }",
    "LOAD <URL>",
    "load silent<URL>into graph<urn:x:a>",
    "# a comment\rLOAD <URL>",
]
# A server might act on each of these, though none is a query by the standard, or harmless there.
OTHER_WAYS_OUT = [
    "SELECT * { SERV\\U00000049CE <URL> { ?s ?p ?o } }",
    "\\u004cOAD <URL>",
    "ASK {} ; LOAD <URL>",
    'DEFINE get:soft "replace" SELECT * FROM <URL> { ?s ?p ?o }',
    'SELECT * FROM <URL> OPTION (get:soft "replace") { ?s ?p ?o }',
    'SELECT (bif:http_get("URL") AS ?page) {}',
    'SELECT (<bif:http_get>("URL") AS ?page) {}',
    'PREFIX b: <bif:http> SELECT * { ?s ?p ?o FILTER(b:_get("URL")) } LIMIT 1',
    'SELECT * { BIND("\\u0022 AS ?a) SERVICE <URL> { ?s ?p ?o } BIND(\\u0022" AS ?b) }',
    'SELECT * { BIND("\\\\u0022 AS ?a) SERVICE <URL> { ?s ?p ?o } BIND(\\\\u0022" AS ?b) }',
    "SELECT * { # \\u000A SERVICE <URL> { ?s ?p ?o }\n }",
    "SELECT * { FILTER(1<'>') SERVICE <URL> { ?s ?p ?o } FILTER(1<'>') }",
]
FROM_SPELLINGS = [
    "SELECT * FROM <URL> { ?s ?p ?o }",
    "SELECT*from<URL>{ ?s ?p ?o }",
    "PREFIX u: <URL> SELECT * FROM u:a FROM NAMED u:b { ?s ?p ?o }",
    "SELECT * FROM NAMED <URL> { GRAPH ?g { ?s ?p ?o } }",
    "SELECT * { GRAPH <URL> { ?s ?p ?o } }",
]
