#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct HOLE(name_prefix)pstate HOLE(name_prefix)pstate;

HOLE(name_prefix)pstate *HOLE(name_prefix)pstate_new(void);
void HOLE(name_prefix)pstate_delete(HOLE(name_prefix)pstate *yyps);
