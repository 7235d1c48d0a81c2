/* What the grammars here share. Their actions only fold the parse tree into one number. */

#define MIX(Left, Right, Rule) (((Left) * 31 + (Right)) ^ (Rule))

extern unsigned long checksum;
void yyerror(const char *message);

#ifdef OWN_SCANNER
int yylex(void);
#else
extern const short *next_token;

static inline int yylex(void)
{
    yylval.hash = (unsigned long) next_token[-1];
    return *next_token++;
}
#endif
