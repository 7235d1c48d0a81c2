#include "steps.cc" //~
namespace yy { //~
//~ The parsing function of the class: the table loop of C, with recovery and with exceptions.
//~ hole with_context
int HOLE(name, parser)::context::expected_tokens(symbol_kind_type yykinds[], int yyroom) const
{
    const yymx_progress yyplace = YY_CAST(yymx_progress, yyplace_);
    const int yycount = yymx_trier(yyparser_).yymx_list_expected(yyplace, yykinds, yyroom);
    return yycount == YYENOMEM ? 0 : yycount;
}

//~ end
int HOLE(name, parser)::HOLE(signature, parse())
{
    // The lookahead, and the left side of the rule at hand.
    symbol_type yyla;
    yymx_slot yylhs;
    YYMX_LOCATED(yymx_slot yyerror_range[3];) // What `error` will span, as a right side of two.
    int yymx_acting = 0;                         // The rule whose value is in yylhs.

    // The stacks of states and of slots: the bottom of one, and the tops of both.
    yymx_stacks yymx_own_stacks(200);
    yy_state_t *yyss = &yymx_own_stacks.yystates[0];
    yy_state_t *yyssp = yyss;
    yymx_slot *yyvsp = yymx_own_stacks.yyslots;
    yymx_sweeper yymx_sweeping(yymx_own_stacks, yyvsp, yylhs, yymx_acting);
    // A push from here on needs the table loop: the stack is nearly full, or recovery counts.
    const yy_state_t *yymx_limit = yyss + (yymx_own_stacks.yystates.size() - 2);

    int yynerrs_ = 0;
    int yyerrstatus = 0;  // The tokens to shift before another error is reported.
    yymx_number yymx_top = 0;   // The state on top, or the one to push. Direct code leaves it stale.
    yymx_number yymx_key = YYMX_ERROR_KIND;
    yymx_number yymx_row = 0, yymx_entry = 0, yymx_action = 0; // From the tables.
    int yymx_held = 0;        // The kind of the lookahead before an action, which may change it.
    int yyn = 0, yylen = 0; // The rule and its length.
    int yyresult = 0;
    YYMX_LAC_VARIABLE

#if YY_EXCEPTIONS
    try
#endif
    {
        YYCDEBUG << "Starting parse\n";
        //~ hole initial_action
        //~ end
        YYMX_WITHOUT_VARIANTS(yyvsp->value = yyla.value;)
        YYMX_LOCATED(yyvsp->location = yyla.location;)
        //~ hole first_token
        //~ end

        // A syntax_error is caught only from the scanner and the actions, and so from this part.
    yymx_recovered:
#if YY_EXCEPTIONS
        try
#endif
        {
        //~ hole table_loop
#include "../../drivers/lr/loop.inc"
        //~ end

            // The token by which the scanner reports an error, or any while the trace is on.
        yymx_inspect_token: YYMX_COLD_LABEL;
            YYMX_TRACE_SYMBOL("Next token is", yymx_key, yyla);
            if (!YYMX_LACKS_KEY)
                goto yymx_table_retry;
            yyla.kind_ = YYMX_UNDEFINED_KIND;
            YYMX_LOCATED(yyerror_range[1].location = yyla.location;)
            goto yyerrlab1;

            // One slot is always kept free.
        yymx_make_room: YYMX_COLD_LABEL;
            {
                const size_t yydepth = YY_CAST(size_t, yyssp - yyss);
                if (yydepth + 1 >= yymx_own_stacks.yystates.size())
                    yymx_own_stacks.yygrow(yydepth + 1);
                yyss = &yymx_own_stacks.yystates[0];
                yyssp = yyss + yydepth;
                yyvsp = yymx_own_stacks.yyslots + yydepth;
            }
            yymx_limit = yyerrstatus ? yyss : yyss + (yymx_own_stacks.yystates.size() - 2);
            goto yymx_table_state;
        }
#if YY_EXCEPTIONS
        catch (const syntax_error &yyexc) {
            YYCDEBUG << "Caught exception: " << yyexc.what() << '\n';
            error(yyexc);
            if (yymx_acting)
                YYERROR;
            YYMX_LOCATED(yyerror_range[1].location = yyla.location;)
            goto yyerrlab1;
        }
#endif

    yymx_no_rule:
        if (yymx_action == 1)
            goto yymx_accept;

        // A syntax error.
    yyerrlab: YYMX_COLD_LABEL;
        if (yyerrstatus == 0) {
            ++yynerrs_;
            HOLE(report, error(yyla.location, yysyntax_error_(context(*this, yyla, yyssp)));)
        }
        YYMX_LOCATED(yyerror_range[1].location = yyla.location;)
        if (yyerrstatus == 3 && !yyla.empty()) {
            // Nothing was shifted since `error`: this token is of no use.
            if (yyla.kind_ == 0)
                goto yymx_fail;
            yymx_discard("Error: discarding", yyla.kind_, yyla);
            yyla.clear();
        }
        goto yyerrlab1;

    yyerrorlab: YYMX_COLD_LABEL;
        YYMX_DROP_RESULT();
        YYMX_POP(yylen);
        YYMX_TRACE_STACK();

        // Pops to a state that shifts `error`, and shifts it.
    yyerrlab1: YYMX_COLD_LABEL;
        yyerrstatus = 3;
        yymx_limit = yyss;
        YYMX_FORGET_KEY();
        while ((yymx_action = yymx_listed(yymx_rows[*yyssp], YYMX_ERROR_KIND)) <= YYMX_LAST_RULE) {
            if (yyssp == yyss)
                goto yymx_fail;
            YYMX_LOCATED(yyerror_range[1].location = yyvsp->location;)
            yymx_discard("Error: popping", yystos[*yyssp], *yyvsp);
            YYMX_POP(1);
            YYMX_TRACE_STACK();
        }
        YYMX_LAC_FORGET("error recovery");
        {
            symbol_type yyerror_token;
            YYMX_LOCATED(yyerror_range[2].location = yyla.location;)
            YYMX_LOCATED(YYLLOC_DEFAULT(yyerror_token.location, yyerror_range, 2);)
            HOLE(error_type, yymx_untyped()).build(yyerror_token.value);
            yyerror_token.kind_ = YYMX_ERROR_KIND;
            YYMX_TRACE_SYMBOL("Shifting", YYMX_ERROR_KIND, yyerror_token);
            YYMX_PUSH(HOLE(error_type, yymx_untyped()), yyerror_token);
            yyerror_token.by_kind::clear();
        }
        yymx_top = yymx_action - YYMX_LAST_RULE;
        *yyssp = YY_CAST(yy_state_t, yymx_top);
        goto yymx_recovered;

        // The ends of a parse. An action that ends it answers for its own right side.
    yymx_accept:
        //~ hole last_value
        //~ end
        yylen = 0;
    yyacceptlab:
        yyresult = 0;
        goto yyreturn;
    yymx_fail:
        yylen = 0;
    yyabortlab:
        yyresult = 1;
        goto yyreturn;
    yymx_out_of_memory:
        yylen = 0;
    yyexhaustedlab:
        error(HOLE(location_of_lookahead, yyla.location, )YY_("memory exhausted"));
        yyresult = 2;
    yyreturn:
        YYMX_DROP_RESULT();
        if (!yyla.empty())
            yymx_discard("Cleanup: discarding lookahead", yyla.kind_, yyla);
        YYMX_WITHOUT_VARIANTS(yyla.clear();)
        YYMX_POP(yylen);
        YYMX_TRACE_STACK();
        while (yyssp != yyss) {
            yymx_discard("Cleanup: popping", yystos[*yyssp], *yyvsp);
            YYMX_POP(1);
        }
        YY_USE(yynerrs_);
        YYMX_KEEP_LABEL(yyerrlab);
        YYMX_KEEP_LABEL(yyerrorlab);
        YYMX_KEEP_LABEL(yyacceptlab);
        YYMX_KEEP_LABEL(yyabortlab);
        YYMX_KEEP_LABEL(yymx_out_of_memory);
        YYMX_KEEP_LABEL(yyexhaustedlab);
    }
#if YY_EXCEPTIONS
    catch (...) {
        // The trace shows no symbol here, since a printer may be what has thrown.
        YYMX_DROP_RESULT();
        YYCDEBUG << "Exception caught: cleaning lookahead and stack\n";
        if (!yyla.empty())
            yymx_discard(YY_NULLPTR, yyla.kind_, yyla);
        while (yyssp != yyss) {
            yymx_discard(YY_NULLPTR, yystos[*yyssp], *yyvsp);
            YYMX_POP(1);
        }
        throw;
    }
#endif
    return yyresult;
}

#undef yymx_expects
#undef yysymbol_kind_t
#undef yysymbol_name
} //~
