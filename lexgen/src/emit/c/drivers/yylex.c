//~ The scanning function. It has two matchers.
//~
//~ The fast one, direct code or a loop over the tables, knows nothing of refills, NUL bytes or the
//~ memo. When it meets a NUL, which may be the end of the buffer, or has read far past its token, it
//~ gives up, and the careful one matches that token anew. So no token is matched more than twice,
//~ and ordinary text pays one comparison a token for all that the careful matcher can do.
YY_DECL
{
    char *yy_bp, *yy_cp; /* the token's start, and the next byte to read */
    unsigned yy_c;       /* that byte */
    int yy_act = 0;      /* the number of the rule that has matched */
    HOLE(feature_locals)
    HOLE(locals)

    if (YY_UNLIKELY(!YY_G(yy_init))) {
        YY_G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_begin(HOLE(guts));
    }

    {
    HOLE(entry)

    for (;;) {
        yy_c = (unsigned char) YY_G(yy_hold_char);
        yy_bp = yy_cp = YY_G(yy_c_buf_p);
        *yy_cp = (char) yy_c;
        HOLE(scan_label)
        HOLE(before_match)
        HOLE(fast_matcher)

        yy_act = yy_match_carefully(yy_bp HOLE(and_guts));
        if (yy_act > YY_END_OF_BUFFER)
            goto yy_dispatch;
        HOLE(reject)
        yy_bp = YY_MATCH_START;
        yy_cp = YY_G(yy_c_buf_p);
        HOLE(take_label)
        YY_TAKE();
        HOLE(count_lines)

    yy_dispatch:
        switch (yy_act) {
        HOLE(actions)
        default:
            YY_FAIL("fatal flex scanner internal error--no action found");
        }
    }
    }
}
