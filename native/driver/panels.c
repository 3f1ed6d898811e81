#include "driver.h"
#include <panel.h>

static Named *panels;

#define PANEL_AT(i) ((PANEL *)look_up(panels, arg[i]))
#define P(function, ...) CALL(function, function(PANEL_AT(0), ##__VA_ARGS__))

static int delete_panel(PANEL *panel) {
  forget(panels, panel);
  return del_panel(panel);
}

long long on_panels(const char *name, Json **arg, FILE *reading) {
  P(hide_panel) P(show_panel) P(top_panel) P(bottom_panel) P(panel_hidden) P(move_panel, INT(1), INT(2))
  CALL(new_panel, give_name(&panels, arg[0], WIN(1) ? new_panel(WIN(1)) : NULL))
  CALL(del_panel, delete_panel(PANEL_AT(0)))
  CALL(replace_panel, WIN(1) ? replace_panel(PANEL_AT(0), WIN(1)) : ERR)
  CALL(panel_window, print_name(reading, windows, PANEL_AT(0) ? panel_window(PANEL_AT(0)) : NULL))
  CALL(panel_above, print_name(reading, panels, panel_above(PANEL_AT(0))))
  CALL(panel_below, print_name(reading, panels, panel_below(PANEL_AT(0))))
  CALL(update_panels, (update_panels(), OK))
  return UNKNOWN;
}
