//~ One table of words. See plan/word_table.rs and plan/perfect_hash.rs.

/* The number that a row of this table has for a text. A perfect hash finds the word. */
static YYMX_IN_LINE int HOLE(name, yymx_look_up_0)(size_t yymx_row, const char *yymx_text, size_t yymx_length)
{
    //~ hole arrays
    static const char yymx_words[3][8] = {"", "if", "do"};
    static const unsigned char yymx_slots[2] = {1, 2}, yymx_numbers[3] = {1, 2, 2};
    //~ end
    //~ hole key
    const uint64_t yymx_0 = yymx_key_part(yymx_text, yymx_length, 0, 0);
    //~ end
    const uint64_t yymx_hash = HOLE(hash, yymx_0 * UINT64_C(0x6E789E6AA1B965F5));
    const size_t yymx_index = (size_t) yymx_slots[HOLE(slot, yymx_hash >> 63)];
    const char *yymx_word = yymx_words[yymx_index];
    const uint64_t yymx_difference = HOLE(difference, yymx_0 ^ yymx_eight_bytes(yymx_word));
    const size_t yymx_row_start = yymx_row * (sizeof yymx_words / sizeof *yymx_words);
    return yymx_difference ? HOLE(otherwise, 1) : (int) yymx_numbers[yymx_row_start + yymx_index];
}
