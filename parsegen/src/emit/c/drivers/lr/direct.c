/* The states are written out as code, which hands each rare step to the loop over the tables: an
   error, a shift during recovery or into a full stack, a lookahead that an action has changed, and
   any step while the trace is on. The loop hands back at its next reduction.

   States that act alike share their code: yyshift_N enters it by shifting into yystate, yygoto_N
   after a reduction, and yytest_N with its token already read. yyrule_N reduces.
   yyjump_N chooses a state by the one below. */

/* The sets that the code tests for: a bit for each set and member. */
HOLE(token_sets)
HOLE(state_sets)

/* What the code knows of the lookahead. The key of `error` leaves the decision to the loop. */
#define YYP_KEY(Code) HOLE(key_of_code)

/* The state into which the lookahead is shifted, by the row at this base. */
#define YYP_TARGET(Base) yyp_entries[(Base) + HOLE(kind_of_key)]

#define YYP_SHIFT() \
    do { \
        if (YYP_RARELY(yyssp >= yylimit)) \
            goto yyresume; \
        YYP_PUSH_TOKEN(); \
    } while (0)

HOLE(direct_read)

/* The code skips rules that only pass a value on. A YYLLOC_DEFAULT from another file must see
   them, and so leaves all steps to the loop. */
#define YYP_REDUCE() \
    do { \
        if (HOLE(must_not_skip) || YYP_TRACING || YYP_RARELY(yychar != yyheld) \
            || YYP_RARELY(yylen == 0 && yyssp >= yylimit)) \
            goto yyreduced; \
        YYP_END_RULE(); \
    } while (0)
