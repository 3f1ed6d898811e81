#!/bin/sh
# Builds build/ncurses-driver, which answers scripts with the system's ncursesw.
set -eu
cd "$(dirname "$0")/../.."
mkdir -p build
flags=$(pkg-config --cflags --libs panelw ncursesw 2>/dev/null || echo -D_XOPEN_SOURCE=600 -lpanelw -lncursesw)
# shellcheck disable=SC2086
"${CC:-cc}" -O1 -Wall -Wno-address -D_DEFAULT_SOURCE -o "build/ncurses-driver.$$" native/driver/*.c $flags
mv "build/ncurses-driver.$$" build/ncurses-driver
