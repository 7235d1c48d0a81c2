['i'] = NAME, ['n'] = NUMBER, ['s'] = STRING, ['t'] = TYPE,
['f'] = IF, ['e'] = ELSE, ['w'] = WHILE, ['o'] = FOR, ['r'] = RETURN, ['b'] = BREAK,
['A'] = AND, ['O'] = OR, ['E'] = EQUAL, ['N'] = UNEQUAL, ['L'] = AT_MOST, ['G'] = AT_LEAST,
['l'] = LEFT, ['g'] = RIGHT, ['P'] = INCREMENT, ['M'] = DECREMENT, ['D'] = ARROW, ['a'] = ADD_TO,
