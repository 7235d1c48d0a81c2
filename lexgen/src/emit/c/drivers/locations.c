//~ `%option locations`. `yycolumn` counts the characters before the next one in its line. As in
//~ Bison, a location's columns count from 1, and its last column is the one after the token.
/* Moves the position over some text. */
static void yy_advance(const char *yy_from, const char *yy_to HOLE(and_parameter))
{
    HOLE(declare_guts)
    int yy_line = yylineno, yy_column = yycolumn;
    for (; yy_from < yy_to; ++yy_from) {
        if (*yy_from == '\n') {
            YY_G(yy_column_above) = yy_column;
            ++yy_line;
            yy_column = 0;
        } else {
            yy_column += YY_STARTS_CHARACTER(*yy_from);
        }
    }
    yylineno = yy_line;
    yycolumn = yy_column;
}

/* Moves the position back over one byte. */
static YY_UNUSED void yy_retreat(int yy_c HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (yy_c == '\n') {
        --yylineno;
        yycolumn = YY_G(yy_column_above);
    } else if (yycolumn > 0) {
        yycolumn -= YY_STARTS_CHARACTER(yy_c);
    }
}

/* Notes that yytext starts here, unless yymore() has kept a part of it. */
static void yy_start_location(HOLE(parameter))
{
    HOLE(declare_guts)
    if (!YY_MORE_LENGTH) {
        YY_G(yy_first_line) = yylineno;
        YY_G(yy_first_column) = yycolumn;
    }
}

/* Puts the position after the first yy_length bytes of yytext. */
static YY_UNUSED void yy_relocate(int yy_length HOLE(and_parameter))
{
    HOLE(declare_guts)
    yylineno = YY_G(yy_first_line);
    yycolumn = YY_G(yy_first_column);
    yy_advance(yytext, yytext + yy_length HOLE(and_scanner));
}

static void yy_fill_location(HOLE(parameter))
{
    HOLE(declare_guts)
    YYLTYPE *yy_it = (YYLTYPE *) YY_G(yy_location);
    yy_it->first_line = YY_G(yy_first_line);
    yy_it->first_column = YY_G(yy_first_column) + 1;
    yy_it->last_line = yylineno;
    yy_it->last_column = yycolumn + 1;
}
