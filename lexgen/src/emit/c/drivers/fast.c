//~ The frame of the fast matcher. It leaves for `yy_take`, or for an action, or falls out below.
if (!YY_UNLIKELY(yy_cp >= YY_G(yy_limit))) {
    char *yy_mark = yy_cp; /* the end of the longest match so far, which is of rule yy_act */

    HOLE(states)

    yy_act = yy_keyword(yy_act, yy_bp, (size_t) (yy_mark - yy_bp));
    yy_mark = yy_fixed_end(yy_act, yy_bp, yy_mark);
    if (yy_mark && (!YY_HAS_MEMO || yy_cp - yy_mark <= YY_STRIDE)) {
        yy_cp = yy_mark;
        goto yy_take;
    }
}
yy_careful:
