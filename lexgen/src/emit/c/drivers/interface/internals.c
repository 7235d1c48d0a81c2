//~ The static functions of flex's C scanners that programs call, or mention to silence a warning.
/* Programs catch this by defining fprintf as a macro of three arguments. */
static YYMX_MAYBE_UNUSED yynoreturn void yy_fatal_error(const char *yymx_message YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    fprintf(stderr, "%s\n", yymx_message);
    exit(YY_EXIT_FAILURE);
}

static YYMX_MAYBE_UNUSED void yyunput(int yymx_byte, char *yymx_text YYMX_AND_PARAMETER)
{
    (void) yymx_text;
    yymx_unput(YYMX_SCANNER, yymx_byte);
}

static YYMX_MAYBE_UNUSED void yy_init_buffer(YY_BUFFER_STATE yymx_buffer, FILE *yymx_file YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yymx_restart_buffer(YYMX_SCANNER, yymx_buffer, yymx_file);
    if (yymx_buffer != YY_CURRENT_BUFFER) {
        yymx_buffer->yy_bs_lineno = 1;
        yymx_buffer->yy_bs_column = 0;
    }
}

static YYMX_MAYBE_UNUSED void yy_load_buffer_state(YYMX_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    yymx_load_buffer(YYMX_SCANNER, YY_CURRENT_BUFFER);
}

static YYMX_MAYBE_UNUSED void yyensure_buffer_stack(YYMX_PARAMETER)
{
    yymx_grow_buffer_stack(YYMX_SCANNER);
}

static YYMX_MAYBE_UNUSED int yy_flex_strlen(const char *yymx_string YYMX_AND_PARAMETER)
{
    (void) YYMX_SCANNER;
    return (int) strlen(yymx_string);
}

static YYMX_MAYBE_UNUSED void yy_flex_strncpy(char *yymx_to, const char *yymx_from, int yymx_length YYMX_AND_PARAMETER)
{
    (void) YYMX_SCANNER;
    memmove(yymx_to, yymx_from, (size_t) yymx_length);
}
