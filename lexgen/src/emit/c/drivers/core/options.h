/* What the specification asks for. */
#define YYMX_OPTION_ARRAY HOLE(array, SAMPLE)
#define YYMX_OPTION_BISON_BRIDGE HOLE(bison_bridge, (SAMPLE && !SAMPLE_CLASS))
#define YYMX_OPTION_BISON_LOCATIONS HOLE(bison_locations, (SAMPLE && SAMPLE_REENTRANT))
#define YYMX_OPTION_CLASS HOLE(class, SAMPLE_CLASS)
#define YYMX_OPTION_DEBUG HOLE(debug, SAMPLE)
#define YYMX_OPTION_INPUT HOLE(input, !SAMPLE_CLASS)
#define YYMX_OPTION_LEX_COMPAT HOLE(lex_compat, 0)
#define YYMX_OPTION_LINES HOLE(lines, 1)
#define YYMX_OPTION_LOCATIONS HOLE(locations, SAMPLE)
#define YYMX_OPTION_READ HOLE(read, SAMPLE)
#define YYMX_OPTION_REENTRANT HOLE(reentrant, SAMPLE_REENTRANT)
#define YYMX_OPTION_STDINIT HOLE(stdinit, SAMPLE)
#define YYMX_OPTION_UNISTD HOLE(unistd, 1)
#define YYMX_OPTION_UNPUT HOLE(unput, 1)

/* What its rules need. */
#define YYMX_RULES_ANCHOR HOLE(anchors, SAMPLE) /* one opens with ^ */
#define YYMX_RULES_KEYWORDS HOLE(keywords, SAMPLE) /* some are looked up, and not in the DFA */
#define YYMX_RULES_MEMO HOLE(memo, SAMPLE) /* one may read far past its token */
#define YYMX_RULES_MORE HOLE(more, SAMPLE)
#define YYMX_RULES_REJECT HOLE(reject, SAMPLE)
#define YYMX_RULES_SEARCH HOLE(search, SAMPLE) /* a head and its tail both vary in length */
#define YY_NUM_RULES HOLE(default_rule, 2)
#define YY_END_OF_BUFFER HOLE(end_of_buffer, 3)
