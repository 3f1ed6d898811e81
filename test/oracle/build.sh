#!/bin/sh
# Builds build/ncurses-driver, which answers scripts with the system's ncursesw.
set -eu
cd "$(dirname "$0")/../.."
mkdir -p build
flags=$(pkg-config --cflags --libs ncursesw 2>/dev/null || echo -lncursesw)
# shellcheck disable=SC2086
"${CC:-cc}" -O1 -Wall -D_XOPEN_SOURCE=700 -o "build/ncurses-driver.$$" test/oracle/*.c $flags
mv "build/ncurses-driver.$$" build/ncurses-driver
