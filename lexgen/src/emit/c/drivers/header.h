//~ The header spells out prefixed names and defines no macro for them, so the headers of several
//~ scanners can meet in one file, and a scanner can include its own.
/* The interface of the scanner that lexgen generated from HOLE(source_name). */

#ifndef HOLE(prefix)HEADER_H
#define HOLE(prefix)HEADER_H 1
#define HOLE(prefix)IN_HEADER 1

HOLE(top)
HOLE(types)

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
HOLE(conditions)
#endif

HOLE(unistd)
HOLE(declarations)

#undef HOLE(prefix)IN_HEADER
#endif
