//~ One table of keywords. See plan/keywords.rs and plan/perfect_hash.rs.
/* The keywords among the matches of rule HOLE(host). A perfect hash finds them. */
static const char yy_keywords_HOLE(host)[][HOLE(width)] = {
    HOLE(keys)
};
HOLE(arrays)

static YY_INLINE int yy_keyword_HOLE(host)(const char *yy_text, size_t yy_length)
{
    const unsigned char *yy_keep = yy_mask(yy_length);
    HOLE(words)
    uint64_t yy_hash = HOLE(hash);
    size_t yy_index = (size_t) yy_keyword_slots_HOLE(host)[HOLE(slot)];
    const char *yy_key = yy_keywords_HOLE(host)[yy_index];
    uint64_t yy_difference = HOLE(difference);
    return yy_difference ? HOLE(host) : yy_keyword_rules_HOLE(host)[yy_index];
}

