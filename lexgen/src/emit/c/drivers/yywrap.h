#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C"
#endif
int HOLE(name)(HOLE(parameter));
#endif
