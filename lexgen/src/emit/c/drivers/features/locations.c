//~ `%option locations`. `yycolumn` counts the characters before the next one in its line. As in
//~ Bison, a location's columns count from 1, and its last column is the one after the token.
#define YYMX_STARTS_CHARACTER(byte) (!HOLE(is_unicode, 1) || ((byte) & 0xC0) != 0x80)

static void yymx_pass_text(void *yymx_self, const char *yymx_from, const char *yymx_to)
{
    YYMX_ENTER;
    int yymx_line_now = yylineno, yymx_column_now = yycolumn;
    for (; yymx_from < yymx_to; ++yymx_from) {
        if (*yymx_from == '\n') {
            YYMX_VAR(yymx_column_above) = yymx_column_now;
            ++yymx_line_now;
            yymx_column_now = 0;
        } else {
            yymx_column_now += YYMX_STARTS_CHARACTER(*yymx_from);
        }
    }
    yylineno = yymx_line_now;
    yycolumn = yymx_column_now;
}

static void yymx_fill_token_location(void *yymx_self)
{
    YYMX_ENTER;
    YYLTYPE *yymx_place = (YYLTYPE *) YYMX_VAR(yymx_token_location);
    yymx_place->first_line = YYMX_VAR(yymx_first_line);
    yymx_place->first_column = YYMX_VAR(yymx_first_column) + 1;
    yymx_place->last_line = yylineno;
    yymx_place->last_column = yycolumn + 1;
}

static void yymx_pass_token(void *yymx_self, const char *yymx_from, const char *yymx_to,
                            int yymx_newlines)
{
    YYMX_ENTER;
    (void) yymx_newlines;
    if (!YYMX_KEPT) {
        YYMX_VAR(yymx_first_line) = yylineno;
        YYMX_VAR(yymx_first_column) = yycolumn;
    }
    yymx_pass_text(yymx_self, yymx_from, yymx_to);
    yymx_fill_token_location(yymx_self);
}

/* Puts the position after the first yymx_length bytes of yytext. */
static YYMX_MAYBE_UNUSED void yymx_keep_position_of(void *yymx_self, int yymx_length)
{
    YYMX_ENTER;
    yylineno = YYMX_VAR(yymx_first_line);
    yycolumn = YYMX_VAR(yymx_first_column);
    yymx_pass_text(yymx_self, yytext, yytext + yymx_length);
    yymx_fill_token_location(yymx_self);
}

static YYMX_MAYBE_UNUSED void yymx_return_byte(void *yymx_self, int yymx_byte)
{
    YYMX_ENTER;
    if (yymx_byte == '\n') {
        --yylineno;
        yycolumn = YYMX_VAR(yymx_column_above);
    } else if (yycolumn > 0) {
        yycolumn -= YYMX_STARTS_CHARACTER(yymx_byte);
    }
}
