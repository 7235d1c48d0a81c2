//~ What a scanner and its header both start with.
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if HOLE(is_class, SAMPLE_CLASS) /* a class */
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#elif HOLE(is_reentrant, SAMPLE_REENTRANT) /* reentrant */ && !defined YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif

#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef uint8_t flex_uint8_t;
typedef int16_t flex_int16_t;
typedef uint16_t flex_uint16_t;
typedef int32_t flex_int32_t;
typedef uint32_t flex_uint32_t;
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE HOLE(buffer_size, 16384)
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* A source of input, and the part of it that is in memory. A NUL follows that part. */
struct yy_buffer_state {
    HOLE(source_type, SAMPLE_SOURCE) *yy_input_file;
    char *yy_ch_buf;
    char *yy_buf_pos;      /* where scanning resumes, while another buffer is the current one */
    size_t yy_buf_size;    /* room for input */
    size_t yy_n_chars;     /* how much of it is used */
    int yy_is_our_buffer;  /* yy_ch_buf is the scanner's to free */
    int yy_is_interactive;
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer;    /* it reads a file, as opposed to holding a string */
    int yy_buffer_status;  /* EOF_PENDING if the file has ended, and the scanner has not said so */

    char *yymx_known_bytes; /* the members below hold only if this is yy_ch_buf */
    size_t yymx_origin;     /* the position of yy_ch_buf[0] in the input */
    int yymx_is_padded;     /* there is room for a wide load after the text */
};
#endif
