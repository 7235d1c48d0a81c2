typedef struct { void *__owner; long __taken; long double __latest; } va_list[1];
#define va_start(list, ...) __va_start(list, &__va_arguments)
#define va_arg(list, type) (*(type *)__va_arg(list, (type *)0))
#define va_copy(to, from) __va_copy(to, from)
#define va_end(list) __va_end(list)
