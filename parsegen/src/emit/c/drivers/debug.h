#ifndef YYDEBUG
# define YYDEBUG HOLE(trace)
#endif
