/* Finds the functions that the wrappers stand in front of. */
#include "trace.h"

#include <dlfcn.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool is_own(void *symbol) {
  Dl_info found, own;
  return dladdr(symbol, &found) && dladdr((void *)is_own, &own) && found.dli_fbase == own.dli_fbase;
}

bool is_curses_file(const char *path) {
  const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
  const char *libraries[] = {"libncurses", "libcurses", "libtinfo", "libpanel.", "libpanelw", "libmenu.", "libmenuw",
                             "libform.",   "libformw"};
  for (size_t at = 0; at < sizeof libraries / sizeof *libraries; at++)
    if (strncmp(name, libraries[at], strlen(libraries[at])) == 0) return true;
  return false;
}

typedef struct {
  int skipped;
  const char *path;
} Choice;

static int choose(struct dl_phdr_info *object, size_t size, void *data) {
  Choice *choice = data;
  (void)size;
  if (choice->skipped-- > 0) return 0;
  choice->path = object->dlpi_name;
  return 1;
}

/* Python loads curses privately, where RTLD_NEXT does not look. So each loaded object is asked in turn. */
void *find_symbol(const char *name) {
  void *symbol = dlsym(RTLD_NEXT, name);
  for (int index = 1; !symbol; index++) {
    Choice choice = {index, NULL};
    if (!dl_iterate_phdr(choose, &choice)) break;
    void *handle = dlopen(choice.path, RTLD_LAZY | RTLD_NOLOAD);
    symbol = handle ? dlsym(handle, name) : NULL;
    if (symbol && is_own(symbol)) symbol = NULL;
    /* One that is in use stays open, since its address is kept. */
    if (handle && !symbol) dlclose(handle);
  }
  dlerror();
  return symbol;
}

void resolve(Call *call) {
  if (__atomic_load_n(&call->real, __ATOMIC_ACQUIRE)) return;
  void *symbol = find_symbol(call->name);
  Dl_info found;
  if (!symbol) {
    fprintf(stderr, "screen-algebra: the program called %s, which none of its libraries has\n", call->name);
    _Exit(127);
  }
  /* Version 5 lays out its windows in another way. */
  call->is_curses = dladdr(symbol, &found) && is_curses_file(found.dli_fname) && !strstr(found.dli_fname, ".so.5");
  __atomic_store_n(&call->real, (Function)symbol, __ATOMIC_RELEASE);
}
