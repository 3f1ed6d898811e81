#include "driver.h"

#define ROOM 65536

#define CH(i) to_chtype(arg[i])
#define CHS(i) to_chtypes(arg[i])
#define WCH(i) to_cchar(arg[i])
#define LINE(i) (is_null(WCH(i)) ? NULL : WCH(i))
#define WCHS(i) to_cchars(arg[i])
#define STR(i) arg[i]->utf8
#define WSTR(i) arg[i]->text
#define W(function, ...) CALL(function, w##function(win, ##__VA_ARGS__))
#define VOID(expression) ((expression), OK)

static FILE *out;
static cchar_t cells[ROOM];
static chtype chtypes[ROOM];
static wchar_t wide[ROOM];
static char bytes[ROOM];

static int read_wide(int status) { return status == ERR ? ERR : VOID(print_text(out, wide)); }

static int read_bytes(int status) {
  mbstowcs(wide, bytes, ROOM);
  return read_wide(status);
}

static int read_cell(int status) { return status == ERR ? ERR : VOID(print_cell(out, cells)); }

static int read_cells(int status) {
  if (status == ERR) return ERR;
  fputc('[', out);
  for (int i = 0; !is_null(cells + i); i++) fputs(i ? "," : "", out), print_cell(out, cells + i);
  return VOID(fputc(']', out));
}

static int read_chtypes(int count) {
  if (count == ERR) return ERR;
  fputc('[', out);
  for (int i = 0; i < count; i++) fprintf(out, i ? ",%u" : "%u", to_script(chtypes[i]));
  return VOID(fputc(']', out));
}

static int read_two(long long first, long long second) { return VOID(fprintf(out, "[%lld,%lld]", first, second)); }

static int read_attributes(WINDOW *win) {
  attr_t attrs;
  short pair;
  wattr_get(win, &attrs, &pair, NULL);
  return read_two(to_script(attrs & A_ATTRIBUTES & ~A_COLOR), pair);
}

static int read_pair(int pair) {
  short fg, bg;
  return pair_content(pair, &fg, &bg) == ERR ? ERR : read_two(fg, bg);
}

static int read_color(int color) {
  short r, g, b;
  return color_content(color, &r, &g, &b) == ERR ? ERR : VOID(fprintf(out, "[%d,%d,%d]", r, g, b));
}

static int delete_window(WINDOW *win) { return delwin(win) == ERR ? ERR : VOID(forget(windows, win)); }

/* Functions that have a form with a w before their name. */
static long long on_window(const char *name, WINDOW *win, Json **arg) {
  W(addch, CH(0)) W(add_wch, WCH(0)) W(echochar, CH(0)) W(echo_wchar, WCH(0))
  W(addstr, STR(0)) W(addnstr, STR(0), INT(1)) W(addwstr, WSTR(0)) W(addnwstr, WSTR(0), INT(1))
  W(addchstr, CHS(0)) W(addchnstr, CHS(0), INT(1)) W(add_wchstr, WCHS(0)) W(add_wchnstr, WCHS(0), INT(1))
  W(move, INT(0), INT(1)) W(erase) W(clear) W(clrtoeol) W(clrtobot) W(refresh)
  W(insch, CH(0)) W(ins_wch, WCH(0)) W(delch)
  W(insstr, STR(0)) W(insnstr, STR(0), INT(1)) W(ins_wstr, WSTR(0)) W(ins_nwstr, WSTR(0), INT(1))
  W(insertln) W(deleteln) W(insdelln, INT(0)) W(scrl, INT(0)) W(setscrreg, INT(0), INT(1))
  W(border, CH(0), CH(1), CH(2), CH(3), CH(4), CH(5), CH(6), CH(7))
  W(border_set, LINE(0), LINE(1), LINE(2), LINE(3), LINE(4), LINE(5), LINE(6), LINE(7))
  W(hline, CH(0), INT(1)) W(vline, CH(0), INT(1)) W(hline_set, LINE(0), INT(1)) W(vline_set, LINE(0), INT(1))
  W(attr_on, CH(0), NULL) W(attr_off, CH(0), NULL) W(attr_set, CH(0), INT(1), NULL) W(color_set, INT(0), NULL)
  W(chgat, INT(0), CH(1), INT(2), NULL) W(bkgd, CH(0)) W(bkgrnd, WCH(0))
  CALL(printw, print_formatted(win, arg))
  CALL(attron, VOID(wattron(win, CH(0))))
  CALL(attroff, VOID(wattroff(win, CH(0))))
  CALL(attrset, VOID((wattrset)(win, CH(0))))
  CALL(standout, VOID((wstandout)(win)))
  CALL(standend, VOID((wstandend)(win)))
  CALL(bkgdset, VOID(wbkgdset(win, CH(0))))
  CALL(bkgrndset, VOID(wbkgrndset(win, WCH(0))))
  CALL(attr_get, read_attributes(win))
  CALL(getbkgrnd, read_cell((wgetbkgrnd)(win, cells)))
  CALL(inch, to_script(winch(win)))
  CALL(in_wch, read_cell(win_wch(win, cells)))
  CALL(instr, read_bytes(winstr(win, bytes)))
  CALL(innstr, read_bytes(winnstr(win, bytes, INT(0))))
  CALL(inwstr, read_wide(winwstr(win, wide)))
  CALL(innwstr, read_wide(winnwstr(win, wide, INT(0))))
  CALL(inchstr, read_chtypes(winchstr(win, chtypes)))
  CALL(inchnstr, read_chtypes(winchnstr(win, chtypes, INT(0))))
  CALL(in_wchstr, read_cells(win_wchstr(win, cells)))
  CALL(in_wchnstr, read_cells(win_wchnstr(win, cells, INT(0))))
  return UNKNOWN;
}

#define F(function, ...) CALL(function, function(win, ##__VA_ARGS__))

/* Functions with one form, whose first argument is a window. */
static long long with_window(const char *name, WINDOW *win, Json **arg) {
  F(pechochar, CH(0)) F(pecho_wchar, WCH(0)) F(scroll) F(scrollok, INT(0)) F(box, CH(0), CH(1)) F(box_set, LINE(0), LINE(1))
  F(mvwin, INT(0), INT(1)) F(mvderwin, INT(0), INT(1)) F(wnoutrefresh)
  F(overlay, WIN(0)) F(overwrite, WIN(0)) F(copywin, WIN(0), INT(1), INT(2), INT(3), INT(4), INT(5), INT(6), INT(7))
  F(prefresh, INT(0), INT(1), INT(2), INT(3), INT(4), INT(5))
  F(pnoutrefresh, INT(0), INT(1), INT(2), INT(3), INT(4), INT(5))
  F(touchwin) F(untouchwin) F(touchline, INT(0), INT(1)) F(wtouchln, INT(0), INT(1), INT(2))
  F(is_wintouched) F(is_linetouched, INT(0)) F(redrawwin) F(wredrawln, INT(0), INT(1))
  F(syncok, INT(0)) F(clearok, INT(0)) F(leaveok, INT(0)) F(idlok, INT(0))
  CALL(getbkgd, to_script(getbkgd(win)))
  CALL(delwin, delete_window(win))
  CALL(immedok, VOID(immedok(win, INT(0))))
  CALL(idcok, VOID(idcok(win, INT(0))))
  CALL(wsyncup, VOID(wsyncup(win)))
  CALL(wsyncdown, VOID(wsyncdown(win)))
  CALL(wcursyncup, VOID(wcursyncup(win)))
  CALL(getyx, read_two(getcury(win), getcurx(win)))
  CALL(getbegyx, read_two(getbegy(win), getbegx(win)))
  CALL(getmaxyx, read_two(getmaxy(win), getmaxx(win)))
  CALL(getparyx, read_two(getpary(win), getparx(win)))
  return UNKNOWN;
}

#define MAKE(function, ...) CALL(function, give_name(&windows, arg[0], function(__VA_ARGS__)))

static long long on_screen(const char *name, Json **arg) {
  MAKE(newwin, INT(1), INT(2), INT(3), INT(4)) MAKE(newpad, INT(1), INT(2)) MAKE(dupwin, WIN(1))
  MAKE(subwin, WIN(1), INT(2), INT(3), INT(4), INT(5))
  MAKE(derwin, WIN(1), INT(2), INT(3), INT(4), INT(5))
  MAKE(subpad, WIN(1), INT(2), INT(3), INT(4), INT(5))
  CALL(init_pair, init_pair(INT(0), INT(1), INT(2)))
  CALL(pair_content, read_pair(INT(0)))
  CALL(start_color, start_color())
  CALL(has_colors, has_colors())
  CALL(can_change_color, can_change_color())
  CALL(init_color, init_color(INT(0), INT(1), INT(2), INT(3)))
  CALL(color_content, read_color(INT(0)))
  CALL(curs_set, curs_set(INT(0)))
  CALL(doupdate, doupdate())
  CALL(beep, beep())
  CALL(flash, flash())
  return extension(name, arg);
}

static int returns_no_status(const char *name) {
  char word[40];
  snprintf(word, sizeof word, " %s ", name);
  return strstr(" wattron wattroff wattrset wstandout wstandend wbkgdset wbkgrndset immedok idcok wsyncup wsyncdown "
                "wcursyncup ", word) != NULL;
}

long long perform(const Json *call, FILE *reading) {
  const char *name = call->item[0]->utf8;
  Json **arg = call->item + 1;
  out = reading;
  wide[0] = bytes[0] = 0;
  memset(cells, 0, 1024 * sizeof(cchar_t));
  long long result = on_screen(name, arg);
  if (result == UNKNOWN) result = on_panels(name, arg, out);
  if (result == UNKNOWN && strncmp(name, "mv", 2) != 0) result = on_window(name, stdscr, arg);
  if (result != UNKNOWN) return result;
  /* As in curses.h, an mv form is wmove and then the w form. */
  int moves = strncmp(name, "mv", 2) == 0 && strcmp(name, "mvwin") != 0 && strcmp(name, "mvderwin") != 0;
  int names_window = !moves || name[2] == 'w';
  if (names_window && (call->count < 2 || arg[0]->kind != STRING)) return UNKNOWN;
  WINDOW *win = names_window ? look_up(windows, *arg++) : stdscr;
  if (!win) return returns_no_status(name) ? OK : ERR;
  if (moves && wmove(win, INT(0), INT(1)) == ERR) return ERR;
  result = moves ? on_window(name + 2 + names_window, win, arg + 2) : with_window(name, win, arg);
  return result == UNKNOWN ? on_window(name + 1, win, arg) : result;
}
