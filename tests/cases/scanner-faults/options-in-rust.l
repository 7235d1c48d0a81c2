%option language="rust" bison-bridge header-file="x.h"
%%
