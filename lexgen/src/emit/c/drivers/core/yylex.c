//~ The scanning function. It has two matchers.
//~
//~ The fast one is blocks of code and then a loop over the tables; plan/mod.rs says which states are
//~ which. It knows nothing of refills, NUL bytes or the memo. When it meets a NUL, which may be the
//~ end of the buffer, or has read far past its token, it gives up, and the careful one matches that
//~ token anew. So no token is matched more than twice, and ordinary text pays one comparison a token
//~ for all that the careful matcher can do.
/* Whether the fast matcher, having read up to yy_cp, may take a token with this end. */
#define YYMX_MAY_END_AT(end) ((end) && (!YYMX_RULES_MEMO || yy_cp - (end) <= YYMX_FREE_LOOKAHEAD))

/* Makes the bytes from yy_bp up to yy_cp the text. */
#define YYMX_SET_TEXT() \
    do { \
        YYMX_TEXT = yy_bp - YYMX_KEPT_IN_BUFFER; \
        yyleng = (int) (yy_cp - yy_bp) + YYMX_KEPT; \
        YYMX_VAR(yy_c_buf_p) = yy_cp; \
        YYMX_VAR(yy_hold_char) = *yy_cp; \
        *yy_cp = '\0'; \
        YYMX_COPY_TEXT(YYMX_SELF); \
    } while (0)

/* Moves the scanner's position over those bytes. */
#define YYMX_PASS_MATCH(newlines) \
    do { \
        if (YYMX_RULES_ANCHOR && yy_cp > yy_bp) \
            YY_AT_BOL() = yy_cp[-1] == '\n'; \
        YYMX_PASS_TOKEN(YYMX_SELF, yy_bp, yy_cp, newlines); \
    } while (0)

/* All that happens between a match of rule yy_act and its action. */
#define YYMX_TAKE_TOKEN(newlines) \
    do { \
        YYMX_SET_TEXT(); \
        YYMX_PASS_MATCH(newlines); \
        YYMX_TRACE_MATCH(YYMX_SELF, yy_act); \
    } while (0)

YY_DECL
{
    char *yy_bp, *yy_cp;  /* the token's start, and the next byte to read */
    unsigned yymx_c;      /* that byte */
    int yy_act = 0;       /* the number of the rule that has matched */
    yy_state_type yy_current_state YYMX_MAYBE_UNUSED = 0;
    YYMX_ENTER_PUBLIC;
#if YYMX_OPTION_BISON_BRIDGE && !YYMX_OPTION_REENTRANT
    YYSTYPE *yylval YYMX_MAYBE_UNUSED;
#endif
#if YYMX_OPTION_BISON_LOCATIONS && !YYMX_OPTION_REENTRANT
    YYLTYPE *yylloc YYMX_MAYBE_UNUSED;
#elif YYMX_OPTION_LOCATIONS && (YYMX_OPTION_REENTRANT || YYMX_OPTION_CLASS) && !defined yylloc
    YYLTYPE yylloc;
#endif

#if YYMX_OPTION_BISON_BRIDGE
    yylval = yylval_param;
#endif
#if YYMX_OPTION_BISON_LOCATIONS
    YYMX_VAR(yymx_token_location) = yylloc = yylloc_param;
#elif YYMX_OPTION_LOCATIONS
    YYMX_VAR(yymx_token_location) = &yylloc;
#endif

    if (YYMX_SELDOM(!YYMX_VAR(yy_init))) {
        YYMX_VAR(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yymx_open_input(YYMX_SELF);
    }

    {
    //~ hole entry
    /* The user's code before the first rule. */
    //~ end

    for (;;) {
        yymx_c = (unsigned char) YYMX_VAR(yy_hold_char);
        yy_bp = yy_cp = YYMX_VAR(yy_c_buf_p);
        *yy_cp = (char) yymx_c;
    yymx_next_token: YYMX_MAYBE_UNUSED;
        if (YYMX_RULES_MORE) {
            YYMX_VAR(yy_more_len) = !YYMX_VAR(yy_more_flag) ? 0
                : YYMX_OPTION_ARRAY ? (int) strlen(yytext)
                : yy_bp > YYMX_TEXT ? (int) (yy_bp - YYMX_TEXT) : 0;
            YYMX_VAR(yy_more_flag) = 0;
        }

        if (!YYMX_SELDOM(yy_cp >= YYMX_VAR(yymx_fast_limit))) {
            char *yymx_mark = yy_cp; /* the end of the longest match so far, of rule yy_act */
            unsigned yymx_dfa_state;

            //~ hole blocks
            if (yymx_c != 'a')
                goto yymx_start_in_tables;
            yy_cp = yymx_run_0(yy_cp + 1, YYMX_VAR(yymx_fast_limit));
            if (YYMX_SELDOM(!yy_cp))
                goto yymx_careful;
            yy_act = 1;
            YYMX_TAKE_TOKEN(0);
            goto yymx_action_0;
            //~ end

        yymx_start_in_tables: YYMX_MAYBE_UNUSED;
            yymx_dfa_state = yymx_dfa_starts[YYMX_DFA_ENTRY];
            goto yymx_step;
        yymx_tables: YYMX_MAYBE_UNUSED;
            for (;;) {
                if (yymx_dfa_rules[yymx_dfa_state]) {
                    yy_act = yymx_dfa_rules[yymx_dfa_state];
                    yymx_mark = yy_cp;
                }
            yymx_step:
                if (YYMX_SELDOM(!yymx_c))
                    goto yymx_careful;
                yymx_dfa_state = yymx_dfa_step(yymx_dfa_state, yymx_c);
                if (!yymx_dfa_state)
                    break;
                ++yy_cp;
                if (YYMX_DFA_HAS_RUN(yymx_dfa_state)) {
                    yy_cp = yymx_dfa_run(yymx_dfa_state, yy_cp, YYMX_VAR(yymx_fast_limit));
                    if (YYMX_SELDOM(!yy_cp))
                        goto yymx_careful;
                }
                yymx_c = YYMX_BYTE(yy_cp);
            }

        yymx_back_up: YYMX_MAYBE_UNUSED;
            if (YYMX_SELDOM(!yymx_c))
                goto yymx_careful;
            YYMX_SAVE_MATCH(YYMX_SELF, yy_bp, yymx_mark, yymx_rule_may_reject[yy_act]);
            yy_act = yymx_keyword_or(yy_act, yy_bp, (size_t) (yymx_mark - yy_bp));
            yymx_mark = yymx_token_end(yy_act, yy_bp, yymx_mark);
            if (YYMX_MAY_END_AT(yymx_mark)) {
                yy_cp = yymx_mark;
                goto yymx_take_token;
            }
        }

    yymx_careful:
        yy_act = yymx_match_carefully(YYMX_SELF, yy_bp);
        if (yy_act > YY_END_OF_BUFFER)
            goto do_action;
#if YYMX_RULES_REJECT
        if (0) {
        find_rule: YYMX_MAYBE_UNUSED;
            yy_act = yymx_next_choice(YYMX_SELF);
        }
#endif
        yy_bp = YYMX_MATCH_START;
        yy_cp = YYMX_VAR(yy_c_buf_p);
    yymx_take_token:
        YYMX_TAKE_TOKEN(yymx_rule_newlines[yy_act]);

    do_action:
        switch (yy_act) {
        //~ hole actions
        case 1:
        yymx_action_0:
            ECHO;
            YY_BREAK
        //~ end
        default:
            YYMX_FATAL("fatal flex scanner internal error--no action found");
        }
    }
    }
}
