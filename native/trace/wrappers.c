/* The functions that stand in front of ncurses's. Each takes nine words and passes them on: the calling conventions of
   Linux make that the same as taking the fewer, smaller arguments that the function really has. */
#include "trace.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define PARAMETERS Word a, Word b, Word c, Word d, Word e, Word f, Word g, Word h, Word i
#define ARGUMENTS ((Word[9]){a, b, c, d, e, f, g, h, i})
#define CALLER __builtin_return_address(0)

#define WRAP(function, letters, does)                                            \
  EXPORTED Word function(PARAMETERS) {                                           \
    static Call call = {.name = #function, .params = letters, .effect = does};   \
    return traced(&call, ARGUMENTS, CALLER);                                     \
  }

#include "scriptable.def"

WRAP(initscr, "", STARTS)
WRAP(newterm, "", STARTS)
WRAP(getwin, "", LOADS_WINDOW)
WRAP(doupdate_sp, "", REFRESHES)
WRAP(init_extended_pair, "iii", CHANGES)
WRAP(init_extended_color, "iiii", CHANGES)
WRAP(alloc_pair, "ii", GIVES_PAIR)

/* What these call in their turn is not logged. A new size is noticed by itself. */
WRAP(endwin, "", IS_SILENT)
WRAP(delscreen, "", IS_SILENT)
WRAP(resizeterm, "", IS_SILENT)
WRAP(resizeterm_sp, "", IS_SILENT)
WRAP(resize_term, "", IS_SILENT)
WRAP(resize_term_sp, "", IS_SILENT)

/* These wait, and so are made outside the lock. What they echo is logged as calls of its own. Their keys are not. */
#define WRAP_INPUT(function, window)            \
  EXPORTED Word function(PARAMETERS) {          \
    static Call call = {.name = #function};     \
    resolve(&call);                             \
    if (call.is_curses) before_input(window, CALLER); \
    return APPLY(call.real, ARGUMENTS);         \
  }

WRAP_INPUT(getch, standard_window())
WRAP_INPUT(get_wch, standard_window())
WRAP_INPUT(wgetch, a)
WRAP_INPUT(wget_wch, a)

/* A printw formats its text and then adds it. Here that is done in the open, so that the text can be logged. */
static int print(const char *name, const char *params, Word *args, int count, const char *format, va_list values,
                 void *caller) {
  static Call forms[] = {{.name = "addstr"}, {.name = "waddstr"}, {.name = "mvaddstr"}, {.name = "mvwaddstr"}};
  char *text;
  int error = errno;
  resolve(&forms[count]);
  errno = error;
  if (!format || vasprintf(&text, format, values) < 0) text = NULL;
  Call call = {name, params, CHANGES, forms[count].real, forms[count].is_curses};
  args[count] = (Word)text;
  int result = traced(&call, args, caller);
  free(text);
  return result;
}

#define PRINT(params, ...)                                                                         \
  va_list values;                                                                                  \
  va_start(values, format);                                                                        \
  int result = print(__func__, params, (Word[9]){__VA_ARGS__}, sizeof params - 2, format, values, CALLER); \
  va_end(values);                                                                                  \
  return result

EXPORTED int printw(const char *format, ...) { PRINT("s", 0); }
EXPORTED int wprintw(Word window, const char *format, ...) { PRINT("ws", window); }
EXPORTED int mvprintw(int y, int x, const char *format, ...) { PRINT("iis", y, x); }
EXPORTED int mvwprintw(Word window, int y, int x, const char *format, ...) { PRINT("wiis", window, y, x); }

EXPORTED int vw_printw(Word window, const char *format, va_list values) {
  return print("wprintw", "ws", (Word[9]){window}, 1, format, values, CALLER);
}

EXPORTED int vwprintw(Word window, const char *format, va_list values) {
  return print("wprintw", "ws", (Word[9]){window}, 1, format, values, CALLER);
}
