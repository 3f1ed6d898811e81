/* A progress meter with a bug to find: see docs/tracing.md. cc -g examples/meter.c -o meter -lncursesw */
#include <curses.h>
#include <locale.h>

enum { WIDTH = 30 };

static void draw_bar(WINDOW *meter, int percent) {
  wattron(meter, COLOR_PAIR(1));
  for (int x = 0; x <= percent * WIDTH / 100; x++) mvwaddch(meter, 2, 1 + x, '#');
  wattroff(meter, COLOR_PAIR(1));
}

int main(void) {
  setlocale(LC_ALL, "");
  initscr();
  curs_set(0);
  start_color();
  use_default_colors();
  init_pair(1, COLOR_GREEN, -1);
  WINDOW *meter = newwin(4, WIDTH + 2, 1, 2);
  box(meter, 0, 0);
  for (int percent = 0; percent <= 100; percent += 10) {
    mvwprintw(meter, 1, 1, "Copying: %3d%%", percent);
    draw_bar(meter, percent);
    wrefresh(meter);
    napms(150);
  }
  endwin();
}
