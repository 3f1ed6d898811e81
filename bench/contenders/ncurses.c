/* The ncursesw contender. It speaks worker.js's protocol, and reads its workload from the file that run.js writes. */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct { char kind[8]; int y, x, fg, *colors; char *text; wchar_t *wide; } Op;

static Op *ops;
static int count, rows, cols, sink = -1, skips_write;
static long bytes;
static WINDOW *pad;

/* This replaces libc's write for ncurses, to count its bytes and to measure it without the system call. */
ssize_t write(int fd, const void *data, size_t size) {
  if (fd == sink) bytes += size;
  return fd == sink && skips_write ? (ssize_t)size : syscall(SYS_write, fd, data, size);
}

static double cpu_microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

/* A line an operation: kind, y, x, fg and the number of colours, those colours, then a bar and the text. */
static void load(const char *path) {
  FILE *file = fopen(path, "r");
  if (fscanf(file, "%d %d %d", &rows, &cols, &count) != 3) exit(1);
  ops = calloc(count, sizeof(Op));
  for (Op *op = ops; op < ops + count; op++) {
    int colors;
    size_t size = 0;
    if (fscanf(file, "%7s %d %d %d %d", op->kind, &op->y, &op->x, &op->fg, &colors) != 5) exit(1);
    op->colors = malloc(colors * sizeof(int));
    for (int i = 0; i < colors; i++) if (fscanf(file, "%d", op->colors + i) != 1) exit(1);
    while (fgetc(file) != '|') continue;
    ssize_t length = getline(&op->text, &size, file);
    op->text[length - 1] = 0;
    wchar_t *wide = calloc(length, sizeof(wchar_t));
    if (mbstowcs(wide, op->text, length) != (size_t)length - 1) op->wide = wide;
    else free(wide);
  }
  fclose(file);
}

static void apply(const Op *op) {
  chtype line[cols];
  switch (op->kind[0] << 8 | op->kind[1]) {
  case 'p' << 8 | 'u':
    attrset(COLOR_PAIR(op->fg));
    op->wide ? mvaddwstr(op->y, op->x, op->wide) : mvaddstr(op->y, op->x, op->text);
    break;
  case 'e' << 8 | 'c': echochar(op->text[0]); break;
  case 'e' << 8 | 'r': erase(); break;
  case 'c' << 8 | 'e':
    for (int x = 0; x < cols; x++) line[x] = op->text[x] | COLOR_PAIR(op->colors[x]);
    mvaddchnstr(op->y, 0, line, cols);
    break;
  case 's' << 8 | 'c': setscrreg(op->y, op->x), scrl(1); break;
  case 'v' << 8 | 'i': prefresh(pad, op->y, 0, 0, 0, rows - 1, cols - 1); break;
  case 'i' << 8 | 'n': mvinsch(op->y, op->x, op->text[0]), move(op->y, op->x + 1); break;
  case 'p' << 8 | 'a': mvwaddstr(pad, op->y, 0, op->text); break;
  case 'r' << 8 | 'e': refresh(); break;
  }
}

static void start(const char *output) {
  char number[16];
  snprintf(number, sizeof number, "%d", rows), setenv("LINES", number, 1);
  snprintf(number, sizeof number, "%d", cols), setenv("COLUMNS", number, 1);
  FILE *file = fopen(output, "w");
  sink = fileno(file);
  newterm("xterm-256color", file, fopen("/dev/null", "r"));
  start_color(), use_default_colors(), raw(), nonl(), typeahead(-1);
  for (int color = 1; color < 256; color++) init_pair(color, color, -1);
  pad = newpad(10000, cols);
  scrollok(stdscr, TRUE), idlok(stdscr, TRUE), idlok(pad, TRUE), idcok(stdscr, TRUE);
  refresh();
}

static void round_of(const char *output) {
  start(output);
  Op *op = ops;
  for (; strcmp(op->kind, "timed") != 0; op++) apply(op);
  bytes = 0;
  double from = cpu_microseconds();
  for (op++; op < ops + count; op++) apply(op);
  printf("{\"microseconds\":%f,\"bytes\":%ld}\n", cpu_microseconds() - from, bytes);
}

#define TIME(name, calls, ...) { \
    double from = cpu_microseconds(); \
    for (int pass = 0; pass < 200; pass++) { __VA_ARGS__; } \
    printf("\"" name "\":%f,", (cpu_microseconds() - from) * 1000 / (200 * (calls))); \
  }

/* The same calls as calls.js makes, in nanoseconds. */
static void calls(void) {
  char text[81] = {0};
  chtype line[80];
  rows = 50, cols = 200;
  start("/dev/null");
  for (int x = 0; x < 80; x++) line[x] = (text[x] = 'a' + x % 26) | A_BOLD;
  printf("{");
  TIME("addch", 9999, move(0, 0); for (int i = 0; i < 9999; i++) addch('a' + (i & 15)))
  TIME("addstr", 100 * 80, for (int i = 0; i < 100; i++) mvaddstr(i >> 1, (i & 1) * 100, text))
  TIME("addchnstr", 100, for (int i = 0; i < 100; i++) mvaddchnstr(i >> 1, (i & 1) * 100, line, 80))
  printf("\"version\":\"%s\"}\n", curses_version());
}

int main(int argc, char **argv) {
  char request[4096], mode[16], output[4096];
  setlocale(LC_CTYPE, "C.UTF-8");
  if (argc > 1) load(argv[1]);
  while (fgets(request, sizeof request, stdin) && sscanf(request, "%15s %4095[^\n]", mode, output) == 2) {
    skips_write = strcmp(mode, "encode") == 0;
    /* A process a round, since ncurses keeps global state. */
    if (fork() == 0) argc > 1 ? round_of(output) : calls(), fflush(stdout), _exit(0);
    wait(NULL);
  }
  return 0;
}
