/* libvterm on a pipe. It reads "w N\n" and N bytes to show, "r ROWS COLS\n" to resize, and "d\n" to dump the screen.
   It writes "a HEX\n" for what the terminal answers, and "d JSON\n" for each dump. */
#include <stdio.h>
#include <stdlib.h>
#include <vterm.h>

static void answer(const char *bytes, size_t length, void *unused) {
  (void)unused;
  printf("a ");
  for (size_t i = 0; i < length; i++) printf("%02x", (unsigned char)bytes[i]);
  printf("\n");
}

/* Each cell is its background, or -1 for the default, and then its code points. */
static void dump(VTermScreen *screen, int rows, int cols) {
  printf("d [");
  for (int y = 0; y < rows; y++) {
    printf(y ? ",[" : "[");
    for (int x = 0; x < cols; x++) {
      VTermScreenCell cell;
      vterm_screen_get_cell(screen, (VTermPos){y, x}, &cell);
      int is_default = VTERM_COLOR_IS_DEFAULT_BG(&cell.bg);
      vterm_screen_convert_color_to_rgb(screen, &cell.bg);
      printf("%s[%d", x ? "," : "", is_default ? -1 : cell.bg.rgb.red << 16 | cell.bg.rgb.green << 8 | cell.bg.rgb.blue);
      if (cell.chars[0] == 0) printf(",32");
      for (int i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell.chars[i] && cell.chars[0] != (uint32_t)-1; i++)
        printf(",%u", cell.chars[i]);
      printf("]");
    }
    printf("]");
  }
  printf("]\n");
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int rows = atoi(argv[1]), cols = atoi(argv[2]);
  VTerm *terminal = vterm_new(rows, cols);
  vterm_set_utf8(terminal, 1);
  vterm_output_set_callback(terminal, answer, NULL);
  VTermScreen *screen = vterm_obtain_screen(terminal);
  vterm_screen_enable_altscreen(screen, 1);
  vterm_screen_reset(screen, 1);
  for (char line[64]; fgets(line, sizeof line, stdin); fflush(stdout)) {
    size_t length;
    if (sscanf(line, "w %zu", &length) == 1) {
      char *bytes = malloc(length);
      vterm_input_write(terminal, bytes, fread(bytes, 1, length, stdin));
      free(bytes);
    } else if (sscanf(line, "r %d %d", &rows, &cols) == 2) vterm_set_size(terminal, rows, cols);
    else dump(screen, rows, cols);
  }
  return 0;
}
