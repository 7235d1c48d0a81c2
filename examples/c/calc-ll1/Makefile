LEXGEN = lexgen
PARSEGEN = parsegen
CFLAGS = -O2 -Wall -Wextra

calc: calc.tab.c lex.yy.c
	$(CC) $(CFLAGS) -o $@ calc.tab.c lex.yy.c -lm

calc.tab.c: calc.y
	$(PARSEGEN) -d calc.y

lex.yy.c: calc.l calc.tab.c
	$(LEXGEN) calc.l

clean:
	rm -f calc calc.tab.c calc.tab.h lex.yy.c

.PHONY: clean
