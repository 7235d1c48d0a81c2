
/* In a pure parser, these belong to the parse. */
#undef yynerrs
#define yynerrs (yyp_self->yyerror_count)
#define yychar (yyp_self->yycode)
#define yylval (yyp_self->yyvalue)
#define yylloc (yyp_self->yylocation)
