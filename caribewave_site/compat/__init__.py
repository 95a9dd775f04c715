"""Keep released module paths and names working, with a DeprecationWarning. moved.py lists them.

Each app imports this first, since a program may import any of them alone. It needs nothing of Django.
"""

import sys

from caribewave_site.compat.importer import MovedNamesFinder

sys.meta_path.insert(0, MovedNamesFinder())
