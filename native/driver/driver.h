#define NCURSES_WIDECHAR 1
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
  struct Json **item; /* of an array, or an object's keys and values in turn */
  int count;
} Json;

Json *parse_json(const char **cursor);
Json *member(const Json *object, const char *key);
void print_text(FILE *out, const wchar_t *text);

/* values.c */
chtype to_chtype(const Json *json);
chtype *to_chtypes(const Json *json);
cchar_t *to_cchar(const Json *json);
cchar_t *to_cchars(const Json *json);
WINDOW *to_window(const Json *name);
int name_window(const Json *name, WINDOW *window);
void forget_window(WINDOW *window);
void print_cell(FILE *out, const cchar_t *cell);
void print_windows(FILE *out);
void print_snapshot(FILE *out, WINDOW *window);

/* calls.c: the result of a call. What it reads into an argument is printed to `reading`. */
long long perform(const Json *call, FILE *reading);
