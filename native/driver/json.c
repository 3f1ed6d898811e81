#include "driver.h"

static void skip_separators(const char **cursor) { *cursor += strspn(*cursor, " \t\r\n,:"); }

static wchar_t parse_escape(const char **cursor) {
  static const char letters[] = "bfnrt", controls[] = "\b\f\n\r\t";
  char letter = *(*cursor)++;
  if (letter != 'u') return strchr(letters, letter) ? controls[strchr(letters, letter) - letters] : letter;
  unsigned unit = 0;
  sscanf(*cursor, "%4x", &unit);
  *cursor += 4;
  return unit;
}

static void parse_string(Json *json, const char **cursor) {
  int length = 0, capacity = 16;
  json->kind = STRING;
  json->text = malloc(capacity * sizeof(wchar_t));
  for (++*cursor; **cursor != '"';) {
    wchar_t code;
    if (**cursor == '\\') ++*cursor, code = parse_escape(cursor);
    else {
      int used = mbtowc(&code, *cursor, MB_CUR_MAX);
      if (used <= 0) exit(1);
      *cursor += used;
    }
    if (length > 0 && code >> 10 == 0x37 && json->text[length - 1] >> 10 == 0x36)
      code = 0x10000 + ((json->text[--length] & 0x3ff) << 10) + (code & 0x3ff);
    if (length + 2 > capacity) json->text = realloc(json->text, (capacity *= 2) * sizeof(wchar_t));
    json->text[length++] = code;
  }
  ++*cursor;
  json->text[json->count = length] = 0;
  json->utf8 = calloc(4 * length + 1, 1);
  wcstombs(json->utf8, json->text, 4 * length);
}

Json *parse_json(const char **cursor) {
  Json *json = calloc(1, sizeof(Json));
  skip_separators(cursor);
  if (**cursor == '"') parse_string(json, cursor);
  else if (**cursor == '[' || **cursor == '{') {
    json->kind = LIST;
    for (++*cursor; skip_separators(cursor), **cursor != ']' && **cursor != '}';) {
      json->item = realloc(json->item, (json->count + 2) * sizeof(Json *));
      json->item[json->count++] = parse_json(cursor);
      json->item[json->count] = NULL;
    }
    ++*cursor;
  } else {
    size_t length = strcspn(*cursor, " ,]}");
    if (length == 0) exit(1);
    json->number = **cursor == 't' ? 1 : atof(*cursor);
    *cursor += length;
  }
  return json;
}

Json *member(const Json *object, const char *key) {
  for (int i = 0; i + 1 < object->count; i += 2)
    if (strcmp(object->item[i]->utf8, key) == 0) return object->item[i + 1];
  return NULL;
}

void print_text(FILE *out, const wchar_t *text) {
  fputc('"', out);
  for (; *text; text++) {
    if (*text >= 0x10000) fprintf(out, "\\u%04x\\u%04x", 0xd7c0 + (*text >> 10), 0xdc00 + (*text & 0x3ff));
    else if (*text < ' ' || *text > '~' || *text == '"' || *text == '\\') fprintf(out, "\\u%04x", *text);
    else fputc(*text, out);
  }
  fputc('"', out);
}
