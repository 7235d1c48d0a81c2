#include "trier.cc" //~
using yy::yy_state_t; //~
//~ The steps of the class's LR engine, as macros for the table loop, for direct code and for actions.
//~ `../../drivers/lr/direct.c` has those of C, and explains the labels of direct code.
// What actions may say.
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyerrstatus_ yyerrstatus
#define yyclearin (yyla.clear())
#define yystack_ yymx_stack_view(yyvsp, yyvsp - yymx_own_stacks.yyslots + 1)

// What the trials of lookahead correction say.
#define yymx_expects yymx_trier(*this).yymx_expects
#define yysymbol_kind_t symbol_kind_type
#define yysymbol_name symbol_name

// Choices are made by yymx_key, the kind of the lookahead. That of `error` means that there is none
// yet, or that it needs a closer look.
#define YYMX_KIND_OF_KEY yymx_key
#define YYMX_TAKE_KEY() (yymx_key = YY_CAST(yymx_number, yyla.kind_))
#define YYMX_FORGET_KEY() (yymx_key = YYMX_ERROR_KIND)
#define YYMX_LACKS_KEY (yymx_key == YYMX_ERROR_KIND)

#define YYMX_READ() \
    do { \
        if (YYMX_MOSTLY(yyla.empty())) \
            yymx_scan(yyla); \
        YYMX_TAKE_KEY(); \
        if (YYMX_RARELY(YYMX_LACKS_KEY) || YYMX_TRACING) \
            goto yymx_inspect_token; \
    } while (0)

// Each slot up to yyvsp holds a value of the symbol of its state, whenever anything can throw.
#define YYMX_PUSH(Type, Slot) \
    (::new (YY_CAST(void *, yyvsp + 1)) yymx_slot(Type, Slot), ++yyvsp, ++yyssp)
#define YYMX_POP(Count) (yymx_pop(yyssp, yyvsp, Count), yyvsp -= (Count), yyssp -= (Count))

// Pushes yymx_top with the lookahead, which is then used up.
#define YYMX_PUSH_TOKEN(Type) \
    do { \
        YYMX_PUSH(Type, yyla); \
        *yyssp = YY_CAST(yy_state_t, yymx_top); \
        yyla.by_kind::clear(); \
        YYMX_FORGET_KEY(); \
        YYMX_LAC_FORGET("shift"); \
    } while (0)

// Every reduction begins by giving @$ its default.
#define YYMX_LOCATE(Length) \
    YYMX_LOCATED(yylhs.location = location_type(); YYLLOC_DEFAULT(yylhs.location, (yyvsp - (Length)), (Length));)
#define YYMX_BEGIN_RULE(Rule, Length) \
    do { \
        yyn = (Rule); \
        yylen = (Length); \
        yymx_held = yyla.kind_; \
        YYMX_LOCATE(Length) \
    } while (0)

// An action finds in $$ a new variant, or else a copy of $1. That lives in yylhs while yymx_acting.
#define YYMX_BEGIN_ACTION(Type) \
    do { \
        YYMX_LOCATED(yyerror_range[1].location = yylhs.location;) \
        YYMX_WITHOUT_VARIANTS(yylhs.value = yyvsp[yylen ? 1 - yylen : 0].value;) \
        (Type).build(yylhs.value); \
        yymx_acting = yyn; \
    } while (0)
#define YYMX_DROP_RESULT() (yymx_acting ? yymx_drop(yyr1[yymx_acting], yylhs) : void(), yymx_acting = 0)

// A rule that only hands $1 on leaves it in its slot.
#define YYMX_HAND_ON() \
    do { \
        YYMX_LOCATED(yyvsp[1 - yylen].location = YY_MOVE(yylhs.location);) \
        YYMX_TRACE_SYMBOL("-> $$ =", yyr1[yyn], yyvsp[1 - yylen]); \
    } while (0)

// Any other puts $$ in the place of its right side.
#define YYMX_END_RULE(Length) \
    do { \
        YYMX_TRACE_SYMBOL("-> $$ =", yyr1[yyn], yylhs); \
        YYMX_POP(Length); \
        YYMX_PUSH_RESULT(YYMX_TYPE_OF(yymx_moving, yyr1[yyn])); \
    } while (0)

// Direct code knows the types, and so destroys the variants itself before it takes these steps.
#define YYMX_VACATE(Count) \
    do { \
        for (int yyslot = 0; yyslot < (Count); ++yyslot) \
            yyvsp[-yyslot].~yymx_slot(); \
        yyvsp -= (Count); \
        yyssp -= (Count); \
    } while (0)
#define YYMX_PUSH_RESULT(Type) (yylen = 0, YYMX_PUSH(Type, yylhs), yymx_acting = 0)

// The other steps of direct code.
#define YYMX_TARGET(Base) (YYMX_ACTION(YYMX_ENTRY(Base, yymx_key)) - YYMX_LAST_RULE)

#define YYMX_SHIFT(Type) \
    do { \
        if (YYMX_RARELY(yyssp >= yymx_limit)) \
            goto yymx_table_retry; \
        YYMX_PUSH_TOKEN(Type); \
    } while (0)

#define YYMX_REDUCE(Length) \
    do { \
        if (YYMX_TRACING || YYMX_RARELY(yyla.kind_ != yymx_held) \
            || ((Length) == 0 && YYMX_RARELY(yyssp >= yymx_limit))) \
            goto yymx_reduced; \
    } while (0)

#if 0 YYMX_LOCATED(|| YYMX_OWN_LOCATION_RULE)
# define YYMX_SKIP_RULE() do { YYMX_LOCATE(1) yyvsp->location = YY_MOVE(yylhs.location); } while (0)
# define YYMX_SKIP_RULES(Count) for (yylen = (Count); yylen > 0; --yylen) YYMX_SKIP_RULE()
#else
# define YYMX_SKIP_RULE() ((void) 0)
# define YYMX_SKIP_RULES(Count) ((void) 0)
#endif

#if API_DEBUG
# define YYMX_TRACE_STACK() do { if (YYMX_TRACING) yymx_print_stack(*yycdebug_, yyss, yyssp); } while (0)
# define YYMX_TRACE_REDUCTION() \
    do { \
        if (!YYMX_TRACING || yymx_action <= 1) \
            break; \
        *yycdebug_ << "Reducing stack by rule " << yymx_action - 1 << " (line " << +yyrline[yymx_action] << "):\n"; \
        for (int yyslot = 1 - yyr2[yymx_action]; yyslot <= 0; ++yyslot) { \
            *yycdebug_ << "   $" << yyslot + yyr2[yymx_action]; \
            yymx_print(" =", yystos[yyssp[yyslot]], yyvsp[yyslot]); \
        } \
    } while (0)

static void yymx_print_stack(std::ostream &yyo, const yy_state_t *yybottom, const yy_state_t *yymx_top)
{
    yyo << "Stack now";
    while (yybottom <= yymx_top)
        yyo << ' ' << *yybottom++;
    yyo << '\n';
}
#else
# define YYMX_TRACE_STACK() ((void) 0)
# define YYMX_TRACE_REDUCTION() ((void) 0)
#endif
