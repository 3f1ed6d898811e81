#include "driver.h"

Named *windows;

static Named *find(Named *names, const Json *name) {
  while (names && wcscmp(names->name->text, name->text) != 0) names = names->next;
  return names;
}

void *look_up(Named *names, const Json *name) { return find(names, name) ? find(names, name)->pointer : NULL; }

int give_name(Named **names, const Json *name, void *pointer) {
  if (!find(*names, name)) {
    Named *entry = malloc(sizeof(Named));
    *entry = (Named){name, NULL, *names};
    *names = entry;
  }
  find(*names, name)->pointer = pointer;
  return pointer ? OK : ERR;
}

void forget(Named *names, const void *pointer) {
  for (; names; names = names->next)
    if (names->pointer == pointer) names->pointer = NULL;
}

int print_name(FILE *out, Named *names, const void *pointer) {
  if (!pointer) return ERR;
  while (names && names->pointer != pointer) names = names->next;
  print_text(out, names ? names->name->text : L"");
  return OK;
}
