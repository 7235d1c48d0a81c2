    YYP_BEGIN_RULE(yyn, yyr2[yyn]);
    switch (yyn) {
    HOLE(actions)
    default:
        break;
    }
