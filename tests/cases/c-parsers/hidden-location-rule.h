#define YYLLOC_DEFAULT(Left, Right, N) ((Left) = (N) ? YYRHSLOC(Right, 1) + 100 : -1)
