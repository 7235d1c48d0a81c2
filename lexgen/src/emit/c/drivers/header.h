//~ The header spells out prefixed names and defines no macro for them, so the headers of several
//~ scanners can meet in one file, and a scanner can include its own. The printer gives the prefix
//~ to the names in interface/declarations.h. It compiles as it stands, like scanner.c.
#include "sample.h" //~
#define YYMX_PARAMETER void //~
/* The interface of the scanner that lexgen generated from HOLE(source_name, scan.l). */

//~ hole guard
#ifndef yyHEADER_H
#define yyHEADER_H 1
#define yyIN_HEADER 1
//~ end

//~ hole top
//~ end
//~ hole types
#include "interface/types.h"
//~ end

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
//~ hole conditions
#define INITIAL 0
//~ end
#endif

#if HOLE(has_unistd, 1) && !defined YY_NO_UNISTD_H
#include <unistd.h>
#endif

//~ hole declarations
#if SAMPLE_CLASS
#include "interface/class_declarations.h"
#else
#include "interface/declarations.h"
#endif
//~ end

//~ hole guard_end
#undef yyIN_HEADER
#endif
//~ end
