#include "push.c" //~
typedef struct { YYSTYPE yyvalue; int yystatus, yynerrs; } yyparse_value_t; //~
//~ The functions of one of several start symbols.
//~ hole pulls

HOLE(result_type, yyparse_value_t) HOLE(parse, yyparse_value)(YYMX_PARAMETERS)
{
    static HOLE(result_type, yyparse_value_t) yyblank;
    HOLE(result_type, yyparse_value_t) yyresult = yyblank;
    yymx_goal yymx_aim = {HOLE(selector, NUMBER), YY_NULLPTR, 0};
    //~ hole takes_value
    static YYSTYPE yyblank_value;
    YYSTYPE yyvalue = yyblank_value;
    yymx_aim.yyvalue = &yyvalue;
    //~ end
    yyresult.yystatus = yymx_parse_goal(&yymx_aim YYMX_MORE_ARGUMENTS);
    yyresult.yynerrs = yymx_aim.yyerrors;
    //~ hole returns_value
    yyresult.yyvalue = HOLE(member, yyvalue);
    //~ end
    return yyresult;
}
//~ end
//~ hole pushes

yypstate *HOLE(new_state, yypstate_new_value)(void)
{
    yypstate *yyps = yypstate_new();
    if (yyps)
        YYMX_GOAL_OF(yyps).yyselector = HOLE(selector, NUMBER);
    return yyps;
}
//~ end
