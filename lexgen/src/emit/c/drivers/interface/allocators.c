//~ A program may replace each of these. A class has them too, outside it.
void *yyalloc(yy_size_t yymx_size YYMX_AND_PARAMETER)
{
    (void) YYMX_SCANNER;
    return malloc(yymx_size);
}

void *yyrealloc(void *yymx_block, yy_size_t yymx_size YYMX_AND_PARAMETER)
{
    (void) YYMX_SCANNER;
    return realloc(yymx_block, yymx_size);
}

void yyfree(void *yymx_block YYMX_AND_PARAMETER)
{
    (void) YYMX_SCANNER;
    free(yymx_block);
}
