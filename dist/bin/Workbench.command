#!/bin/sh
# For a double click: opens the workbench on the folder stockscope in your own.
set -eu
mkdir -p "$HOME/stockscope"
exec "$(dirname "$0")/bin/stockscope" serve "$HOME/stockscope"
