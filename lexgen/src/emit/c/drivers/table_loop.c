//~ The states of the fast matcher, in the table style.
unsigned yy_state = yy_starts[YY_ENTRY];
for (;;) {
    if (YY_UNLIKELY(!yy_c))
        goto yy_careful;
    yy_state = yy_step(yy_state, yy_c);
    if (!yy_state)
        break;
    yy_c = YY_BYTE(++yy_cp);
    if (yy_accepts[yy_state]) {
        yy_act = yy_accepts[yy_state];
        yy_mark = yy_cp;
    }
}
