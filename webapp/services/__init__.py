"""Starting and stopping the processes that make up a site."""

import warnings

# From importing the PostgreSQL binaries' package, about a folder that we never use.
warnings.filterwarnings("ignore", "XDG_RUNTIME_DIR is not set")
