//~ The layout of a scanner's file. Start reading at core/yylex.c.
//~
//~   core/       what every scanner has: buffers, the two matchers, the memo
//~   features/   what only some have. core/hooks.h lists the places where they come in.
//~   interface/  how a program calls it: through global variables, a yyscan_t or a class
//~
//~ Programs depend on which names exist before their own definitions and which only after, so that
//~ order is flex's. All names that are not flex's open with yymx_ or YYMX_, even those of locals,
//~ since any other could meet a macro of the user's.
//~
//~ This file compiles as it stands, with the samples in its holes. -DSAMPLE=1 turns the features
//~ on, and -DSAMPLE_REENTRANT=1 or -DSAMPLE_CLASS=1 chooses another interface.
#include "sample.h" //~
/* A scanner that lexgen generated from HOLE(source_name, scan.l). Edit that file, not this one. */

//~ hole top
/* The macros of -D, the user's %top blocks, and the macros that give names a prefix. */
//~ end
//~ hole types
#include "interface/types.h"
//~ end

//~ hole options
#include "core/options.h"
//~ end

//~ hole macros
#include "core/macros.h"
//~ end

//~ hole early_interface
#if SAMPLE_CLASS
#include "interface/class.h"
#elif SAMPLE_REENTRANT
#include "interface/reentrant.h"
#else
#include "interface/plain.h"
#endif
void *yyalloc(yy_size_t YYMX_AND_PARAMETER), *yyrealloc(void *, yy_size_t YYMX_AND_PARAMETER);
void yyfree(void *YYMX_AND_PARAMETER);
#if !SAMPLE_CLASS
static void yy_fatal_error(const char *YYMX_AND_PARAMETER);
static int yy_init_globals(YYMX_PARAMETER);
#endif
//~ end

//~ hole prologue
typedef int YYSTYPE;
//~ end

//~ hole conditions
#define INITIAL 0
//~ end

//~ hole defaults
#include "core/defaults.h"
#if SAMPLE_CLASS
#include "interface/class_defaults.h"
#else
#include "interface/c_defaults.h"
#endif
#include "core/hooks.h"
//~ end

//~ hole automata
#include "core/sets.c"
#include "core/run.c"
#include "features/words.c"
#include "features/word_table.c"
#if SAMPLE
#include "features/parts.h"
#endif
#include "core/tables.c"
//~ end

//~ hole runtime
#include "core/memory.c"
#include "core/memo.c"
#include "core/buffers.c"
#include "core/reading.c"
#if SAMPLE
#include "features/array.c"
#include "features/locations.c"
#include "features/trace.c"
#include "features/unicode.c"
#include "features/context.c"
#include "features/captures.c"
#include "features/reject.c"
#else
#include "features/lines.c"
#endif
#include "core/careful.c"
#include "core/actions.c"
//~ end

//~ hole yylex
#include "core/yylex.c"
//~ end

//~ hole functions
#include "interface/allocators.c"
#if SAMPLE_CLASS
#include "interface/class.cc"
#else
#include "interface/buffers.c"
#include "interface/accessors.c"
#include "interface/internals.c"
#include "interface/stack.c"
#include "interface/stdio.c"
#endif
#if SAMPLE_REENTRANT
#include "interface/reentrant.c"
#if SAMPLE
#include "interface/bison.c"
#endif
#elif !SAMPLE_CLASS
#include "interface/plain.c"
#endif
#if !SAMPLE
#include "interface/main.c"
#endif
//~ end

//~ hole epilogue
//~ end
