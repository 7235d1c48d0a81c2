#ifndef SAMPLE_CLASS //~
#include "../lr/tables.c" //~
#endif //~
//~ The tables that a GLR parser has beside those of an LR parser.
/* Where a state has several actions on a token, its row has an error, and these tables have a list:
   the rules for which a new stack splits off, 0, and then the action of the stack itself. Here an
   action is a rule, 0 for an error, or the negative of a state to shift into. */
//~ hole splits
static const unsigned char yymx_split_bases[4] = {0, 0, 0, 0};
static const unsigned char yymx_split_columns[4] = {4, 4, 4, 4};
static const unsigned char yymx_split_starts[4] = {0, 0, 0, 0};
static const signed char yymx_split_lists[1] = {0};
//~ end

/* For each rule: its %dprec; the number of its %merge function; and if its action is a predicate,
   how many symbols on top of the stack that can see. 0 is none. */
//~ hole rules
static const unsigned char yymx_dprecs[3] = {0, 0, 0};
static const unsigned char yymx_mergers[3] = {0, 0, 1};
static const unsigned char yymx_reaches[3] = {0, 0, 0};
//~ end

#define YYMX_ACCEPT_RULE 1

/* Where the list of a state and a kind of token starts, or 0 if they have none. */
static inline int yymx_split_list(int yystate, int yykind)
{
    int yyslot = YY_CAST(int, yymx_split_bases[yystate]) + yykind;
    if (YY_CAST(int, yymx_split_columns[yyslot]) != yykind)
        return 0;
    return YY_CAST(int, yymx_split_starts[yyslot]);
}

/* What the row of a state has for a kind of token, or else yydefault. */
static inline int yymx_row_action(int yystate, int yykind, int yydefault)
{
    const yymx_number yymx_row = yymx_rows[yystate], yycolumn = YY_CAST(yymx_number, yykind);
    const int yymx_action = YY_CAST(int, yymx_listed(yymx_row, yycolumn));
    if (YYMX_COLUMN(YYMX_ENTRY(YYMX_BASE(yymx_row), yycolumn)) != yycolumn)
        return yydefault;
    return yymx_action > YYMX_LAST_RULE ? YYMX_LAST_RULE - yymx_action : yymx_action;
}

#define YYMX_DEFAULT_OF(State) YY_CAST(int, YYMX_DEFAULT_RULE(yymx_rows[State]))

/* The same, but for a split the action of the stack itself. */
static int yymx_own_action(int yystate, int yykind, int yydefault)
{
    int yyat = yymx_split_list(yystate, yykind);
    if (!yyat)
        return yymx_row_action(yystate, yykind, yydefault);
    while (yymx_split_lists[yyat])
        ++yyat;
    return yymx_split_lists[yyat + 1];
}

/* The state into which a state shifts `error`, or 0. */
static int yymx_after_error(int yystate)
{
    int yymx_action = yymx_own_action(yystate, YYMX_ERROR_KIND, 0);
    return yymx_action < 0 ? -yymx_action : 0;
}

/* A token is expected if the state on top has an action for it by name. */
YY_ATTRIBUTE_UNUSED static int yymx_expects(yymx_progress yymx_top, int yykind)
{
    return yymx_own_action(*yymx_top, yykind, 0) != 0;
}
