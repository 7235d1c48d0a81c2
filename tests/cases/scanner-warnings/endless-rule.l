%%
[ \t]*$   { /* drop trailing blanks */ }
