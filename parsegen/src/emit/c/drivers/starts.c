#include "start.c" //~
//~ The parsing functions of a grammar with several start symbols. The engine, or `push.c`, comes
//~ before this and defines `yymx_parse_goal`.
//~ hole pulls
/* Parses the first start symbol. */
int yyparse(YYMX_PARAMETERS)
{
    yymx_goal yymx_aim = {YYMX_FIRST_SELECTOR, YY_NULLPTR, 0};
    return yymx_parse_goal(&yymx_aim YYMX_MORE_ARGUMENTS);
}
//~ end
//~ hole functions
//~ end
