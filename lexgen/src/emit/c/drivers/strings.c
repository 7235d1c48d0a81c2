//~ Buffers over text in memory.
YY_BUFFER_STATE yy_scan_buffer(char *yy_bytes, yy_size_t yy_size HOLE(and_parameter))
{
    YY_BUFFER_STATE yy_buffer;
    if (yy_size < 2 || yy_bytes[yy_size - 2] || yy_bytes[yy_size - 1])
        return NULL;
    yy_buffer = yy_make_buffer(yy_bytes, yy_size - 2 HOLE(and_scanner));
    yy_buffer->yy_n_chars = yy_size - 2;
    yy_switch_to_buffer(yy_buffer HOLE(and_scanner));
    return yy_buffer;
}

YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length HOLE(and_parameter))
{
    HOLE(declare_guts)
    if (yy_length < 0) {
        YY_FAIL("bad buffer in yy_scan_bytes()");
        return NULL;
    }
    return yy_scan_copy(yy_bytes, (size_t) yy_length HOLE(and_scanner));
}

YY_BUFFER_STATE yy_scan_string(const char *yy_string HOLE(and_parameter))
{
    return yy_scan_copy(yy_string, strlen(yy_string) HOLE(and_scanner));
}

static YY_RARE YY_BUFFER_STATE yy_scan_copy(const char *yy_bytes, size_t yy_length HOLE(and_parameter))
{
    YY_BUFFER_STATE yy_buffer = yy_make_buffer(NULL, yy_length HOLE(and_scanner));
    if (yy_length > 0)
        memcpy(yy_buffer->yy_ch_buf, yy_bytes, yy_length);
    yy_buffer->yy_n_chars = yy_length;
    memset(YY_END_OF(yy_buffer), 0, YY_PADDING);
    yy_switch_to_buffer(yy_buffer HOLE(and_scanner));
    return yy_buffer;
}
