//~ A C scanner's input and its fatal errors.
static int yy_call_input(char *yy_into, int yy_most HOLE(and_parameter))
{
    HOLE(declare_guts)
    int yy_count = 0;
    (void) yy_into;
    (void) yy_most;
    YY_INPUT(yy_into, yy_count, yy_most);
    return yy_count;
}

/* Reads a block, or a line if the buffer is interactive. */
static YY_UNUSED int yy_read_file(char *yy_into, int yy_most HOLE(and_parameter))
{
    HOLE(declare_guts)
    int yy_count = 0, yy_c = 0;
    if (!yyin)
        yyin = stdin;
    HOLE(read_directly)
    for (;;) {
        const int yy_errno = errno;
        errno = 0;
        if (!YY_G(yy_current)->yy_is_interactive)
            yy_count = (int) fread(yy_into, 1, (size_t) yy_most, yyin);
        else
            while (yy_count < yy_most && yy_c != '\n' && (yy_c = getc(yyin)) != EOF)
                yy_into[yy_count++] = (char) yy_c;
        if (errno == EINTR)
            clearerr(yyin);
        else if (yy_count == 0 && ferror(yyin))
            YY_FAIL("input in flex scanner failed");
        if (yy_count > 0 || errno != EINTR) {
            errno = yy_errno;
            return yy_count;
        }
    }
}
