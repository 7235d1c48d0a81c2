//~ The functions of flex's manual for buffers. Those of this folder's `.c` files are cut out one by
//~ one (see functions.rs), so each has its signature on one line.
YY_BUFFER_STATE yy_create_buffer(FILE *yymx_file, int yymx_size YYMX_AND_PARAMETER)
{
    return yymx_create_buffer(YYMX_SCANNER, yymx_file, yymx_size);
}

void yy_delete_buffer(YY_BUFFER_STATE yymx_buffer YYMX_AND_PARAMETER)
{
    yymx_delete_buffer(YYMX_SCANNER, yymx_buffer);
}

void yy_flush_buffer(YY_BUFFER_STATE yymx_buffer YYMX_AND_PARAMETER)
{
    yymx_flush_buffer(YYMX_SCANNER, yymx_buffer);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yymx_buffer YYMX_AND_PARAMETER)
{
    yymx_switch_to_buffer(YYMX_SCANNER, yymx_buffer);
}

void yypush_buffer_state(YY_BUFFER_STATE yymx_buffer YYMX_AND_PARAMETER)
{
    yymx_push_buffer(YYMX_SCANNER, yymx_buffer);
}

void yypop_buffer_state(YYMX_PARAMETER)
{
    yymx_pop_buffer(YYMX_SCANNER);
}

void yyrestart(FILE *yymx_file YYMX_AND_PARAMETER)
{
    yymx_restart_buffer(YYMX_SCANNER, yymx_some_buffer(YYMX_SCANNER), yymx_file);
}

YY_BUFFER_STATE yy_scan_buffer(char *yymx_bytes, yy_size_t yymx_size YYMX_AND_PARAMETER)
{
    YY_BUFFER_STATE yymx_buffer;
    if (yymx_size < 2 || yymx_bytes[yymx_size - 2] || yymx_bytes[yymx_size - 1])
        return NULL;
    yymx_buffer = yymx_make_buffer(YYMX_SCANNER, yymx_bytes, yymx_size - 2);
    yymx_buffer->yy_n_chars = yymx_size - 2;
    yymx_switch_to_buffer(YYMX_SCANNER, yymx_buffer);
    return yymx_buffer;
}

static YYMX_OUT_OF_LINE YY_BUFFER_STATE yymx_scan_copy(void *yymx_self, const char *yymx_bytes, size_t yymx_length)
{
    YY_BUFFER_STATE yymx_buffer = yymx_make_buffer(yymx_self, NULL, yymx_length);
    if (yymx_length > 0)
        memcpy(yymx_buffer->yy_ch_buf, yymx_bytes, yymx_length);
    yymx_buffer->yy_n_chars = yymx_length;
    memset(YYMX_END_OF(yymx_buffer), 0, YYMX_PADDING);
    yymx_switch_to_buffer(yymx_self, yymx_buffer);
    return yymx_buffer;
}

YY_BUFFER_STATE yy_scan_bytes(const char *yymx_bytes, int yymx_length YYMX_AND_PARAMETER)
{
    YYMX_ENTER_PUBLIC;
    if (yymx_length < 0) {
        YYMX_FATAL("bad buffer in yy_scan_bytes()");
        return NULL;
    }
    return yymx_scan_copy(YYMX_SCANNER, yymx_bytes, (size_t) yymx_length);
}

YY_BUFFER_STATE yy_scan_string(const char *yymx_string YYMX_AND_PARAMETER)
{
    return yymx_scan_copy(YYMX_SCANNER, yymx_string, strlen(yymx_string));
}
