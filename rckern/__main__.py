import sys

from rckern._cli.main import console

sys.exit(console())
