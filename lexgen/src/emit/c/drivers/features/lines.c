//~ `%option yylineno`. locations.c takes the place of this file under `%option locations`.
static YYMX_IN_LINE int yymx_count_newlines(const char *yymx_from, const char *yymx_to)
{
    int yymx_count = 0;
    for (; yymx_from < yymx_to; ++yymx_from)
        yymx_count += *yymx_from == '\n';
    return yymx_count;
}

static YYMX_IN_LINE void yymx_add_lines(void *yymx_self, int yymx_count)
{
    YYMX_ENTER;
    yylineno += yymx_count;
    /* flex leaves the counting of columns to a reentrant scanner's actions, but for this. */
    if (YYMX_OPTION_REENTRANT && yymx_count > 0)
        YY_CURRENT_BUFFER->yy_bs_column = 0;
}

static YYMX_IN_LINE void yymx_pass_text(void *yymx_self, const char *yymx_from, const char *yymx_to)
{
    yymx_add_lines(yymx_self, yymx_count_newlines(yymx_from, yymx_to));
}

static YYMX_IN_LINE void yymx_pass_token(void *yymx_self, const char *yymx_from,
                                         const char *yymx_to, int yymx_newlines)
{
    if (yymx_newlines == 1)
        yymx_add_lines(yymx_self, 1);
    else if (yymx_newlines)
        yymx_pass_text(yymx_self, yymx_from, yymx_to);
}

/* Puts the position after the first yymx_length bytes of yytext. */
static YYMX_IN_LINE void yymx_keep_position_of(void *yymx_self, int yymx_length)
{
    YYMX_ENTER;
    yylineno -= yymx_count_newlines(yytext + yymx_length, yytext + yyleng);
}

static YYMX_IN_LINE void yymx_return_byte(void *yymx_self, int yymx_byte)
{
    YYMX_ENTER;
    yylineno -= yymx_byte == '\n';
}
