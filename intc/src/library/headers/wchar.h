#include <stddef.h>
typedef unsigned int wint_t;
typedef struct { int __begun, __unused; } mbstate_t;
typedef void FILE;
#define WCHAR_MIN (-2147483647 - 1)
#define WCHAR_MAX 2147483647
#define WEOF 4294967295U

struct tm;
size_t wcsftime(wchar_t *, size_t, const wchar_t *, const struct tm *);
