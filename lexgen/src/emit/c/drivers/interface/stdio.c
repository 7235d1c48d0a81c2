//~ The input of a C scanner.
static int yymx_call_input(void *yymx_self, char *yymx_into, int yymx_most)
{
    YYMX_ENTER;
    int yymx_count = 0;
    (void) yymx_into;
    (void) yymx_most;
    YY_INPUT(yymx_into, yymx_count, yymx_most);
    return yymx_count;
}

/* Reads a block, or a line if the buffer is interactive. */
static YYMX_MAYBE_UNUSED int yymx_read_file(void *yymx_self, char *yymx_into, int yymx_most)
{
    YYMX_ENTER;
    int yymx_count = 0;
    if (!yyin)
        yyin = stdin;
#if YYMX_OPTION_READ
    do
        yymx_count = (int) read(fileno(yyin), yymx_into, (size_t) yymx_most);
    while (yymx_count < 0 && errno == EINTR);
    if (yymx_count < 0) {
        YYMX_FATAL("input in flex scanner failed");
    }
    return yymx_count;
#else
    for (;;) {
        const int yymx_errno = errno;
        int yymx_byte = 0;
        errno = 0;
        if (!YY_CURRENT_BUFFER->yy_is_interactive)
            yymx_count = (int) fread(yymx_into, 1, (size_t) yymx_most, yyin);
        else
            while (yymx_count < yymx_most && yymx_byte != '\n' && (yymx_byte = getc(yyin)) != EOF)
                yymx_into[yymx_count++] = (char) yymx_byte;
        if (errno == EINTR) {
            clearerr(yyin);
        } else if (yymx_count == 0 && ferror(yyin)) {
            YYMX_FATAL("input in flex scanner failed");
        }
        if (yymx_count > 0 || errno != EINTR) {
            errno = yymx_errno;
            return yymx_count;
        }
    }
#endif
}
