/* The scanner of a grammar from outside: a pure one, over an array of token codes. */

#include <string.h>

#define MIX(Left, Right, Rule) (((Left) * 31 + (Right)) ^ (Rule))

extern unsigned long checksum;
extern const short *next_token;
void report(const char *message);

#ifdef LOCATED
# define yyerror(Place, Message) report(Message)
# define PLACE(Location) first_int(&(Location))

static inline int first_int(const YYLTYPE *place)
{
    int first;
    memcpy(&first, place, sizeof first);
    return first;
}

static inline int yylex(YYSTYPE *value, YYLTYPE *place)
{
    int before = next_token[-1];
    memcpy(place, &before, sizeof before);
#else
# define yyerror report

static inline int yylex(YYSTYPE *value)
{
#endif
    *value = (unsigned long) next_token[-1];
    return *next_token++;
}
