typedef signed char int8_t;
typedef unsigned char uint8_t;
#define INT8_MIN (-127 - 1)
#define INT8_MAX 127
#define UINT8_MAX 255

typedef short int16_t;
typedef unsigned short uint16_t;
#define INT16_MIN (-32767 - 1)
#define INT16_MAX 32767
#define UINT16_MAX 65535

typedef int int32_t;
typedef unsigned int uint32_t;
#define INT32_MIN (-2147483647 - 1)
#define INT32_MAX 2147483647
#define UINT32_MAX 4294967295U
#define INT32_C(digits) digits
#define UINT32_C(digits) digits##U

typedef long int64_t;
typedef unsigned long uint64_t;
#define INT64_MIN (-9223372036854775807L - 1)
#define INT64_MAX 9223372036854775807L
#define UINT64_MAX 18446744073709551615UL
#define INT64_C(digits) digits##L
#define UINT64_C(digits) digits##UL

typedef long intptr_t;
typedef unsigned long uintptr_t;
#define INTPTR_MIN (-9223372036854775807L - 1)
#define INTPTR_MAX 9223372036854775807L
#define UINTPTR_MAX 18446744073709551615UL

typedef long intmax_t;
typedef unsigned long uintmax_t;
#define INTMAX_MIN (-9223372036854775807L - 1)
#define INTMAX_MAX 9223372036854775807L
#define UINTMAX_MAX 18446744073709551615UL

#define SIZE_MAX 18446744073709551615UL
#define PTRDIFF_MAX 9223372036854775807L
