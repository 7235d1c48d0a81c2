//~ The members of a scanner class. Most hand on to the function of the same name.
yyFlexLexer::yyFlexLexer(std::istream *yy_in, std::ostream *yy_out)
    : yyFlexLexer(yy_in ? *yy_in : std::cin, yy_out ? *yy_out : std::cout)
{
}

yyFlexLexer::yyFlexLexer(std::istream &yy_in, std::ostream &yy_out)
    : yyin(yy_in.rdbuf()), yyout(yy_out.rdbuf())
{
    yytext = nullptr;
    yyleng = yy_flex_debug = 0;
    yylineno = 1;
    yy_handle = static_cast<decltype(yy_handle)>(static_cast<void *>(new yyguts_t()));
    yyg->yy_owner = this;
    yyg->yy_text = &yytext;
    yyg->yy_leng = &yyleng;
    yyg->yy_lineno = &yylineno;
    yyg->yy_debug = &yy_flex_debug;
    yyg->yy_in = &yyin;
    yyg->yy_reader = &yyFlexLexer::yy_on_input;
    yyg->yy_reporter = &yyFlexLexer::yy_on_error;
}

yyFlexLexer::~yyFlexLexer()
{
    yy_clear(yyg);
    delete yyg;
}

static int yy_call_input(char *yy_into, int yy_most, void *yy_handle)
{
    yyg->yy_into = yy_into;
    yyg->yy_most = yy_most;
    return (yyg->yy_owner->*yyg->yy_reader)();
}

int yyFlexLexer::yy_on_input()
{
    int yy_count = 0;
    YY_INPUT(yyg->yy_into, yy_count, yyg->yy_most);
    return yy_count;
}

void yyFlexLexer::yy_on_error()
{
    YY_FATAL_ERROR(yyg->yy_message);
}

/* Reads a line at most, since a stream cannot tell whether someone is typing into it. */
int yyFlexLexer::LexerInput(char *yy_into, int yy_most)
{
    int yy_count = 0;
    if (!yyin.good())
        return 0;
    /* This leaves the newline in the stream, and fails if nothing comes before it. */
    if (yy_most > 1) {
        yyin.get(yy_into, yy_most, '\n');
        yy_count = static_cast<int>(yyin.gcount());
        yyin.clear(yyin.rdstate() & ~std::ios::failbit);
    }
    if (yyin.good() && yyin.get(yy_into[yy_count]))
        ++yy_count;
    return yyin.bad() ? -1 : yy_count;
}

void yyFlexLexer::LexerOutput(const char *yy_bytes, int yy_length)
{
    yyout.write(yy_bytes, yy_length);
}

void yyFlexLexer::LexerError(const char *yy_message)
{
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

void yyFlexLexer::switch_streams(std::istream &yy_in, std::ostream &yy_out)
{
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_in, YY_BUF_SIZE));
    yyout.rdbuf(yy_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_in, std::ostream *yy_out)
{
    switch_streams(yy_in ? *yy_in : yyin, yy_out ? *yy_out : yyout);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yy_in, int yy_size)
{
    return ::yy_create_buffer(yy_in.rdbuf(), yy_size, yyg);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_in, int yy_size)
{
    return yy_create_buffer(yy_in ? *yy_in : yyin, yy_size);
}

void yyFlexLexer::yyrestart(std::istream &yy_in) { ::yyrestart(yy_in.rdbuf(), yyg); }
void yyFlexLexer::yyrestart(std::istream *yy_in) { yyrestart(yy_in ? *yy_in : yyin); }
void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yy_it) { ::yy_delete_buffer(yy_it, yyg); }
void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yy_it) { ::yy_flush_buffer(yy_it, yyg); }
void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yy_it) { ::yy_switch_to_buffer(yy_it, yyg); }
void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yy_it) { ::yypush_buffer_state(yy_it, yyg); }
void yyFlexLexer::yypop_buffer_state() { ::yypop_buffer_state(yyg); }
void yyFlexLexer::yy_push_state(int yy_condition) { ::yy_push_state(yy_condition, yyg); }
void yyFlexLexer::yy_pop_state() { ::yy_pop_state(yyg); }
int yyFlexLexer::yy_top_state() { return ::yy_top_state(yyg); }
void yyFlexLexer::yyunput(int yy_c, char *yy_text) { ::yyunput(yy_c, yy_text, yyg); }
int yyFlexLexer::yyinput() { return yy_next_byte(yyg); }
