if (yyps->yyunder_way) {
    yystate = *yyssp;
    goto yydecide;
}
yynerrs = 0;
