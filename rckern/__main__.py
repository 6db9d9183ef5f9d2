import sys

from rckern._cli.main import main

sys.exit(main())
