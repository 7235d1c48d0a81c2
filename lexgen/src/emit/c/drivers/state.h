//~ The scanner's private variables: statics in a plain scanner, and else members of `yyguts_t`.
//~ All start as zero. Where flex has a variable with the same meaning, this one has its name.
/* The next byte to scan. While an action runs, a NUL stands there, and the byte is held here. */
HOLE(storage)char *yy_c_buf_p;
HOLE(storage)char yy_hold_char;
/* The fast matcher may start a token, or a wide load, only below this address. */
HOLE(storage)char *yy_limit;
HOLE(storage)int yy_start;
HOLE(storage)int yy_init;
/* yymore() was called; and how much of yytext came before the present match. */
HOLE(storage)int yy_more_flag YY_UNUSED;
HOLE(storage)int yy_more_len;

HOLE(storage)YY_BUFFER_STATE yy_current;
/* The buffers below the current one. */
HOLE(storage)YY_BUFFER_STATE *yy_buffer_stack;
HOLE(storage)size_t yy_buffer_stack_top, yy_buffer_stack_max;
HOLE(storage)int yy_did_buffer_switch_on_eof;
/* Stands in for the text while there is no buffer. */
HOLE(storage)char yy_no_text[2];

HOLE(storage)int *yy_start_stack;
HOLE(storage)int yy_start_stack_ptr;
HOLE(storage)size_t yy_start_stack_depth;

/* A hash table of what earlier runs have found out. Its notes hold for the positions above the
   floor, and there is none at the ceiling or beyond. */
HOLE(storage)struct yy_note *yy_memo;
HOLE(storage)size_t yy_memo_size, yy_memo_used, yy_memo_floor, yy_memo_ceiling;

/* A state for each position of a match: for REJECT, and for the automata of a rule's parts. */
HOLE(storage)unsigned *yy_trail, *yy_part_trail;
HOLE(storage)size_t yy_trail_size, yy_part_trail_size;
HOLE(feature_state)
