#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#define _XOPEN_SOURCE_EXTENDED 1
#define _DARWIN_C_SOURCE 1
#include <curses.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

/* json.c: just enough JSON for scripts that are known to be valid. Nothing is freed: a script has its own process. */
typedef struct Json {
  enum { NUMBER, STRING, LIST } kind;
  double number;
  wchar_t *text;      /* of a string */
  char *utf8;         /* the same */
  struct Json **item; /* of an array, or an object's keys and values in turn, and then NULL */
  int count;
} Json;

Json *parse_json(const char **cursor);
Json *member(const Json *object, const char *key);
void print_text(FILE *out, const wchar_t *text);

/* names.c: what a script calls its windows and panels. A name that nothing has is NULL. */
typedef struct Named {
  const Json *name;
  void *pointer;
  struct Named *next;
} Named;

extern Named *windows;
void *look_up(Named *names, const Json *name);
int give_name(Named **names, const Json *name, void *pointer);
void forget(Named *names, const void *pointer);
int print_name(FILE *out, Named *names, const void *pointer);

/* values.c */
chtype to_chtype(const Json *json);
chtype *to_chtypes(const Json *json);
cchar_t *to_cchar(const Json *json);
cchar_t *to_cchars(const Json *json);
int is_null(const cchar_t *cell);
void print_cell(FILE *out, const cchar_t *cell);
void print_windows(FILE *out);
void print_snapshot(FILE *out, WINDOW *window);

#define UNKNOWN (-2LL)
#define INT(i) ((int)arg[i]->number)
#define WIN(i) ((WINDOW *)look_up(windows, arg[i]))
#define CALL(function, ...) if (strcmp(name, #function) == 0) return (__VA_ARGS__);

/* ncurses.c: what differs from one curses to the next. */
#define MAX_CLUSTER 16
const char *library_version(void);
/* Starts curses on a blank xterm-256color that is sent to `terminal`. It gives NULL, or why it declines the size. */
const char *start_screen(int rows, int cols, FILE *terminal);
/* Turns colours on, with -1 for the terminal's own. */
void imply_colors(void);
/* What wnoutrefresh copies to. */
WINDOW *virtual_screen(void);
chtype from_script(unsigned bits);
unsigned to_script(chtype ch);
/* Takes a cell apart, and tells whether it is the second column of a wide character. */
int read_column(const cchar_t *cell, wchar_t text[MAX_CLUSTER + 1], attr_t *attrs, int *pair);
/* The result of a call that X/Open lacks, or UNKNOWN to decline it. */
long long extension(const char *name, Json **arg);

/* printw.c: wprintw of a format and the values after it. */
int print_formatted(WINDOW *win, Json **arg);

/* panels.c: the result of a call of the panel library, or UNKNOWN. */
long long on_panels(const char *name, Json **arg, FILE *reading);

/* calls.c: the result of a call, or UNKNOWN. What it reads into an argument is printed to `reading`. */
long long perform(const Json *call, FILE *reading);
