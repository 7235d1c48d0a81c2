#include "../../cxx/drivers/class.hh" //~
//~ What the code in a GLR grammar sees beside the class.

#if API_DEBUG
# include <cstdarg>
// The trace is also on while this is nonzero.
HOLE(linkage, static )int extern_debug;
# define yydebug extern_debug
#endif
//~ hole by_code

#ifndef YYSTYPE
typedef HOLE(class_name, ::yy::parser)::value_type YYSTYPE;
#endif
//~ hole located
#ifndef YYLTYPE
typedef HOLE(class_name, ::yy::parser)::location_type YYLTYPE;
#endif
//~ end
enum { HOLE(special_codes, API_EMPTY = -2, API_EOF = 0) };
//~ end
