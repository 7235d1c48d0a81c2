//~ `%option unicode`: the action for a byte that starts no character.
#ifndef YY_INVALID_UTF8
#define YY_INVALID_UTF8(offset) yymx_report_invalid_utf8(YYMX_SELF, offset)
#endif

static YYMX_OUT_OF_LINE void yymx_report_invalid_utf8(void *yymx_self, size_t yymx_offset)
{
    YYMX_ENTER;
    char yymx_message[100];
    if (YYMX_OPTION_LINES)
        snprintf(yymx_message, sizeof yymx_message, "invalid UTF-8 in line %d, at byte offset %lu",
                 yylineno, (unsigned long) yymx_offset);
    else
        snprintf(yymx_message, sizeof yymx_message, "invalid UTF-8 at byte offset %lu",
                 (unsigned long) yymx_offset);
    YYMX_FATAL(yymx_message);
}
