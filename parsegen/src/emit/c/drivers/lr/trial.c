#ifndef SAMPLE_CLASS //~
#include "tables.c" //~
#endif //~
//~ Whether a token is expected. The printer keeps one of the two halves.
#if !SAMPLE_CORRECTS //~
//~ hole without_correction
/* A token is expected if the state on top has an action for it by name. */
static int yymx_expects(yymx_progress yymx_top, int yykind)
{
    return yymx_listed(yymx_rows[*yymx_top], YY_CAST(yymx_number, yykind)) != 0;
}

#define YYMX_LAC_VARIABLE
#define YYMX_LAC_CHECK() ((void) 0)
#define YYMX_LAC_FORGET(Cause) ((void) 0)
//~ end
#else //~
//~ hole with_correction
/* Lookahead correction: before the first reduction that depends on a token, the parser tries on
   the states alone whether the token will be shifted. */

/* The states that empty rules push in such a trial. Those of the real stack stay as they are. */
typedef struct {
    yy_state_t *yystates;
    YYPTRDIFF_T yyroom;
    yy_state_t yyfirst[HOLE(room, 20)];
} yymx_trial;

/* Doubles the room of a trial that holds yycount states. Tells whether it could. */
static int yymx_trial_grow(yymx_trial *yytrial, YYPTRDIFF_T yycount)
{
    YYPTRDIFF_T yyroom = yytrial->yyroom < YYMAXDEPTH / 2 ? 2 * yytrial->yyroom : YYMAXDEPTH;
    yy_state_t *yystates;
    if (yyroom <= yytrial->yyroom) {
        YYDPRINTF((stderr, " (max size exceeded)\n"));
        return 0;
    }
    yystates = YY_CAST(yy_state_t *, YYMALLOC(YY_CAST(YYSIZE_T, yyroom) * sizeof *yystates));
    if (!yystates) {
        YYDPRINTF((stderr, " (realloc failed)\n"));
        return 0;
    }
    while (yycount-- > 0)
        yystates[yycount] = yytrial->yystates[yycount];
    if (yytrial->yystates != yytrial->yyfirst)
        YYFREE(yytrial->yystates);
    yytrial->yystates = yystates;
    yytrial->yyroom = yyroom;
    return 1;
}

/* The stack of a trial is the real one below yykept, then yycount states of its own, then yymx_top.
   An empty rule need not push yymx_top if the real stack has it in that place. */
#define YYMX_TRIAL_BELOW YYMX_STATE(yycount ? yytrial->yystates[yycount - 1] : yykept[-1])
#define YYMX_TRIAL_POP(Length) \
    do { \
        if ((Length) > 0) { \
            yycount -= (Length) - 1; \
            yykept += yycount < 0 ? yycount : 0; \
            yycount = yycount < 0 ? 0 : yycount; \
        } else if (yycount == 0 && yykept <= yyreal_top && YYMX_STATE(*yykept) == yymx_top) { \
            ++yykept; \
        } else { \
            if (YYMX_RARELY(yycount + 1 >= yytrial->yyroom) && !yymx_trial_grow(yytrial, yycount)) \
                return YYENOMEM; \
            yytrial->yystates[yycount++] = YY_CAST(yy_state_t, yymx_top); \
        } \
    } while (0)

/* Like the parser itself, this is a loop over the tables with direct code beside it. */
static inline int yymx_trial_run(yymx_trial *yytrial, yymx_progress yyreal_top, yymx_number yykind)
{
    yymx_progress yykept = yyreal_top;
    YYPTRDIFF_T yycount = 0;
    yymx_number yymx_top = YYMX_STATE(*yykept);
    yymx_number yymx_row, yymx_entry, yymx_action, yybelow;
    YYMX_KEEP_LABEL(yymx_table_token);
    YYMX_KEEP_LABEL(yymx_table_rule);
    YYMX_KEEP_LABEL(yymx_table_goto);
    YYMX_KEEP_LABEL(yymx_table_action_found);
    YYMX_KEEP_LABEL(yymx_table_goto_found);
    for (;;) {
        if (!YYMX_TRACING) {
            //~ hole entrances
            //~ end
        }
    yymx_table_token:
        yymx_row = yymx_rows[yymx_top];
        yymx_entry = YYMX_ENTRY(YYMX_BASE(yymx_row), yykind);
        yymx_action = YYMX_DEFAULT_RULE(yymx_row);
        if (YYMX_COLUMN(yymx_entry) == yykind) {
        yymx_table_action_found:
            yymx_action = YYMX_ACTION(yymx_entry);
        }
        if (yymx_action > YYMX_LAST_RULE) {
            YYDPRINTF((stderr, " S%d\n", YY_CAST(int, yymx_action - YYMX_LAST_RULE)));
            return 1;
        }
        if (yymx_action == 0) {
            YYDPRINTF((stderr, " Err\n"));
            return 0;
        }
    yymx_table_rule:
        YYDPRINTF((stderr, " R%d", YY_CAST(int, yymx_action) - 1));
        YYMX_TRIAL_POP(yyr2[yymx_action]);
        yymx_row = yymx_gotos[yymx_action];
    yymx_table_goto:
        yybelow = YYMX_TRIAL_BELOW;
        yymx_top = yymx_goto(yymx_row, yybelow);
        YYDPRINTF((stderr, " G%d", YY_CAST(int, yymx_top)));
        continue;
    yymx_table_goto_found:
        yymx_top = YYMX_ACTION(yymx_entry) - YYMX_LAST_RULE;
    }
//~ hole blocks
//~ end
}

static int yymx_expects(yymx_progress yymx_top, int yykind)
{
    yymx_trial yytrial;
    int yyverdict;
    YYDPRINTF((stderr, "LAC: checking lookahead %s:",
               yysymbol_name(YY_CAST(yysymbol_kind_t, yykind))));
    //~ Bison's class has no such shortcut, and a trace shows the difference.
    //~ hole in_c
    if (yykind == YYMX_UNDEFINED_KIND) {
        YYDPRINTF((stderr, " Always Err\n"));
        return 0;
    }
    //~ end
    yytrial.yystates = yytrial.yyfirst;
    yytrial.yyroom = HOLE(room, 20);
    yyverdict = yymx_trial_run(&yytrial, yymx_top, YY_CAST(yymx_number, yykind));
    if (yytrial.yystates != yytrial.yyfirst)
        YYFREE(yytrial.yystates);
    return yyverdict;
}

/* Whether the lookahead has been tried. */
#define YYMX_LAC_VARIABLE int yymx_tried = 0;

/* For direct code. The table loop repeats a trial that fails, and handles the error. */
#define YYMX_LAC_GUARD() \
    do { \
        if (!yymx_tried && YYMX_RARELY(yymx_expects(yyssp, YY_CAST(int, YYMX_KIND_OF_KEY)) != 1)) \
            goto yymx_table_retry; \
        yymx_tried = 1; \
    } while (0)

#define YYMX_LAC_CHECK() \
    do { \
        int yyverdict; \
        if (yymx_tried) \
            break; \
        YYDPRINTF((stderr, "LAC: initial context established for %s\n", \
                   yysymbol_name(YY_CAST(yysymbol_kind_t, YYMX_KIND_OF_KEY)))); \
        yymx_tried = 1; \
        yyverdict = yymx_expects(yyssp, YY_CAST(int, YYMX_KIND_OF_KEY)); \
        if (yyverdict == YYENOMEM) \
            goto yymx_out_of_memory; \
        if (!yyverdict) \
            goto yyerrlab; \
    } while (0)

#define YYMX_TRACE_MESSAGE_START() YYDPRINTF((stderr, "Constructing syntax error message\n"))
#define YYMX_TRACE_MESSAGE_END(Count) \
    do { \
        if ((Count) == 0) \
            YYDPRINTF((stderr, "No expected tokens.\n")); \
    } while (0)

#define YYMX_LAC_FORGET(Cause) \
    do { \
        if (yymx_tried) \
            YYDPRINTF((stderr, "LAC: initial context discarded due to " Cause "\n")); \
        yymx_tried = 0; \
    } while (0)
//~ end
#endif //~
