#ifndef PREPROCESSOR_H
#define PREPROCESSOR_H
#define LEVEL 3
#define SQUARE(x) ((x) * (x))
static int from_header(void) { return LEVEL; }
#endif
