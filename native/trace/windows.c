/* All that looks inside ncurses: which windows there are, and what it holds the screen to be. */
#include "trace.h"

#define NCURSES_INTERNALS 1
#define NCURSES_OPAQUE 0
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <dlfcn.h>
#include <langinfo.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  WINDOW **variable;
  /* What a reentrant ncurses has instead. */
  WINDOW *(*getter)(void);
} Global;

static Global standard, current, next;
static int (*move_cursor)(WINDOW *, int, int);
static bool (*is_touched)(WINDOW *);
static chtype (*read_narrow)(WINDOW *);
/* Null in the narrow library. */
static int (*read_wide)(WINDOW *, cchar_t *);

static Global find_global(const char *name, const char *getter) {
  /* A program has its own copy of a variable that it uses. */
  void *variable = dlsym(RTLD_DEFAULT, name);
  if (!variable) variable = find_symbol(name);
  return (Global){variable, variable ? NULL : (WINDOW * (*)(void)) find_symbol(getter)};
}

static WINDOW *value_of(Global global) {
  return global.variable ? *global.variable : global.getter ? global.getter() : NULL;
}

Word standard_window(void) { return (Word)value_of(standard); }

/* Names. A deleted window keeps its own, so that a stale pointer is never followed. */

typedef struct {
  Word pointer;
  char text[24];
} Name;

static void *names;
static long serials[2];

static int by_pointer(const void *a, const void *b) {
  Word first = ((const Name *)a)->pointer, second = ((const Name *)b)->pointer;
  return (first > second) - (first < second);
}

static Name *name_of(Word pointer) {
  Name wanted = {.pointer = pointer}, **known = tfind(&wanted, &names, by_pointer);
  return known ? *known : NULL;
}

void forget(Word pointer) {
  Name *name = name_of(pointer);
  if (name) tdelete(name, &names, by_pointer);
  free(name);
}

void name_anew(Word pointer, char prefix) {
  Name *name = malloc(sizeof *name);
  if (!name) return;
  forget(pointer);
  name->pointer = pointer;
  if (pointer == standard_window()) strcpy(name->text, "stdscr");
  else snprintf(name->text, sizeof name->text, "%c%ld", prefix, ++serials[prefix == 'p']);
  tsearch(name, &names, by_pointer);
}

static bool is_screen(Word window) { return window == (Word)value_of(current) || window == (Word)value_of(next); }

void log_name(Word pointer) {
  const Name *name = pointer ? name_of(pointer) : NULL;
  const char *text = name ? name->text : pointer && is_screen(pointer) ? "curscr" : "NULL";
  log_bytes(text, strlen(text));
}

/* Cells */

void log_complex(const void *given) {
  const cchar_t *cell = given;
  if (!cell) return log_text(",null");
  log_text(",[\"");
  for (int at = 0; at < CCHARW_MAX && cell->chars[at]; at++) log_code(cell->chars[at]);
  log_text("\"");
  log_number(cell->attr & A_ATTRIBUTES & ~A_COLOR);
  log_number(cell->ext_color ? cell->ext_color : (int)((cell->attr & A_COLOR) >> 8));
  log_text("]");
}

void log_complexes(const void *given, size_t count) {
  const cchar_t *cells = given;
  log_text(",[\"cchars\"");
  for (size_t at = 0; at < count && cells[at].chars[0]; at++) log_complex(&cells[at]);
  log_text("]");
}

static cchar_t widened(chtype ch) { return (cchar_t){.attr = ch & A_ATTRIBUTES, .chars = {ch & A_CHARTEXT}}; }

static cchar_t cell_at(WINDOW *window, int y, int x) {
  cchar_t cell;
  move_cursor(window, y, x);
  if (!read_wide) return widened(read_narrow(window));
  read_wide(window, &cell);
  return cell;
}

static const cchar_t blank = {.chars = {' '}};

/* The stretches that differ from `known`, which then learns them. With none, those that are not blank. */
static void log_cells(WINDOW *window, cchar_t *known) {
  int cury = window->_cury, curx = window->_curx, flags = window->_flags;
  for (int y = 0; y <= window->_maxy; y++) {
    bool is_open = false;
    for (int x = 0; x <= window->_maxx; x++) {
      cchar_t cell = cell_at(window, y, x);
      bool differs = memcmp(&cell, known ? known : &blank, sizeof cell) != 0;
      if (known) *known++ = cell;
      if (differs && !is_open) {
        log_text(",[\"span\"");
        log_number(y);
        log_number(x);
      } else if (is_open && !differs)
        log_text("]");
      /* ncurses numbers the columns of a wide character, from 1, in the attributes' character bits. */
      if ((is_open = differs)) log_complex((cell.attr & A_CHARTEXT) > 1 ? NULL : &cell);
    }
    if (is_open) log_text("]");
  }
  window->_cury = cury, window->_curx = curx, window->_flags = flags;
}

/* Describes a window that no logged call has made, such as a line that was ripped off, or curscr when it is copied. */
void introduce(Word pointer, bool is_source) {
  WINDOW *window = (WINDOW *)pointer;
  if (!window || name_of(pointer) || (is_screen(pointer) && !is_source)) return;
  if (!is_screen(pointer)) name_anew(pointer, 'w');
  cchar_t background = read_wide ? window->_bkgrnd : widened(window->_bkgd);
  long long state[] = {(window->_flags & _ISPAD) != 0,   window->_maxy + 1, window->_maxx + 1,
                       window->_begy + window->_yoffset, window->_begx,     window->_cury,
                       window->_curx,                    window->_attrs,    window->_scroll};
  log_text("[\"window\"");
  log_name(pointer);
  for (size_t at = 0; at < sizeof state / sizeof *state; at++) log_number(state[at]);
  log_complex(&background);
  log_cells(window, NULL);
  log_text("]\n");
}

bool has_immedok(Word window) { return window && ((WINDOW *)window)->_immed; }

bool refreshes_on_input(Word pointer) {
  WINDOW *window = (WINDOW *)pointer;
  return window && !(window->_flags & _ISPAD) && ((window->_flags & _HASMOVED) || is_touched(window));
}

/* The screen */

static WINDOW *followed;
static int rows, cols;
static cchar_t *shown;

static void log_size(const char *opening) {
  WINDOW *screen = value_of(next);
  rows = screen->_maxy + 1, cols = screen->_maxx + 1;
  free(shown);
  shown = malloc((size_t)rows * cols * sizeof *shown);
  for (size_t at = 0; shown && at < (size_t)rows * cols; at++) shown[at] = blank;
  log_text(opening);
  log_number(rows);
  log_number(cols);
  log_number(value_of(standard)->_yoffset);
  log_number(value_of(standard)->_maxy + 1);
}

static void log_time(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  log_number(now.tv_sec * 1000LL + now.tv_nsec / 1000000);
}

bool start_screen(void) {
  if (!move_cursor) {
    standard = find_global("stdscr", "_nc_stdscr");
    current = find_global("curscr", "_nc_curscr");
    next = find_global("newscr", "_nc_newscr");
    move_cursor = find_symbol("wmove");
    is_touched = find_symbol("is_wintouched");
    read_narrow = find_symbol("winch");
    read_wide = find_symbol("win_wch");
    dlerror();
  }
  if (!value_of(standard) || !value_of(next)) return false;
  followed = value_of(next);
  tdestroy(names, free);
  names = NULL;
  forget_sites();
  log_begin_screen();
  log_size("[\"screen\"");
  log_time();
  log_number(read_wide && strcmp(nl_langinfo(CODESET), "UTF-8") == 0);
  log_text("]\n");
  introduce(standard_window(), false);
  log_flush();
  return true;
}

/* Notices a change of screen or of size, however it came about. False while there is no screen. */
bool follow_screen(void) {
  WINDOW *screen = followed && value_of(standard) ? value_of(next) : NULL;
  if (!screen) return false;
  if (screen != followed) return start_screen();
  if (screen->_maxy + 1 != rows || screen->_maxx + 1 != cols) {
    log_size("[\"resize\"");
    log_text("]\n");
  }
  return true;
}

void log_snapshot(bool is_asked_for) {
  log_text("[\"snapshot\"");
  log_time();
  log_number(is_asked_for);
  log_number(followed->_cury);
  log_number(followed->_curx);
  if (shown) log_cells(followed, shown);
  log_text("]\n");
  log_flush();
}
