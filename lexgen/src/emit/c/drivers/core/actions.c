//~ What actions call: yyless, unput, input, and the stack of start conditions.
static YYMX_MAYBE_UNUSED void yymx_less(void *yymx_self, int yymx_length)
{
    YYMX_ENTER;
    if (!YY_CURRENT_BUFFER)
        return;
    /* The action of <<EOF>> has nothing to give back. */
    if (YYMX_TEXT == YYMX_END_OF(YY_CURRENT_BUFFER) && !YYMX_KEPT)
        yymx_length = 0;
    *YYMX_VAR(yy_c_buf_p) = YYMX_VAR(yy_hold_char);
    /* The kept text says whether a line starts, unless the action has. After yyless(0) nothing
       changes: programs count on a rule with ^ not matching again. */
    if (YYMX_RULES_ANCHOR && 0 < yymx_length && yymx_length < yyleng
        && !YY_AT_BOL() == (yytext[yyleng - 1] != '\n'))
        YY_AT_BOL() = yytext[yymx_length - 1] == '\n';
    YYMX_KEEP_POSITION_OF(yymx_self, yymx_length);
    YYMX_CUT_COPY(yymx_self, yymx_length);
    YYMX_VAR(yy_c_buf_p) = YYMX_TEXT + yymx_length - (YYMX_KEPT - YYMX_KEPT_IN_BUFFER);
    YYMX_VAR(yy_hold_char) = *YYMX_VAR(yy_c_buf_p);
    *YYMX_VAR(yy_c_buf_p) = '\0';
    yyleng = yymx_length;
}

static YYMX_MAYBE_UNUSED void yymx_unput(void *yymx_self, int yymx_byte)
{
    yymx_push_back(yymx_self, yymx_byte);
    YYMX_RETURN_BYTE(yymx_self, yymx_byte);
}

/* Takes the next byte, and gives 0 at the end of the input. */
static YYMX_MAYBE_UNUSED int yymx_input(void *yymx_self)
{
    YYMX_ENTER;
    char yymx_byte;
    for (;;) {
        YY_BUFFER_STATE yymx_buffer = yymx_some_buffer(yymx_self);
        if (YYMX_VAR(yy_c_buf_p) < YYMX_END_OF(yymx_buffer) || yymx_refill(yymx_self))
            break;
        if (yymx_wrap_up(yymx_self))
            return 0;
    }
    yymx_byte = YYMX_VAR(yy_hold_char);
    *YYMX_VAR(yy_c_buf_p) = '\0'; /* yytext keeps its end */
    YYMX_VAR(yy_hold_char) = *++YYMX_VAR(yy_c_buf_p);
    yymx_memo_raise_floor(yymx_self, YYMX_VAR(yy_c_buf_p));
    if (YYMX_RULES_ANCHOR)
        YY_AT_BOL() = yymx_byte == '\n';
    YYMX_PASS_BYTE(yymx_self, yymx_byte);
    return (unsigned char) yymx_byte;
}

/* A program may want this name for itself. */
#if YYMX_OPTION_INPUT && !defined YY_NO_INPUT
#ifdef __cplusplus
static YYMX_MAYBE_UNUSED int yyinput(YYMX_PARAMETER) { return yymx_input(YYMX_SCANNER); }
#else
static YYMX_MAYBE_UNUSED int input(YYMX_PARAMETER) { return yymx_input(YYMX_SCANNER); }
#endif
#endif

static YYMX_MAYBE_UNUSED void yymx_push_condition(void *yymx_self, int yymx_condition)
{
    YYMX_ENTER;
    YYMX_MAKE_ROOM(int, yy_start_stack, yy_start_stack_depth, YYMX_VAR(yy_start_stack_ptr));
    YYMX_VAR(yy_start_stack)[YYMX_VAR(yy_start_stack_ptr)++] = YY_START;
    YYMX_VAR(yy_start) = yymx_condition;
}

static YYMX_MAYBE_UNUSED void yymx_pop_condition(void *yymx_self)
{
    YYMX_ENTER;
    if (YYMX_VAR(yy_start_stack_ptr) > 0) {
        YYMX_VAR(yy_start) = YYMX_VAR(yy_start_stack)[--YYMX_VAR(yy_start_stack_ptr)];
    } else {
        YYMX_FATAL("start-condition stack underflow");
    }
}

static YYMX_MAYBE_UNUSED int yymx_top_condition(void *yymx_self)
{
    YYMX_ENTER;
    const int yymx_depth = YYMX_VAR(yy_start_stack_ptr);
    return yymx_depth > 0 ? YYMX_VAR(yy_start_stack)[yymx_depth - 1] : YY_START;
}
