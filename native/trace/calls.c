/* Makes a call, and logs it if it is the program's own and not one that ncurses makes on its behalf. */
#include "trace.h"

#include <errno.h>
#include <pthread.h>
#include <string.h>
#include <wchar.h>

enum { ERR = -1 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

/* The frame of this thread's outermost call. Unlike a count, it recovers from a longjmp out of a signal's handler. */
static __thread char *outermost;

static bool enter(char *frame) {
  if (outermost && frame < outermost) return false;
  bool is_held = outermost;
  outermost = frame;
  if (!is_held) pthread_mutex_lock(&lock);
  return true;
}

static void leave(void) {
  pthread_mutex_unlock(&lock);
  outermost = NULL;
}

static __thread bool is_held_for_fork;

static void before_fork(void) {
  if ((is_held_for_fork = !outermost && enter(__builtin_frame_address(0)))) log_flush();
}

static void after_fork(void) {
  if (is_held_for_fork) leave();
}

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(before_fork, after_fork, after_fork); }

/* An array is followed by its length, if it has one. Nothing past that may be read. */
static size_t limit_of(const char *param, const Word *arg) {
  return param[1] == 'n' && (int)arg[1] >= 0 ? (size_t)(int)arg[1] : SIZE_MAX / 8;
}

static void log_argument(const char *param, const Word *arg) {
  size_t limit = limit_of(param, arg);
  if (strchr("sSvX", *param) && !*arg) return log_text(",null");
  switch (*param) {
  case 'w': /* WINDOW * */
  case 'P': /* PANEL * */
    return log_name(*arg);
  case 'i': /* int */
  case 'n': /* int, the length of the array before it */
    return log_number((int)*arg);
  case 'h': /* short */
    return log_number((short)*arg);
  case 'p': /* a pair as a short, and then a pointer that may give it as an int */
    return log_number(arg[1] ? *(int *)arg[1] : (short)*arg);
  case 'b': /* bool, or an int that stands for one */
    return log_text((char)*arg ? ",true" : ",false");
  case 'c': /* chtype or attr_t */
    return log_number((unsigned)*arg);
  case 's': /* char * */
    return log_bytes((char *)*arg, strnlen((char *)*arg, limit));
  case 'S': /* wchar_t * */
    log_text(",\"");
    for (size_t at = 0; at < limit && ((wchar_t *)*arg)[at]; at++) log_code(((wchar_t *)*arg)[at]);
    return log_text("\"");
  case 'v': /* chtype * */
    log_text(",[\"chtypes\"");
    for (size_t at = 0; at < limit && ((unsigned *)*arg)[at] & 0xff; at++) log_number(((unsigned *)*arg)[at]);
    return log_text("]");
  case 'x': /* cchar_t * */
    return log_complex((void *)*arg);
  case 'X': /* an array of cchar_t */
    return log_complexes((void *)*arg, limit);
  }
}

static bool has_failed(Effect effect, Word result) {
  return effect == MAKES_WINDOW || effect == MAKES_PANEL ? !result : effect != CANNOT_FAIL && (int)result == ERR;
}

static void log_call(const Call *call, const Word *args, Word result, void *return_address) {
  bool makes = call->effect == MAKES_WINDOW || call->effect == MAKES_PANEL;
  long site = site_of(return_address);
  if (makes && result) name_anew(result, call->effect == MAKES_PANEL ? 'p' : 'w');
  log_text("[\"call\"");
  log_number(site);
  log_number(has_failed(call->effect, result));
  log_bytes(call->name, strlen(call->name));
  if (makes) log_name(result);
  if (call->effect == GIVES_PAIR) log_number((int)result);
  for (int at = 0; call->params[at]; at++) log_argument(&call->params[at], &args[at]);
  log_text("]\n");
}

/* Whether one of a call's windows refreshes by itself. */
static bool introduce_windows(const Call *call, const Word *args) {
  bool is_copy = strncmp(call->params, "ww", 2) == 0 || call->effect == MAKES_WINDOW;
  if (call->effect == DELETES) return false;
  for (int at = 0; call->params[at]; at++)
    if (call->params[at] == 'w') introduce(args[at], is_copy && at == 0);
  return call->effect == CHANGES && has_immedok(call->params[0] == 'w' ? args[call->params[1] == 'w'] : standard_window());
}

Word traced(Call *call, Word *args, void *return_address) {
  int error = errno;
  resolve(call);
  errno = error;
  if (!call->is_curses || !is_logging() || !enter(__builtin_frame_address(0))) return APPLY(call->real, args);
  bool is_immediate = call->effect != STARTS && follow_screen() && introduce_windows(call, args);
  errno = error;
  Word result = APPLY(call->real, args);
  error = errno;
  if (call->effect == STARTS) {
    if (result) start_screen();
  } else if (follow_screen()) {
    if (call->effect == LOADS_WINDOW) forget(result);
    else if (call->effect == IS_SILENT) log_flush();
    else log_call(call, args, result, return_address);
    bool refreshed = call->effect == REFRESHES && (int)result != ERR;
    if (refreshed || is_immediate) log_snapshot(refreshed);
  }
  leave();
  errno = error;
  return result;
}

/* Where ncurses is linked to call itself directly, the refresh inside getch would go unseen. So it is made here. */
void before_input(Word window, void *return_address) {
  static Call wrefresh = {.name = "wrefresh", .params = "w", .effect = REFRESHES};
  int error = errno;
  if (!is_logging() || !enter(__builtin_frame_address(0))) return;
  bool refreshes = follow_screen() && refreshes_on_input(window);
  log_flush();
  leave();
  errno = error;
  if (refreshes) traced(&wrefresh, (Word[9]){window}, return_address);
}
