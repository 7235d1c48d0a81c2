#ifndef HOLE(PREFIX)DEBUG
# if !defined YYDEBUG
#  define HOLE(PREFIX)DEBUG HOLE(trace)
# elif YYDEBUG
#  define HOLE(PREFIX)DEBUG 1
# else
#  define HOLE(PREFIX)DEBUG 0
# endif
#endif
