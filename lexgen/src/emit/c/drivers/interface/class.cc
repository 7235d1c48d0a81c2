//~ The members of a scanner class. Most hand on to a function of core/.
yyFlexLexer::yyFlexLexer(std::istream *yymx_in, std::ostream *yymx_out)
    : yyFlexLexer(yymx_in ? *yymx_in : std::cin, yymx_out ? *yymx_out : std::cout)
{
}

yyFlexLexer::yyFlexLexer(std::istream &yymx_in, std::ostream &yymx_out)
    : yyin(yymx_in.rdbuf()), yyout(yymx_out.rdbuf())
{
    yytext = nullptr;
    yyleng = yy_flex_debug = 0;
    yylineno = 1;
    yy_handle = static_cast<decltype(yy_handle)>(static_cast<void *>(new yyguts_t()));
    YYMX_VAR(yymx_owner) = this;
    YYMX_VAR(yymx_text_member) = &yytext;
    YYMX_VAR(yymx_leng_member) = &yyleng;
    YYMX_VAR(yymx_lineno_member) = &yylineno;
    YYMX_VAR(yymx_debug_member) = &yy_flex_debug;
    YYMX_VAR(yymx_in_member) = &yyin;
    YYMX_VAR(yymx_on_input) = &yyFlexLexer::yy_on_input;
    YYMX_VAR(yymx_on_error) = &yyFlexLexer::yy_on_error;
}

yyFlexLexer::~yyFlexLexer()
{
    yymx_free_scanner(YYMX_SELF);
    delete YYMX_SELF;
}

static int yymx_call_input(void *yy_handle, char *yymx_into, int yymx_most)
{
    YYMX_VAR(yymx_into) = yymx_into;
    YYMX_VAR(yymx_most) = yymx_most;
    return (YYMX_VAR(yymx_owner)->*YYMX_VAR(yymx_on_input))();
}

int yyFlexLexer::yy_on_input()
{
    int yymx_count = 0;
    YY_INPUT(YYMX_VAR(yymx_into), yymx_count, YYMX_VAR(yymx_most));
    return yymx_count;
}

void yyFlexLexer::yy_on_error()
{
    YY_FATAL_ERROR(YYMX_VAR(yymx_message));
}

/* Reads a line at most, since a stream cannot tell whether someone is typing into it. */
int yyFlexLexer::LexerInput(char *yymx_into, int yymx_most)
{
    int yymx_count = 0;
    if (!yyin.good())
        return 0;
    /* This leaves the newline in the stream, and fails if nothing comes before it. */
    if (yymx_most > 1) {
        yyin.get(yymx_into, yymx_most, '\n');
        yymx_count = static_cast<int>(yyin.gcount());
        yyin.clear(yyin.rdstate() & ~std::ios::failbit);
    }
    if (yyin.good() && yyin.get(yymx_into[yymx_count]))
        ++yymx_count;
    return yyin.bad() ? -1 : yymx_count;
}

void yyFlexLexer::LexerOutput(const char *yymx_bytes, int yymx_length)
{
    yyout.write(yymx_bytes, yymx_length);
}

void yyFlexLexer::LexerError(const char *yymx_message)
{
    std::cerr << yymx_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

void yyFlexLexer::switch_streams(std::istream &yymx_in, std::ostream &yymx_out)
{
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yymx_in, YY_BUF_SIZE));
    yyout.rdbuf(yymx_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yymx_in, std::ostream *yymx_out)
{
    switch_streams(yymx_in ? *yymx_in : yyin, yymx_out ? *yymx_out : yyout);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yymx_in, int yymx_size)
{
    return yymx_create_buffer(YYMX_SELF, yymx_in.rdbuf(), yymx_size);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yymx_in, int yymx_size)
{
    return yy_create_buffer(yymx_in ? *yymx_in : yyin, yymx_size);
}

void yyFlexLexer::yyrestart(std::istream &yymx_in)
{
    yymx_source *yymx_file = yymx_in.rdbuf();
    yymx_restart_buffer(YYMX_SELF, yymx_some_buffer(YYMX_SELF), yymx_file);
}

void yyFlexLexer::yyrestart(std::istream *yymx_in) { yyrestart(yymx_in ? *yymx_in : yyin); }
void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yymx_b) { yymx_delete_buffer(YYMX_SELF, yymx_b); }
void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yymx_b) { yymx_flush_buffer(YYMX_SELF, yymx_b); }
void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yymx_b) { yymx_switch_to_buffer(YYMX_SELF, yymx_b); }
void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yymx_b) { yymx_push_buffer(YYMX_SELF, yymx_b); }
void yyFlexLexer::yypop_buffer_state() { yymx_pop_buffer(YYMX_SELF); }
void yyFlexLexer::yy_push_state(int yymx_condition) { yymx_push_condition(YYMX_SELF, yymx_condition); }
void yyFlexLexer::yy_pop_state() { yymx_pop_condition(YYMX_SELF); }
int yyFlexLexer::yy_top_state() { return yymx_top_condition(YYMX_SELF); }
void yyFlexLexer::yyunput(int yymx_byte, char *) { yymx_unput(YYMX_SELF, yymx_byte); }
int yyFlexLexer::yyinput() { return yymx_input(YYMX_SELF); }

#if !HOLE(has_yywrap, 0) /* %option noyywrap */
int yyFlexLexer::yywrap() { return 1; }
#endif

#if HOLE(has_subclass, 0) /* %option yyclass */
int yyFlexLexer::yylex()
{
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif
