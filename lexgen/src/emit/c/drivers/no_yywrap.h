#ifndef HOLE(name)
#define HOLE(name)(HOLE(scanner)) 1
#endif
