//~ `%option read`: input comes past stdio, a line at a time from a terminal.
while ((yy_count = (int) read(fileno(yyin), yy_into, (size_t) yy_most)) < 0 && errno == EINTR) {
}
if (yy_count < 0) {
    YY_FAIL("input in flex scanner failed");
}
return yy_count;
