//~ The small automata for parts of a match. See parts.rs.

/* The automata for parts of a match. Each opens with its start and the class of every byte. A
   state is the index of its row, which holds its value and then its targets. */
HOLE(arrays)
#define YY_PART_START(part) ((unsigned) yy_parts[part])
#define YY_PART_STEP(part, state, pointer) \
    ((unsigned) yy_parts[(state) + 1 + (unsigned) yy_parts[(part) + 1 + YY_BYTE(pointer)]])
