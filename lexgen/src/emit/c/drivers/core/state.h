//~ The scanner's variables: statics in a plain scanner, and else members of `yyguts_t`. All start
//~ as zero. Where flex has a variable with the same meaning, this one has its name.
/* The next byte to scan. While an action runs, a NUL stands there, and the byte is held here. */
YYMX_STORAGE char *yy_c_buf_p;
YYMX_STORAGE char yy_hold_char;
/* The fast matcher may start a token, or a wide load, only below this address. */
YYMX_STORAGE char *yymx_fast_limit;
YYMX_STORAGE int yy_start;
YYMX_STORAGE int yy_init;
/* yymore() was called; and how much of yytext came before the present match. */
YYMX_STORAGE int yy_more_flag, yy_more_len;
/* The token, if yytext is an array with a copy of it. */
YYMX_STORAGE char *yymx_text_in_buffer;

/* The buffer at the top of the stack, and the length of its text. */
YYMX_STORAGE YY_BUFFER_STATE yymx_current_buffer;
YYMX_STORAGE int yy_n_chars;
YYMX_STORAGE YY_BUFFER_STATE *yy_buffer_stack;
YYMX_STORAGE size_t yy_buffer_stack_top, yy_buffer_stack_max;
YYMX_STORAGE int yy_did_buffer_switch_on_eof;
/* Stands in for the text while there is no buffer. */
YYMX_STORAGE char yymx_no_text[2];

YYMX_STORAGE int *yy_start_stack;
YYMX_STORAGE int yy_start_stack_ptr;
YYMX_STORAGE size_t yy_start_stack_depth;

/* A hash table of what earlier runs have found out. Its notes hold for the positions above the
   floor, and there is none at the ceiling or beyond. */
YYMX_STORAGE struct yymx_note *yymx_memo;
YYMX_STORAGE size_t yymx_memo_size, yymx_memo_used, yymx_memo_floor, yymx_memo_ceiling;

/* For the automata of a rule's parts: a state for each position of a match. */
YYMX_STORAGE unsigned *yymx_part_trail;
YYMX_STORAGE size_t yymx_part_trail_size;

/* For REJECT: a copy of the longest match, and the DFA's state at each position of it. The match
   that was taken last has a length, and is a choice among the rules of its state. The choice is
   negative until there is a trail. */
YYMX_STORAGE char *yymx_match_copy;
YYMX_STORAGE unsigned *yymx_match_trail;
YYMX_STORAGE size_t yymx_match_copy_size, yymx_match_trail_size, yymx_match_length;
YYMX_STORAGE int yymx_match_entry, yymx_match_choice;

/* For %option locations: where yytext starts, and the last column of the line above. */
YYMX_STORAGE void *yymx_token_location;
YYMX_STORAGE int yymx_column, yymx_first_line, yymx_first_column, yymx_column_above;

/* Programs mention these to silence warnings about flex's scanners. They stay zero. */
YYMX_STORAGE yy_state_type yy_last_accepting_state, *yy_state_buf, *yy_state_ptr;
YYMX_STORAGE char *yy_last_accepting_cpos, *yy_full_match;
YYMX_STORAGE int yy_lp;
