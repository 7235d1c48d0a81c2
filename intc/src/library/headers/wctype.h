typedef unsigned int wint_t;
typedef unsigned long wctype_t;
typedef unsigned long wctrans_t;
#define WEOF 4294967295U
