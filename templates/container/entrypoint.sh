#!/bin/sh
# Writes the config, and starts the server only if all of it could be made.
set -eu
awk -f "${0%/*}/gen.awk" -- -o "${CONFIG_FOLDER:-/etc/app}" --mode 600
exec "$@"
