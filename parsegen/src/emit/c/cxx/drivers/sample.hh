// Stands in for a grammar, so that a compiler can check each driver as it is:
//
//     c++ -fsyntax-only -Wall -DSAMPLE_VARIANTS=0 parse.cc
//
// A driver includes the one that comes before it, and a part of the class includes the class. They
// are written with the prefixes of ../../drivers/sample.h. No part of this file goes into a parser.

#ifndef SAMPLE_CLASS
#define SAMPLE_CLASS

#define HOLE(Name, ...) __VA_ARGS__

#ifndef SAMPLE_VARIANTS
# define SAMPLE_VARIANTS 1
#endif
#ifndef SAMPLE_CORRECTS
# define SAMPLE_CORRECTS 1
#endif

#define _(Message) (Message)

int yylex(void *value, void *location);

#endif
