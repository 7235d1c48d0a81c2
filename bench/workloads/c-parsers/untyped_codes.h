/* Without a symbol table, a scanner cannot tell the name of a type from another. */
#include "c_like_codes.h"
['t'] = NAME,
