/* The log is appended to in whole lines. It is opened for each write, since a program may close descriptors that it does
   not know of. */
#include "trace.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char path[PATH_MAX];
static char *buffer;
static size_t length, capacity;
/* A child that goes on drawing after a fork keeps its parent's. */
static long process;

__attribute__((constructor)) static void find_log(void) {
  const char *given = getenv("SCREEN_ALGEBRA_TRACE");
  if (given) snprintf(path, sizeof path, "%s", given);
}

bool is_logging(void) { return path[0] != '\0'; }

void log_begin_screen(void) {
  log_flush();
  process = getpid();
}

static void append(const char *bytes, size_t count) {
  if (length + count > capacity) {
    char *larger = realloc(buffer, 2 * (length + count) + 65536);
    if (!larger) {
      path[0] = '\0';
      return;
    }
    buffer = larger;
    capacity = 2 * (length + count) + 65536;
  }
  memcpy(buffer + length, bytes, count);
  length += count;
}

enum { LONGEST_WAIT = 1 << 20 };

void log_text(const char *text) {
  char heading[32];
  if (length == 0) append(heading, snprintf(heading, sizeof heading, "[\"process\",%ld]\n", process));
  append(text, strlen(text));
  if (length > LONGEST_WAIT && buffer[length - 1] == '\n') log_flush();
}

/* With a comma before it, as no number comes first in a list of the log. */
void log_number(long long number) {
  char digits[24], *at = digits + sizeof digits;
  unsigned long long rest = number < 0 ? -(unsigned long long)number : (unsigned long long)number;
  do *--at = '0' + rest % 10;
  while (rest /= 10);
  if (number < 0) *--at = '-';
  *--at = ',';
  append(at, digits + sizeof digits - at);
}

/* One character of a JSON string. The log is ASCII. */
void log_code(unsigned code) {
  char text[16] = {code};
  if (code > 0x10ffff) code = 0xfffd;
  if (code > 0xffff) {
    log_code(0xd7c0 + (code >> 10));
    log_code(0xdc00 + (code & 0x3ff));
  } else if (code < ' ' || code > '~' || code == '"' || code == '\\')
    append(text, snprintf(text, sizeof text, "\\u%04x", code));
  else
    append(text, 1);
}

void log_bytes(const char *bytes, size_t count) {
  log_text(",\"");
  for (size_t at = 0; at < count; at++) log_code((unsigned char)bytes[at]);
  log_text("\"");
}

/* A line that is half made, because a signal's handler has called exit, is left out. */
__attribute__((destructor)) void log_flush(void) {
  while (length > 0 && buffer[length - 1] != '\n') length--;
  if (length == 0 || !is_logging()) return;
  int file = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
  if (file >= 0) {
    if (write(file, buffer, length) != (ssize_t)length) path[0] = '\0';
    close(file);
    length = 0;
  } else if (access(path, W_OK) != 0)
    path[0] = '\0';
}
