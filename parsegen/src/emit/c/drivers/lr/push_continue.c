YYP_LOCATED(if (!yypushed_loc) yypushed_loc = &yylloc;)
if (yyps->yyunder_way) {
    yystate = *yyssp;
    goto yydecide;
}
yynerrs = 0;
