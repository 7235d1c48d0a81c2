/* Lets the drivers compile as they stand. It is no part of any scanner. */
#define HOLE(name, ...) __VA_ARGS__

#ifndef SAMPLE
#define SAMPLE 0
#endif
#ifndef SAMPLE_REENTRANT
#define SAMPLE_REENTRANT 0
#endif
#ifndef SAMPLE_CLASS
#define SAMPLE_CLASS 0
#endif

#if SAMPLE_CLASS
#define SAMPLE_SOURCE std::streambuf
#else
#define SAMPLE_SOURCE FILE
#endif

#if SAMPLE_REENTRANT
#define SAMPLE_ARGUMENT yyscanner
#else
#define SAMPLE_ARGUMENT
#endif

#if !SAMPLE
#define SAMPLE_PARAMETERS YYMX_PARAMETER
#elif SAMPLE_REENTRANT
#define SAMPLE_PARAMETERS YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner
#else
#define SAMPLE_PARAMETERS YYSTYPE *yylval_param
#endif
