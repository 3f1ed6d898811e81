/* Tells the terminal when the tracer logs a frame, so that a test can see what ncurses had shown by then. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

ssize_t write(int file, const void *bytes, size_t count) {
  static const char marker[] = "\033]7777;\a", snapshot[] = "\n[\"snapshot\"";
  if (memmem(bytes, count, snapshot, sizeof snapshot - 1)) {
    int terminal = open("/dev/tty", O_WRONLY);
    syscall(SYS_write, terminal, marker, sizeof marker - 1);
    close(terminal);
  }
  return syscall(SYS_write, file, bytes, count);
}
