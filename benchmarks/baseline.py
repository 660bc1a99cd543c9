"""What there is to beat: lxml parses each file of a folder, and checks it against RADAR's XSD."""

import sys
from pathlib import Path

from lxml import etree

if __name__ == "__main__":
    folder, reference = map(Path, sys.argv[1:])
    xsds = reference / "radar" / "xsd"
    # No type comes from its remote imports, which lxml passes over without the network.
    schema = etree.XMLSchema(etree.parse(xsds / "9.3-transcribed" / "RadarDataset.xsd"))
    valid = sum(schema.validate(etree.parse(path)) for path in sorted(folder.iterdir()))
    sys.stdout.write(f"{valid} valid\n")
