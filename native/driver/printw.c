#include "driver.h"

/* C cannot make a list of arguments as it runs, so each conversion is printed by itself, with a value of its own type. */
int print_formatted(WINDOW *win, Json **arg) {
  char *text, spec[128];
  size_t size;
  FILE *out = open_memstream(&text, &size);
  for (const char *at = (*arg++)->utf8; *at;) {
    if (*at != '%' || at[1] == '%') {
      fputc(*at, out);
      at += *at == '%' ? 2 : 1;
      continue;
    }
    int length = 0;
    do {
      if (*at != '*') spec[length++] = *at;
      else if (!*arg) return ERR;
      else if (spec[length - 1] == '.' && INT(0) < 0) length--, arg++;
      else length += sprintf(spec + length, INT(0) ? "%d" : "%.0d", INT(0)), arg++;
    } while (*++at && length < 100 && strchr("-+ #'0123456789.*hlLjzt", *at));
    char letter = spec[length] = *at++;
    spec[length + 1] = 0;
    const Json *value = *arg++;
    if (!letter || !strchr("diuoxXeEfFgGcs", letter) || !value) return ERR;
    if (letter != 'c' && (letter == 's') != (value->kind == STRING)) return ERR;
    if (letter == 's') fprintf(out, spec, strchr(spec, 'l') ? (void *)value->text : value->utf8);
    else if (letter == 'c') fprintf(out, spec, value->kind == STRING ? value->text[0] : (int)value->number);
    else if (strchr(spec, 'L')) fprintf(out, spec, (long double)value->number);
    else if (strchr("eEfFgG", letter)) fprintf(out, spec, value->number);
    else if (strpbrk(spec, "ljzt")) fprintf(out, spec, (long long)value->number);
    else fprintf(out, spec, (int)(long long)value->number);
  }
  fclose(out);
  return wprintw(win, "%s", text);
}
