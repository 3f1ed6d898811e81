/* Numbers the places that calls come from, and logs each once. */
#include "trace.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <unwind.h>

typedef struct {
  void *address;
  /* 0 for a place inside curses, such as where getch echoes or a menu draws. */
  long number;
} Site;

static void *sites;
static long count;

static int by_address(const void *a, const void *b) {
  const char *first = ((const Site *)a)->address, *second = ((const Site *)b)->address;
  return (first > second) - (first < second);
}

static int find_bias(struct dl_phdr_info *object, size_t size, void *data) {
  struct dl_phdr_info *wanted = data;
  (void)size;
  for (int at = 0; at < object->dlpi_phnum; at++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[at];
    if (segment->p_type == PT_LOAD && wanted->dlpi_addr - object->dlpi_addr - segment->p_vaddr < segment->p_memsz) {
      wanted->dlpi_addr -= object->dlpi_addr;
      wanted->dlpi_name = object->dlpi_name;
      return 1;
    }
  }
  return 0;
}

static long log_site(void *address) {
  /* A return address may be on the next line, and the byte before it is in the call. */
  struct dl_phdr_info place = {.dlpi_addr = (uintptr_t)address - 1, .dlpi_name = "?"};
  Dl_info found = {0}, own;
  char path[PATH_MAX];
  dl_iterate_phdr(find_bias, &place);
  dladdr(address, &found);
  if (is_curses_file(place.dlpi_name) || (dladdr((void *)log_site, &own) && own.dli_fbase == found.dli_fbase)) return 0;
  if (!realpath(place.dlpi_name[0] ? place.dlpi_name : "/proc/self/exe", path)) strcpy(path, "?");
  log_text("[\"site\"");
  log_number(++count);
  log_bytes(path, strlen(path));
  log_number(place.dlpi_addr);
  log_bytes(found.dli_sname, found.dli_sname ? strlen(found.dli_sname) : 0);
  log_text("]\n");
  return count;
}

static long number_of(void *address) {
  Site wanted = {address, 0}, **known = tfind(&wanted, &sites, by_address);
  if (known) return (*known)->number;
  Site *site = malloc(sizeof *site);
  if (!site) return 0;
  *site = (Site){address, log_site(address)};
  tsearch(site, &sites, by_address);
  return site->number;
}

static _Unwind_Reason_Code outwards(struct _Unwind_Context *frame, void *number) {
  *(long *)number = number_of((void *)_Unwind_GetIP(frame));
  return *(long *)number ? _URC_END_OF_STACK : _URC_NO_REASON;
}

void forget_sites(void) {
  tdestroy(sites, free);
  sites = NULL;
}

/* The nearest caller that is not curses itself. */
long site_of(void *return_address) {
  long number = number_of(return_address);
  if (number == 0) _Unwind_Backtrace(outwards, &number);
  return number;
}
