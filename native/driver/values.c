#include "driver.h"

/* Constants as scripts have them, whatever the library and the terminal have. */
#define ATTRIBUTES(X) X(NORMAL, 0) X(STANDOUT, 1u << 16) X(UNDERLINE, 1u << 17) X(REVERSE, 1u << 18) X(BLINK, 1u << 19) \
  X(DIM, 1u << 20) X(BOLD, 1u << 21) X(ALTCHARSET, 1u << 22) X(INVIS, 1u << 23) X(PROTECT, 1u << 24) X(ITALIC, 1u << 31) \
  X(CHARTEXT, 0xffu) X(COLOR, 0xff00u) X(ATTRIBUTES, 0xffffff00u)
#define GRAPHICS(X) X(ULCORNER, 'l') X(URCORNER, 'k') X(LLCORNER, 'm') X(LRCORNER, 'j') X(LTEE, 't') X(RTEE, 'u') \
  X(TTEE, 'w') X(BTEE, 'v') X(HLINE, 'q') X(VLINE, 'x') X(PLUS, 'n') X(S1, 'o') X(S3, 'p') X(S7, 'r') X(S9, 's') \
  X(DIAMOND, '`') X(BOARD, 'h') X(CKBOARD, 'a') X(BLOCK, '0') X(LANTERN, 'i') X(BULLET, '~') X(DEGREE, 'f') \
  X(PLMINUS, 'g') X(LARROW, ',') X(RARROW, '+') X(DARROW, '.') X(UARROW, '-') X(LEQUAL, 'y') X(GEQUAL, 'z') \
  X(NEQUAL, '|') X(PI, '{') X(STERLING, '}')

static unsigned bits_of(const Json *json) {
  unsigned all = 0, pair;
  if (json->kind == NUMBER) return (unsigned)(long long)json->number;
  if (json->kind == LIST) {
    for (int i = 0; i < json->count; i++) all |= bits_of(json->item[i]);
    return all;
  }
  if (json->count == 1) return json->text[0];
  if (sscanf(json->utf8, "COLOR_PAIR(%u)", &pair) == 1) return (pair & 0xff) << 8;
#define ATTRIBUTE(name, bits) if (strcmp(json->utf8, "A_" #name) == 0) return bits;
  ATTRIBUTES(ATTRIBUTE)
#define GRAPHIC(name, letter) if (strcmp(json->utf8, "ACS_" #name) == 0) return letter | 1u << 22;
  GRAPHICS(GRAPHIC)
  exit(1);
}

chtype to_chtype(const Json *json) { return from_script(bits_of(json)); }

chtype *to_chtypes(const Json *json) {
  chtype *chtypes = calloc(json->count + 1, sizeof(chtype));
  for (int i = 0; i < json->count; i++) chtypes[i] = to_chtype(json->item[i]);
  return chtypes;
}

cchar_t *to_cchar(const Json *json) {
#define WIDE_GRAPHIC(name, letter) if (json->kind == STRING && strcmp(json->utf8, "WACS_" #name) == 0) return WACS_##name;
  GRAPHICS(WIDE_GRAPHIC)
#ifdef WACS_T_PLUS
#define HEAVY_LINES(name) WIDE_GRAPHIC(T_##name, 0) WIDE_GRAPHIC(D_##name, 0)
  HEAVY_LINES(ULCORNER) HEAVY_LINES(URCORNER) HEAVY_LINES(LLCORNER) HEAVY_LINES(LRCORNER) HEAVY_LINES(LTEE) HEAVY_LINES(RTEE)
  HEAVY_LINES(TTEE) HEAVY_LINES(BTEE) HEAVY_LINES(HLINE) HEAVY_LINES(VLINE) HEAVY_LINES(PLUS)
#endif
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

int is_null(const cchar_t *cell) {
  wchar_t text[MAX_CLUSTER + 1] = {0};
  attr_t attrs;
  int pair;
  read_column(cell, text, &attrs, &pair);
  return text[0] == 0;
}

void print_cell(FILE *out, const cchar_t *cell) {
  wchar_t text[MAX_CLUSTER + 1] = {0};
  attr_t attrs;
  int pair, is_tail = read_column(cell, text, &attrs, &pair);
  fputc('[', out);
  if (!is_tail && text[0] == 0) fputs("\"\\u0000\"", out);
  else print_text(out, is_tail ? L"" : text);
  fprintf(out, ",%u]", to_script(attrs) | (pair > 255 ? 255 : pair) << 8);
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
  for (Named *entry = windows; entry; entry = entry->next) {
    if (!entry->pointer) continue;
    fputs(separator, out);
    print_text(out, entry->name->text);
    fputc(':', out);
    print_snapshot(out, entry->pointer);
    separator = ",";
  }
}
