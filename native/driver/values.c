#include "driver.h"

#define ATTRIBUTES(X) X(NORMAL) X(STANDOUT) X(UNDERLINE) X(REVERSE) X(BLINK) X(DIM) X(BOLD) X(ALTCHARSET) X(INVIS) \
  X(PROTECT) X(ITALIC) X(CHARTEXT) X(COLOR) X(ATTRIBUTES)
#define GRAPHICS(X) X(ULCORNER) X(URCORNER) X(LLCORNER) X(LRCORNER) X(LTEE) X(RTEE) X(TTEE) X(BTEE) X(HLINE) X(VLINE) \
  X(PLUS) X(S1) X(S3) X(S7) X(S9) X(DIAMOND) X(BOARD) X(CKBOARD) X(BLOCK) X(LANTERN) X(BULLET) X(DEGREE) X(PLMINUS) \
  X(LARROW) X(RARROW) X(DARROW) X(UARROW) X(LEQUAL) X(GEQUAL) X(NEQUAL) X(PI) X(STERLING)

chtype to_chtype(const Json *json) {
  chtype all = 0;
  int pair;
  if (json->kind == NUMBER) return (chtype)(long long)json->number;
  if (json->kind == LIST) {
    for (int i = 0; i < json->count; i++) all |= to_chtype(json->item[i]);
    return all;
  }
  if (json->count == 1) return json->text[0];
  if (sscanf(json->utf8, "COLOR_PAIR(%d)", &pair) == 1) return COLOR_PAIR(pair);
#define ATTRIBUTE(name) if (strcmp(json->utf8, "A_" #name) == 0) return A_##name;
  ATTRIBUTES(ATTRIBUTE)
  /* A script's ACS_ constant is its VT100 letter, which is its index in acs_map, whatever the terminal has. */
#define GRAPHIC(name) if (strcmp(json->utf8, "ACS_" #name) == 0) return (&ACS_##name - acs_map) | A_ALTCHARSET;
  GRAPHICS(GRAPHIC)
  exit(1);
}

chtype *to_chtypes(const Json *json) {
  chtype *chtypes = calloc(json->count + 1, sizeof(chtype));
  for (int i = 0; i < json->count; i++) chtypes[i] = to_chtype(json->item[i]);
  return chtypes;
}

cchar_t *to_cchar(const Json *json) {
#define WIDE_GRAPHIC(name) if (json->kind == STRING && strcmp(json->utf8, "WACS_" #name) == 0) return WACS_##name;
  GRAPHICS(WIDE_GRAPHIC)
  cchar_t *cell = calloc(1, sizeof(cchar_t));
  attr_t attrs = member(json, "attrs") ? to_chtype(member(json, "attrs")) : 0;
  setcchar(cell, member(json, "text")->text, attrs & A_ATTRIBUTES & ~A_COLOR, PAIR_NUMBER(attrs), NULL);
  return cell;
}

cchar_t *to_cchars(const Json *json) {
  cchar_t *cells = calloc(json->count + 1, sizeof(cchar_t));
  for (int i = 0; i < json->count; i++) cells[i] = *to_cchar(json->item[i]);
  return cells;
}

typedef struct Named {
  const Json *name;
  WINDOW *window;
  struct Named *next;
} Named;

static Named *names;

static Named *find(const Json *name) {
  Named *entry = names;
  while (entry && wcscmp(entry->name->text, name->text) != 0) entry = entry->next;
  return entry;
}

WINDOW *to_window(const Json *name) { return find(name) ? find(name)->window : NULL; }

int name_window(const Json *name, WINDOW *window) {
  if (!find(name)) {
    Named *entry = malloc(sizeof(Named));
    *entry = (Named){name, NULL, names};
    names = entry;
  }
  find(name)->window = window;
  return window ? OK : ERR;
}

void forget_window(WINDOW *window) {
  for (Named *entry = names; entry; entry = entry->next)
    if (entry->window == window) entry->window = NULL;
}

void print_cell(FILE *out, const cchar_t *cell) {
  wchar_t text[CCHARW_MAX + 1] = {0};
  wmemcpy(text, cell->chars, CCHARW_MAX);
  int pair = cell->ext_color ? cell->ext_color : PAIR_NUMBER(cell->attr);
  /* ncurses numbers the columns of a wide character, from 1, in the attributes' character bits. */
  int is_tail = (cell->attr & A_CHARTEXT) > 1;
  fputc('[', out);
  if (!is_tail && text[0] == 0) fputs("\"\\u0000\"", out);
  else print_text(out, is_tail ? L"" : text);
  fprintf(out, ",%u]", (unsigned)((cell->attr & A_ATTRIBUTES & ~A_COLOR) | COLOR_PAIR(pair > 255 ? 255 : pair)));
}

void print_snapshot(FILE *out, WINDOW *window) {
  fprintf(out, "{\"cursor\":[%d,%d],\"cells\":[", getcury(window), getcurx(window));
  for (int y = 0; y < getmaxy(window); y++) {
    fputs(y ? ",[" : "[", out);
    for (int x = 0; x < getmaxx(window); x++) {
      cchar_t cell;
      mvwin_wch(window, y, x, &cell);
      if (x) fputc(',', out);
      print_cell(out, &cell);
    }
    fputc(']', out);
  }
  fputs("]}", out);
}

void print_windows(FILE *out) {
  const char *separator = "";
  for (Named *entry = names; entry; entry = entry->next) {
    if (!entry->window) continue;
    fputs(separator, out);
    print_text(out, entry->name->text);
    fputc(':', out);
    print_snapshot(out, entry->window);
    separator = ",";
  }
}
