%define lr.type lalr
%token A B C D E
%%
s: A x D | B y D | A y E | B x E ;
x: C ;
y: C ;
