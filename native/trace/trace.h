/* A library that is preloaded into a curses program, and logs its calls for `screen-algebra trace`. It links no curses
   of its own, so that it can follow the wide library or the narrow. src/trace/log.ts describes the log. */
#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Every argument and result of the functions that are wrapped is an integer or a pointer, and so fits one of these. */
typedef intptr_t Word;
typedef Word (*Function)(Word, Word, Word, Word, Word, Word, Word, Word, Word);

#define APPLY(function, a) (function)((a)[0], (a)[1], (a)[2], (a)[3], (a)[4], (a)[5], (a)[6], (a)[7], (a)[8])
#define EXPORTED __attribute__((visibility("default")))

/* What a call does, and so what its result means. */
typedef enum {
  /* These give OK or ERR. */
  CHANGES,
  REFRESHES,
  DELETES,
  GIVES_PAIR,
  /* This gives nothing, or nothing that tells of failure. */
  CANNOT_FAIL,
  /* These give a pointer. */
  MAKES_WINDOW,
  MAKES_PANEL,
  /* These are not logged as calls. */
  LOADS_WINDOW,
  STARTS,
  IS_SILENT,
} Effect;

typedef struct {
  const char *name;
  /* A letter for each: see log_argument. */
  const char *params;
  Effect effect;
  Function real;
  /* Another library may have a `move` or a `box` of its own. */
  bool is_curses;
} Call;

/* calls.c */
Word traced(Call *call, Word *args, void *return_address);
void before_input(Word window, void *return_address);

/* library.c */
void resolve(Call *call);
void *find_symbol(const char *name);
bool is_curses_file(const char *path);

/* log.c */
bool is_logging(void);
void log_begin_screen(void);
void log_text(const char *text);
void log_number(long long number);
void log_code(unsigned code);
void log_bytes(const char *bytes, size_t count);
void log_flush(void);

/* sites.c */
long site_of(void *return_address);
void forget_sites(void);

/* windows.c */
bool start_screen(void);
bool follow_screen(void);
bool has_immedok(Word window);
bool refreshes_on_input(Word window);
Word standard_window(void);
void introduce(Word window, bool is_source);
void log_name(Word pointer);
void name_anew(Word pointer, char prefix);
void forget(Word pointer);
void log_complex(const void *cell);
void log_complexes(const void *cells, size_t count);
void log_snapshot(bool is_asked_for);
