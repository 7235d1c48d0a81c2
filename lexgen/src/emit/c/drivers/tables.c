//~ The automaton. Both styles have it as tables, for the careful matcher.
HOLE(arrays)

/* The state after yy_state on a byte: its model's, unless it has a difference there. 0 is dead. */
static YY_INLINE unsigned yy_step(unsigned yy_state, unsigned yy_byte)
{
    unsigned yy_class = yy_class_of[yy_byte];
    unsigned yy_slot = (unsigned) yy_bases[yy_state] + yy_class;
    unsigned yy_own = (unsigned) yy_targets[yy_slot];
    unsigned yy_usual = (unsigned) yy_models[(unsigned) yy_model_of[yy_state] + yy_class];
    return (unsigned) yy_columns[yy_slot] == yy_class ? yy_own : yy_usual;
}

HOLE(keyword_tables)
/* The rule of the keyword that a match of yy_act spells, or else yy_act. YY_PADDING bytes of the
   text must be readable. */
static YY_INLINE int yy_keyword(int yy_act, const char *yy_text, size_t yy_length)
{
    (void) yy_text;
    (void) yy_length;
    HOLE(keyword_choice)
    return yy_act;
}

/* Where the token ends within a match of yy_act, or null if that takes a search. */
static YY_INLINE char *yy_fixed_end(int yy_act, char *yy_from, char *yy_to)
{
    (void) yy_from;
    switch (yy_act) {
    HOLE(fixed_ends)
    default: return yy_to;
    }
}
HOLE(runs)
