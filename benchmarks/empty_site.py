"""What a landing page is measured against: a Flask route that does nothing, on waitress."""

import socket
import sys

import waitress
from flask import Flask

app = Flask(__name__)
app.add_url_rule("/", "empty", lambda: "")

if __name__ == "__main__":
    listener = socket.create_server(("127.0.0.1", 0))
    sys.stderr.write(f"serving at http://127.0.0.1:{listener.getsockname()[1]}/\n")
    waitress.serve(app, sockets=[listener], threads=8)
