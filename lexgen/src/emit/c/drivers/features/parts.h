//~ The small automata that look into a match, for context.c and captures.c. See parts.rs.

/* The automata for parts of a match. Each opens with its start and the class of every byte. A
   state is the index of its row, which holds its value and then its targets. */
//~ hole arrays
static const unsigned short yymx_parts[600] = {0};
static const unsigned short yymx_rule_heads[3] = {0, 257, 0}, yymx_rule_tails[3] = {0, 257, 0};
static const unsigned short yymx_rule_backwards[3] = {0, 257, 0}, yymx_rule_forwards[3] = {0};
static const unsigned char yymx_capture_rows[2] = {0}, yymx_capture_first_marks[2] = {0, 1};
static const unsigned char yymx_capture_marks[4] = {0, 1, 2, 0};
//~ end
#define YYMX_PART_START(part) ((unsigned) yymx_parts[part])
#define YYMX_PART_STEP(part, state, pointer) \
    ((unsigned) yymx_parts[(state) + 1 + (unsigned) yymx_parts[(part) + 1 + YYMX_BYTE(pointer)]])

/* The end of the longest head of a match whose remainder is a tail; or null, if the match is too
   long for a bit to say of each position whether a head ends there. */
static YYMX_OUT_OF_LINE char *yymx_search_short(unsigned yymx_head, unsigned yymx_tail,
                                                char *yymx_from, char *yymx_to)
{
    unsigned yymx_state = YYMX_PART_START(yymx_head);
    uint64_t yymx_head_ends = 0;
    char *yymx_at;
    if (yymx_to - yymx_from >= 64)
        return NULL;
    for (yymx_at = yymx_from; yymx_state && yymx_at < yymx_to; ++yymx_at) {
        yymx_state = YYMX_PART_STEP(yymx_head, yymx_state, yymx_at);
        yymx_head_ends |= (uint64_t) yymx_parts[yymx_state] << (yymx_at + 1 - yymx_from);
    }
    yymx_state = YYMX_PART_START(yymx_tail);
    while (yymx_to > yymx_from && !(yymx_head_ends >> (yymx_to - yymx_from) & yymx_parts[yymx_state])) {
        --yymx_to;
        yymx_state = YYMX_PART_STEP(yymx_tail, yymx_state, yymx_to);
    }
    return yymx_to;
}
