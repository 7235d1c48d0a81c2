//~ The layout of a scanner's file.
//~
//~ Programs depend on which names exist before their own definitions and which only after, so that
//~ order is flex's. Whatever follows the user's code could meet the user's macros, and therefore
//~ every name there opens with `yy`.
//~
//~ The drivers are written once for all three interfaces (plain, reentrant and class). They reach
//~ the scanner's state through `YY_G`, and pass it on through the holes that interface.rs explains.
/* A scanner that lexgen generated from HOLE(source_name). Edit that file, not this one. */

HOLE(defines)
HOLE(top)
HOLE(renames)
HOLE(types)

HOLE(macros)

HOLE(early_interface)
HOLE(early_prototypes)

HOLE(prologue)

HOLE(conditions)

HOLE(unistd)
HOLE(late_interface)

HOLE(defaults)

HOLE(late_prototypes)

HOLE(input_name)

HOLE(tables)

HOLE(token)

HOLE(yylex)

HOLE(functions)
HOLE(epilogue)
